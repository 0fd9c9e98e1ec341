import type { Geometry } from '../draw/layer';
import type { Roughness } from './hero-file';

export type ClipName =
  | 'idle'
  | 'run'
  | 'jump'
  | 'fall'
  | 'land'
  | 'crouch'
  | 'crawl'
  | 'hang'
  | 'climb'
  | 'scramble'
  | 'ride'
  | 'skate'
  | 'greet'
  | 'teeter'
  | 'cheer'
  | 'boogie'
  | 'triumph'
  | 'reach'
  | 'patted'
  | 'five';

/** A limb's pose is its position, rotation and scale, at these places in a row of numbers. */
export const POSE = { position: 0, rotationQuaternion: 3, scaling: 7, floats: 10 } as const;

/** Evenly spaced poses of every limb, from the clip's start to its end. */
export interface Clip {
  seconds: number;
  poses: Float32Array[];
}

/** The hero's model as plain data: stiff limbs in one mesh, which the hero and its ghost share. */
export interface Puppet {
  /** Parents come before their children. -1 is none. */
  limbs: { name: string; parent: number }[];
  geometry: Geometry;
  /** Its indices hold the model several times over, each in fewer triangles than the last. */
  spans: Record<'whole' | Roughness, { first: number; count: number }>;
  clips: Record<ClipName, Clip>;
}

/** Adds a share of the clip's pose at a time to `sum`. The clip loops. */
export function addPose(sum: Float32Array, { seconds, poses }: Clip, atS: number, share: number): void {
  const key = ((atS / seconds) % 1) * (poses.length - 1);
  const before = poses[Math.floor(key)];
  const after = poses[Math.floor(key) + 1];
  const past = key % 1;
  for (let at = 0; at < sum.length; at++) sum[at] += share * (before[at] + (after[at] - before[at]) * past);
}

/** The columns of one limb's matrix, within its parent. */
const own = new Float64Array(12);
/** The stance and then each limb's matrix. Numbers that are read from arrays of two kinds become garbage. */
let placed = new Float64Array(0);

function readLimb(pose: Float32Array, first: number): void {
  const x = pose[first + POSE.rotationQuaternion];
  const y = pose[first + POSE.rotationQuaternion + 1];
  const z = pose[first + POSE.rotationQuaternion + 2];
  const w = pose[first + POSE.rotationQuaternion + 3];
  // A blend of rotations is shorter than 1.
  const twice = 2 / (x * x + y * y + z * z + w * w || 1);
  own[0] = 1 - twice * (y * y + z * z);
  own[1] = twice * (x * y + w * z);
  own[2] = twice * (x * z - w * y);
  own[3] = twice * (x * y - w * z);
  own[4] = 1 - twice * (x * x + z * z);
  own[5] = twice * (y * z + w * x);
  own[6] = twice * (x * z + w * y);
  own[7] = twice * (y * z - w * x);
  own[8] = 1 - twice * (x * x + y * y);
  for (let at = 0; at < 9; at++) own[at] *= pose[first + POSE.scaling + Math.floor(at / 3)];
  for (let axis = 0; axis < 3; axis++) own[9 + axis] = pose[first + POSE.position + axis];
}

/**
 * Writes each limb's matrix, sixteen numbers by columns, for a pose within the matrix `stance`. Babylon's vectors
 * would make garbage of every number that went through them.
 */
export function placeLimbs(
  { limbs }: Puppet,
  pose: Float32Array,
  stance: ArrayLike<number>,
  matrices: Float32Array,
): void {
  if (placed.length < 16 * (limbs.length + 1)) placed = new Float64Array(16 * (limbs.length + 1));
  const all = placed;
  all.set(stance);
  for (let limb = 0; limb < limbs.length; limb++) {
    const outer = 16 * (limbs[limb].parent + 1);
    readLimb(pose, limb * POSE.floats);
    for (let column = 0; column < 4; column++) {
      for (let row = 0; row < 4; row++) {
        let sum = column === 3 ? all[outer + 12 + row] : 0;
        for (let axis = 0; axis < 3; axis++) sum += own[3 * column + axis] * all[outer + 4 * axis + row];
        all[16 * (limb + 1) + 4 * column + row] = matrices[16 * limb + 4 * column + row] = sum;
      }
    }
  }
}
