import type { Vec3 } from '../../src/math/vector';
import type { Turn } from '../../src/view/draw/brush';

/** Away from rest. Positive pitch tips a limb's top forwards, so it swings a hand or a foot back. */
export interface LimbPose extends Turn {
  move?: Vec3;
  scale?: Vec3;
}

export type Pose = Record<string, LimbPose>;

/** `side` is 1 on the hero's left. Roll is mirrored, and positive swings a hanging limb outwards. */
export function pair(name: string, pose: (side: number) => LimbPose): Pose {
  const mirrored = (side: number): LimbPose => ({ ...pose(side), roll: side * (pose(side).roll ?? 0) });
  return { [`${name}Left`]: mirrored(1), [`${name}Right`]: mirrored(-1) };
}

/** The head is wider than the arms are long, so an arm that goes up beside it stretches. */
export const raisedArm = (side: number, roll: number): LimbPose => ({
  roll,
  move: [0.013 * side, (0.02 * Math.max(0, roll)) / 128, 0.006],
  scale: [1, 1 + 0.6 * Math.min(1, roll / 70), 1],
});
