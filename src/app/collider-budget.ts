import { clamp } from '../math/vector';

/** For building colliders: little during play, and a share of the frame, in slices, while the player waits for them. */
export const COLLIDER_BUDGET_MS = { playing: 1.5, slice: 4, most: 12, frameShare: 0.4 };

/** A slow screen has several slices for each frame, so that its room is solid sooner. Each is a task of its own, and input is heard between them. */
export const slicesFor = (frameSeconds: number): number => {
  const { slice, most, frameShare } = COLLIDER_BUDGET_MS;
  return Math.round(clamp(1000 * frameSeconds * frameShare, slice, most) / slice);
};
