/** For building colliders: little during play, and a share of the frame while the player waits for them. */
export const COLLIDER_BUDGET_MS = { playing: 1.5, least: 4, most: 12, mostInHeadset: 4, frameShare: 0.4 };
