import { readFileSync } from 'node:fs';
import path from 'node:path';
import { readRoom } from '../../src/room/formats/read';
import type { Room } from '../../src/room/room';

export interface RealRoom {
  file: string;
  expect: 'playable' | 'incomplete' | 'refused';
  floorY?: number;
  triangles?: number;
  note: string;
}

export function realRoomPath(file: string): string {
  const folder = process.env.ROOMHOP_REAL_ROOMS;
  if (!folder)
    throw new Error('Set ROOMHOP_REAL_ROOMS to the folder of real scans, which holds expected.json.');
  return path.join(folder, file);
}

/** The rows of expected.json: all of them, or those with one of these answers. */
export function realRooms(...answers: RealRoom['expect'][]): RealRoom[] {
  const rows: RealRoom[] = JSON.parse(readFileSync(realRoomPath('expected.json'), 'utf8'));
  return rows.filter((row) => answers.length === 0 || answers.includes(row.expect));
}

export async function realRoom(file: string): Promise<Room> {
  return (await readRoom(readFileSync(realRoomPath(file)), { name: file })).room;
}
