import type { Piece, PieceKind } from '../../game/course';
import { makePiece, PIECE_KINDS } from '../../game/pieces/kinds';
import { BODY } from '../../hero/tuning';
import { turnByYaw, yawOf } from '../../math/pose';
import { add, addScaled, flatDistance, lerp, subtract, type Vec3 } from '../../math/vector';
import type { Fitting, HazardSite, Setting } from './fitting';
import { hunt } from './hunt';
import { LEAP_M } from './spikes';

const PATROL_PERIODS = 0.7;
/** A patrol turns back this far short of touching a hero that waits at either end. */
const BERTH_M = 0.09;
const SHORTEST_BEAT_M = 0.2;

/** It patrols along the way, which on furniture follows a real edge. Where that is too short, it goes across. */
export function patrol(
  kind: PieceKind,
  { difficulty, random }: Setting,
  { from, to, widthM, asideM, liftM }: HazardSite,
): Piece {
  const { size } = PIECE_KINDS[kind];
  const yaw = yawOf(subtract(to, from));
  const beatM = flatDistance(from, to) - size[2] - 2 * (BODY.radiusM + BERTH_M);
  const isAlong = beatM >= SHORTEST_BEAT_M;
  const middle = add(lerp(from, to, 0.5), turnByYaw([isAlong ? 0 : asideM, size[1] / 2 + liftM, 0], yaw));
  const beat: Vec3 = isAlong ? [0, 0, beatM] : [Math.max(0.04, widthM - size[0]), 0, 0];
  const by = turnByYaw(beat, yaw);
  const motion = {
    type: 'shuttle',
    by,
    periodS: difficulty.periodS * PATROL_PERIODS,
    phase: random(),
  } as const;
  return makePiece(kind, addScaled(middle, by, -0.5), { yaw, motion });
}

export const enemy: Fitting = {
  hazard: { lengthsM: [0.95, 0.75, 0.62, LEAP_M], build: (setting, site) => patrol('enemy', setting, site) },
  policy: hunt,
};
