import { readFileSync } from 'node:fs';
import { readQuestCapture } from '../../src/room/formats/quest-capture';
import type { Room } from '../../src/room/room';
import type { SampleName } from '../../src/room/samples';

export const samplePath = (name: SampleName) => `node_modules/@iwer/sem/captures/${name}.json`;

export async function sampleRoom(name: SampleName): Promise<Room> {
  return readQuestCapture(JSON.parse(readFileSync(samplePath(name), 'utf8')));
}
