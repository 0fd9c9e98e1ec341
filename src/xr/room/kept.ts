import { transformPoint, type Pose } from '../../math/pose';
import { distance, type Vec3 } from '../../math/vector';
import type { RoomPart } from '../../room/room';
import type { Detected, Extent } from './detected';

/** Our copy of one mesh or plane, which outlives the headset's object. */
export interface Kept {
  part: RoomPart;
  /** The object that last reported it. */
  source: Detected;
  /** From its own space to the room's. */
  inRoom: Pose;
  extent: Extent;
  pointCount: number;
  likeness: string;
  content: string;
  changedTime: number;
  /** Since when the player has been looking at it while the headset reports nothing there. */
  missedSinceMs: number | null;
  /** It went away with everything else, as when the headset comes off, which says nothing about the room. */
  lostWithRoom: boolean;
}

/** Poses that put these points within this distance of each other are the same. */
const SAME_POSE_M = 0.02;
/** A headset gives its poses as 32-bit numbers. */
const ROUNDING = 1e-5;
const PROBES: Vec3[] = [
  [2, 0, 0],
  [0, 0, 2],
  [-1, 1, -1],
];
/** How far two extents' corners may lie apart, as a share of their size, in one and the same place. */
const SAME_PLACE = 0.3;

export function poseGap(one: Pose, other: Pose): number {
  let gap = 0;
  for (const probe of PROBES)
    gap = Math.max(gap, distance(transformPoint(one, probe), transformPoint(other, probe)));
  return gap;
}

export const isSamePose = (one: Pose, other: Pose): boolean =>
  isUnmoved(one, other) || poseGap(one, other) < SAME_POSE_M;

/** The two differ by no more than rounding does. Far quicker than `poseGap`. */
export function isUnmoved(one: Pose, other: Pose): boolean {
  for (let at = 0; at < 4; at++) if (Math.abs(one.rotation[at] - other.rotation[at]) > ROUNDING) return false;
  return distance(one.position, other.position) <= ROUNDING;
}

/** The candidate that a new mesh or plane stands in for, if any. */
export function findReplaced(candidates: Kept[], extent: Extent, isPlane: boolean): Kept | undefined {
  let best: Kept | undefined;
  let bestGap = SAME_PLACE;
  for (const kept of candidates) {
    if ((kept.part.type === 'plane') !== isPlane) continue;
    const apart = distance(kept.extent.min, extent.min) + distance(kept.extent.max, extent.max);
    const gap = apart / (kept.extent.radius + extent.radius);
    if (gap < bestGap) [best, bestGap] = [kept, gap];
  }
  return best;
}
