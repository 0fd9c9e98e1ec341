import type { Piece } from '../../game/course';
import { isPresent, type GameState } from '../../game/state';
import { turnByYaw } from '../../math/pose';
import { raise, subtract, type Vec3 } from '../../math/vector';
import { raycast } from '../../survey/queries/raycast';
import type { Survey } from '../../survey/types';

const ABOVE_FEET_M = 0.03;
const DEEPEST_M = 5;
/** The hero can land with its middle this far past an edge. */
const OVERHANG_M = 0.02;

/** The height at which the hero would land if it dropped: on the room or on a piece. Null over nothing. */
export function groundBelow(
  feet: Vec3,
  state: GameState,
  pieces: Piece[],
  survey: Survey | null,
): number | null {
  if (state.hero.support === 'room' || state.hero.support === 'piece') return feet[1];
  const from = raise(feet, ABOVE_FEET_M);
  let ground = (survey && raycast(survey, from, [0, -1, 0], DEEPEST_M))?.point[1] ?? -Infinity;
  pieces.forEach(({ solid, size }, index) => {
    const now = state.pieces[index];
    if (!solid || !now || !isPresent(now)) return;
    const top = now.center[1] + size[1] / 2;
    if (top > from[1] || top < ground) return;
    const [x, , z] = turnByYaw(subtract(feet, now.center), -now.yaw);
    if (Math.abs(x) < size[0] / 2 + OVERHANG_M && Math.abs(z) < size[2] / 2 + OVERHANG_M) ground = top;
  });
  return Number.isFinite(ground) ? ground : null;
}
