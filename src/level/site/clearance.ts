// What the real room allows, whatever else the course holds.
import type { Piece } from '../../game/course';
import { add, lerp, raise, type Vec3 } from '../../math/vector';
import { BODY } from '../../survey/body-size';
import { isBoxClear } from '../../survey/queries/clearance';
import { isOverDrop } from '../../survey/queries/drop';
import { canBeSeen } from '../../survey/queries/sight';
import type { Move } from '../plan/plan';
import { apexOf, lanesOf } from '../space/lanes';
import { sweepOf } from '../space/volume';
import type { Site } from './site';

/** The survey's room is within about this much of the scan. */
export const ROOM_GAP_M = 0.01;
/** Real ground is lumpy, so what stands on it is lifted a little. */
export const LIFT_OFF_GROUND_M = 0.015;
const DROP_GAP_M = 0.1;
/** Round a long piece, a drop further than this from its middle is not looked for. */
const WIDEST_DROP_CHECK_M = 0.5;

/** Whether a piece, along its whole path, is clear of the room, under the player's eyes and not over a drop. */
export function isClearOfRoom({ survey, eyeY }: Site, piece: Piece): boolean {
  return sweepOf(piece).every(
    (volume) =>
      volume.center[1] + volume.size[1] / 2 <= eyeY &&
      isBoxClear(survey, volume, ROOM_GAP_M) &&
      !isOverDrop(survey, volume.center, Math.min(WIDEST_DROP_CHECK_M, volume.reach + DROP_GAP_M)),
  );
}

export function isInSight({ survey }: Site, { center, size, motion, solid }: Piece): boolean {
  const point = solid ? raise(center, size[1] / 2 + ROOM_GAP_M) : center;
  if (!canBeSeen(survey, point)) return false;
  if (!motion) return true;
  const otherEnd: Vec3 =
    motion.type === 'shuttle'
      ? add(point, motion.by)
      : [2 * motion.around[0] - point[0], point[1], 2 * motion.around[2] - point[2]];
  return canBeSeen(survey, otherEnd);
}

/** Whether the room leaves space for a move, in sight. Walks on real ground follow the survey, which has seen to that. */
export function isLaneOpen({ survey, eyeY }: Site, move: Move): boolean {
  if (move.isBeyondWall) return true;
  const isWalk = move.type === 'walk' || move.type === 'crawl';
  if (isWalk && !(move.from.piece && move.to.piece)) return true;
  const [x, y, z] = lerp(move.from.at, move.to.at, 0.5);
  const midway: Vec3 = [x, isWalk ? y : Math.max(apexOf(move.from), move.to.at[1]), z];
  return (
    midway[1] <= eyeY &&
    lanesOf(move, 'room').every((lane) => isBoxClear(survey, lane)) &&
    !isOverDrop(survey, midway, DROP_GAP_M) &&
    canBeSeen(survey, raise(midway, BODY.heightM / 2)) &&
    isFallInSight(survey, move)
  );
}

/** A hero that jumps down falls straight onto its landing, which may be in a slot behind a thing. */
function isFallInSight(survey: Site['survey'], { from, to }: Move): boolean {
  for (let aboveM = BODY.heightM; aboveM < from.at[1] - to.at[1]; aboveM += BODY.heightM)
    if (!canBeSeen(survey, raise(to.at, aboveM))) return false;
  return true;
}
