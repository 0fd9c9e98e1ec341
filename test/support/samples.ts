import { readFileSync } from 'node:fs';
import { readRoom } from '../../src/room/formats/read';
import type { Room } from '../../src/room/room';
import type { SampleName } from '../../src/room/samples';

export const samplePath = (name: SampleName) => `node_modules/@iwer/sem/captures/${name}.json`;

export async function sampleRoom(name: SampleName): Promise<Room> {
  return (await readRoom(readFileSync(samplePath(name)))).room;
}
