import type { Piece } from '../../src/game/course';
import type { Game } from '../../src/game/game';
import { makePiece } from '../../src/game/pieces/kinds';
import type { GameEvent } from '../../src/game/state';
import { NO_INTENT, type Intent } from '../../src/hero/intent';
import { stepsIn } from '../../src/hero/tuning';
import { lerp, type Vec3 } from '../../src/math/vector';

export const open = (at: Vec3): Partial<Intent> => ({ hands: [null, { at, isClosed: false }] });
export const closed = (at: Vec3): Partial<Intent> => ({ hands: [{ at, isClosed: true }, null] });

/** Moves a hand evenly from one point to another. */
export function sweepHand(game: Game, seconds: number, from: Vec3, to: Vec3, pose = open): GameEvent[] {
  const steps = stepsIn(seconds);
  return Array.from({ length: steps }, (_, step) =>
    game.step({ ...NO_INTENT, ...pose(lerp(from, to, (step + 1) / steps)) }),
  ).flat();
}

/** Bounds for a palm along the X axis, from 30 cm under its track. */
export const palmAlong = (fromX: number, toX: number, y: number, details: Partial<Piece> = {}) =>
  makePiece('palm', [(fromX + toX) / 2, y - 0.15, 0], {
    size: [toX - fromX, 0.3, 0.3],
    track: { from: [fromX, y, 0], to: [toX, y, 0] },
    ...details,
  });
