import { STEPS_PER_SECOND } from '../hero/tuning';
import { turnByYaw } from '../math/pose';
import { add, addScaled, clamp, subtract, type Vec3 } from '../math/vector';
import type { Piece } from './course';

export interface PiecePose {
  center: Vec3;
  yaw: number;
}

/** The share of its period that a shuttle rests at each end, centred on phases 0 and 0.5. */
const SHUTTLE_PAUSE_TURNS = 0.14;

/** How far along its way a shuttle is, 0 to 1. */
function shuttleProgress(turn: number): number {
  const outward = Math.min(turn, 1 - turn);
  const even = clamp((outward - SHUTTLE_PAUSE_TURNS / 2) / (0.5 - SHUTTLE_PAUSE_TURNS), 0, 1);
  return even * even * (3 - 2 * even);
}

/** Where a piece is after this many steps. */
export function piecePose({ center, yaw, motion }: Piece, step: number): PiecePose {
  if (!motion) return { center, yaw };
  const turns = step / (motion.periodS * STEPS_PER_SECOND) + (motion.phase ?? 0);
  const turn = turns - Math.floor(turns);
  if (motion.type === 'shuttle') return { center: addScaled(center, motion.by, shuttleProgress(turn)), yaw };
  const angle = 360 * turn;
  return { center: add(motion.around, turnByYaw(subtract(center, motion.around), angle)), yaw: yaw + angle };
}
