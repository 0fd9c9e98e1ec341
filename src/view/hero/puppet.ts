import type { Geometry } from '../draw/layer';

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
