import { afterEach } from '@jest/globals';
import type { Assists, Course, Piece, PieceKind } from '../../src/game/course';
import { Game } from '../../src/game/game';
import { makePiece, PIECE_KINDS } from '../../src/game/pieces/kinds';
import type { GameEvent } from '../../src/game/state';
import { NO_INTENT, type Intent } from '../../src/hero/intent';
import { stepsIn } from '../../src/hero/tuning';
import type { World } from '../../src/physics/world';
import { meshesOf, type RoomMesh } from '../../src/room/room';
import { worldOf } from '../support/havok';
import { boxRoom, quadMesh } from '../support/shapes';

const worlds: World[] = [];
afterEach(() => worlds.splice(0).forEach((world) => world.dispose()));

/** Disposed of after the test. */
export function testWorld(meshes: RoomMesh[] = meshesOf(boxRoom(6, 6))) {
  worlds.push(worldOf(meshes));
  return worlds.at(-1)!;
}

/** A floor 2 m deep with open edges. */
export const openFloor = (fromX: number, toX: number, y = 0) =>
  quadMesh([
    [
      [fromX, y, -1],
      [fromX, y, 1],
      [toX, y, 1],
      [toX, y, -1],
    ],
  ]);

/** A piece that stands on the floor, on the X axis. */
export const standing = (kind: PieceKind, x: number, details: Partial<Piece> = {}) =>
  makePiece(kind, [x, (details.size ?? PIECE_KINDS[kind].size)[1] / 2, 0], details);

export function startGame(course: Partial<Course>, world = testWorld(), assists?: Assists) {
  return new Game({ start: [0, 0, 0], pieces: [], ...course }, world, { assists });
}

export function hold(game: Game, seconds: number, intent: Partial<Intent> = {}): GameEvent[] {
  return Array.from({ length: stepsIn(seconds) }, () => game.step({ ...NO_INTENT, ...intent })).flat();
}

/** Fails unless the event comes within ten seconds. */
export function until(game: Game, type: GameEvent['type'], intent: Partial<Intent> = {}): GameEvent {
  for (let step = 0; step < stepsIn(10); step++) {
    const event = game.step({ ...NO_INTENT, ...intent }).find((each) => each.type === type);
    if (event) return event;
  }
  throw new Error(`No "${type}" came. The hero is at ${game.state.hero.feet}.`);
}

export const ofType = (events: GameEvent[], type: GameEvent['type']) =>
  events.filter((event) => event.type === type);
