import type { Vec3 } from '../../math/vector';
import type { Hand, Pointer, Ray } from '../frame';

export const FINGERS = ['index', 'middle', 'ring'] as const;

export type HandJoints = { wrist: Vec3 } & Record<(typeof FINGERS)[number], { knuckle: Vec3; tip: Vec3 }>;

/** A controller or a bare hand in one frame, in `local-floor` space. */
export interface Tracked {
  hand: Hand;
  /** Null while the headset cannot see it. A controller's buttons still work then. */
  ray: Ray | null;
  /** The trigger or the pinch, as the system judges it. */
  selecting: boolean;
  /** Null for a bare hand. */
  gamepad: Gamepad | null;
  /** Null for a controller, and where hand tracking was not granted. */
  joints: HandJoints | null;
}

/** What the headset saw in this frame. */
export interface Tracking {
  readonly inputs: Tracked[];
  readonly headYaw: number;
}

export function pointersOf(
  inputs: Tracked[],
  isSqueezing: (input: Tracked) => boolean,
): Omit<Pointer, 'justSelected'>[] {
  return inputs.flatMap((input) => {
    const { hand, ray, selecting } = input;
    return ray ? [{ hand, ray, selecting, squeezing: isSqueezing(input) }] : [];
  });
}
