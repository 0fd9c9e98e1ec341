import { parentPort } from 'node:worker_threads';
import type { Room } from '../../room/room';
import { createChecker, type Case } from './case';

/** A room is sent only when it changes, as it can be large. */
export type Request = Omit<Case, 'room'> & { room?: Room };

const check = await createChecker();
let room: Room = { parts: [] };

parentPort?.on('message', (request: Request) => {
  room = request.room ?? room;
  void check({ ...request, room }).then((verdict) => parentPort?.postMessage(verdict));
});
