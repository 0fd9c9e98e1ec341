import type { Vec3 } from '../../math/vector';
import type { Hand, Pointer, Ray, Reach } from '../frame';

export const FINGERS = ['index', 'middle', 'ring'] as const;

export type HandJoints = { wrist: Vec3 } & Record<(typeof FINGERS)[number], { knuckle: Vec3; tip: Vec3 }>;

/** A controller or a bare hand in one frame, in `local-floor` space. */
export interface Tracked {
  hand: Hand;
  /** Null while the headset cannot see it. A controller's buttons still work then. */
  ray: Ray | null;
  /** The trigger or the pinch, as the system judges it. */
  selecting: boolean;
  /** Whether it presses what it points at, where that differs from `selecting`. */
  isChoosing?: boolean;
  /** Where the fingers are, for a pinch whose ray starts at the eyes. */
  grip?: Vec3;
  /** The middle of the palm, or the top of the fist round a controller. */
  palm?: Vec3;
  /** Null for a bare hand. */
  gamepad: Gamepad | null;
  /** Null for a controller, and where hand tracking was not granted. */
  joints: HandJoints | null;
}

export const isController = ({ gamepad }: Tracked): boolean => !!gamepad;

/** A finger on a phone's screen. */
export interface Tap {
  /** The same object until the finger lifts. */
  finger: object;
  ray: Ray;
  /** From [0, 0] at the top left to [1, 1]. */
  at: [x: number, y: number];
  selecting: boolean;
  isChoosing: boolean;
}

/** What the headset saw in this frame. */
export interface Tracking {
  readonly inputs: Tracked[];
  readonly taps?: Tap[];
  readonly headYaw: number;
  /** The headset has shown no controller, so it may be one whose hands are unseen until they pinch. */
  readonly expectsPinches?: boolean;
}

/** As an open hand. */
export function reachOf({ hand, palm, ray, grip }: Tracked): Reach {
  return { id: hand, hand, palm: palm ?? grip, aim: ray ? { ray } : undefined, grip, isClosed: false };
}

const hasRay = (input: Tracked): input is Tracked & { ray: Ray } => !!input.ray;

export function pointersOf(
  inputs: Tracked[],
  isSqueezing: (input: Tracked) => boolean,
): Omit<Pointer, 'justSelected'>[] {
  return (inputs.every(hasRay) ? inputs : inputs.filter(hasRay)).map((input) => ({
    hand: input.hand,
    ray: input.ray,
    selecting: input.isChoosing ?? input.selecting,
    squeezing: isSqueezing(input),
  }));
}
