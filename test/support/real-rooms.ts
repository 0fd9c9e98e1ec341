import { readFileSync } from 'node:fs';
import path from 'node:path';
import { readRoom } from '../../src/room/formats/read';
import type { Room } from '../../src/room/room';

export interface RealRoom {
  file: string;
  expect: 'playable' | 'incomplete' | 'doubtful' | 'refused';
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

type Answer = RealRoom['expect'];

function rowsIn(folder: string, answers: Answer[]): RealRoom[] {
  const rows: RealRoom[] = JSON.parse(readFileSync(realRoomPath(`${folder}/expected.json`), 'utf8'));
  return rows
    .filter((row) => answers.length === 0 || answers.includes(row.expect))
    .map((row) => ({ ...row, file: path.join(folder, row.file) }));
}

/** The rows of the second set of scans, in a folder beside the first: all of them, or those with these answers. */
export const moreRooms = (...answers: Answer[]): RealRoom[] => rowsIn('../more-rooms', answers);

/** The same for the first set, without the rows that the second replaces. */
export function realRooms(...answers: Answer[]): RealRoom[] {
  const replaced = moreRooms().map(({ file }) => realRoomPath(file));
  return rowsIn('.', answers).filter(({ file }) => !replaced.includes(realRoomPath(file)));
}

export async function realRoom(file: string): Promise<Room> {
  return (await readRoom(readFileSync(realRoomPath(file)), { name: file })).room;
}
