import type { Piece } from '../../game/course';
import { isPresent, type GameState } from '../../game/state';
import { turnByYaw, yawDirection, yawOf } from '../../math/pose';
import { add, addScaled, raise, subtract, type Vec3 } from '../../math/vector';
import { DOWN, raycast } from '../../survey/queries/raycast';
import type { Survey } from '../../survey/types';
import { above } from '../draw/scratch';

const ABOVE_FEET_M = 0.03;
const DEEPEST_M = 5;
/** The hero can land with its middle this far past an edge. */
const OVERHANG_M = 0.02;
/** It teeters when the ground this near to its middle is this much lower. Scanned edges are round, so the reach is generous. */
const EDGE = { reachM: 0.055, dropM: 0.15 };
const ROUND = Array.from({ length: 8 }, (_, at) => yawDirection(45 * at));

/** The height at which the hero would land if it dropped: on the room or on a piece. Null over nothing. */
export function groundBelow(
  feet: Vec3,
  state: GameState,
  pieces: Piece[],
  survey: Survey | null,
): number | null {
  if (state.hero.support === 'room' || state.hero.support === 'piece') return feet[1];
  return groundAt(feet, state, pieces, survey);
}

/** The yaw towards a drop that begins just beside the feet. Null if there is none. */
export function dropBeside(
  feet: Vec3,
  state: GameState,
  pieces: Piece[],
  survey: Survey | null,
): number | null {
  if (!survey) return null;
  const open = ROUND.filter((way) => {
    const probe = raise(addScaled(feet, way, EDGE.reachM), EDGE.reachM);
    return (groundAt(probe, state, pieces, survey) ?? -Infinity) < feet[1] - EDGE.dropM;
  });
  // On a post, with a drop on every side, one way is as good as another.
  return open.length > 0 ? yawOf(open.reduce(add)) : null;
}

function groundAt(feet: Vec3, state: GameState, pieces: Piece[], survey: Survey | null): number | null {
  const from = above(feet, ABOVE_FEET_M);
  let ground = (survey && raycast(survey, from, DOWN, DEEPEST_M))?.point[1] ?? -Infinity;
  for (let index = 0; index < pieces.length; index++) {
    const { solid, size } = pieces[index];
    const now = state.pieces[index];
    if (!solid || !now || !isPresent(now)) continue;
    const top = now.center[1] + size[1] / 2;
    if (top > from[1] || top < ground) continue;
    const local = turnByYaw(subtract(feet, now.center), -now.yaw);
    if (Math.abs(local[0]) < size[0] / 2 + OVERHANG_M && Math.abs(local[2]) < size[2] / 2 + OVERHANG_M)
      ground = top;
  }
  return Number.isFinite(ground) ? ground : null;
}
