import type { Course } from '../../game/course';
import { handPlaces, isHandAct, type HandPlace } from '../../game/hands/places';
import { PIECE_KINDS } from '../../game/pieces/kinds';
import type { GameState } from '../../game/state';
import { turnByYaw } from '../../math/pose';
import { subtract } from '../../math/vector';

/** The hero has come to a piece when it is this near to the piece's box, seen from above. */
const NEAR_M = 0.8;

function distanceTo({ piece: index }: HandPlace, course: Course, { hero }: GameState): number {
  if (hero.piece === index) return 0;
  const { kind, center, size, yaw } = course.pieces[index];
  const [x, , z] = turnByYaw(subtract(hero.feet, center), -yaw);
  // A piece that can be used again faces the way that the hero goes, and is done with once it is behind.
  if (!PIECE_KINDS[kind].worked?.isDone && z < -size[2] / 2) return Infinity;
  return Math.hypot(Math.max(0, Math.abs(x) - size[0] / 2), Math.max(0, Math.abs(z) - size[2] / 2));
}

/** The work for a hand that the hero has come to, which the camera shows and the prompts teach. */
export function placeAtHand(course: Course, state: GameState): HandPlace | undefined {
  if (!isHandAct(course, state)) return undefined;
  let nearest: HandPlace | undefined;
  let leastM = NEAR_M;
  for (const place of handPlaces(course, state)) {
    const awayM = distanceTo(place, course, state);
    if (awayM >= leastM) continue;
    nearest = place;
    leastM = awayM;
  }
  return nearest;
}
