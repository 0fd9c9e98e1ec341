import type { Bindings, BoundInput } from './bindings';
import type { Action, Aim, DeviceKind, Hand, Pointer, Reach, Stick } from './frame';

export interface ControlSettings {
  /** Steer with the right hand and jump with the left. */
  leftHanded: boolean;
  bindings: Bindings;
}

/** What the game tells the devices of the hand's work. */
export interface HandWork {
  /** Whether this act has any. */
  readonly hasWork: boolean;
  /** Whether a hand that closed there would take something. That press is then the hand's, and does nothing else. */
  wouldTake(reach: Reach): boolean;
}

/** What `Controls` shares with its devices. It is kept up to date, so event handlers may read it. */
export interface DeviceContext extends ControlSettings {
  inMenu: boolean;
  /** An XR session shows them over a phone's camera, or cannot show them. Null leaves it to what was used last. */
  showsTouchControls?: boolean | null;
  /** Set during play. */
  handWork?: HandWork | null;
  /** Set while the player is choosing an input for a control; null cancels the choice. */
  capture: { kind: DeviceKind; finish(input: BoundInput | null): void } | null;
}

/** One device's share of a frame. What it leaves out is at rest. */
export interface Reading {
  move?: Stick;
  look?: Stick;
  zoom?: number;
  /** Down now, or tapped since the last reading. */
  held?: readonly Action[];
  aim?: Aim;
  pointers?: Omit<Pointer, 'justSelected'>[];
  reaches?: Reach[];
  /** The player is using it, even if nothing above shows that. */
  touched?: boolean;
}

/** The reading of a device that is there, and that nobody is touching. */
export const AT_REST: Readonly<Reading> = {};

/** `jumpWhileHelping` is for a device whose usual jump needs the hand that is helping. */
export type Prompted = Action | 'move' | 'look' | 'hand' | 'jumpWhileHelping';

export interface Device {
  readonly kind: DeviceKind;
  /** Null while it is not there. */
  read(context: DeviceContext, seconds: number): Reading | null;
  /** The words for what to press, or null where this device cannot do it. */
  promptFor(action: Prompted, settings: ControlSettings): string | null;
  /** Starts listening, until the signal aborts. */
  attach?(context: DeviceContext, signal: AbortSignal): void;
  /** Forgets what is held, because its release may never be reported. */
  release?(): void;
  rumble?(strength: number, ms: number): void;
}

export const steeringHand = (settings: ControlSettings): Hand => (settings.leftHanded ? 'right' : 'left');
export const jumpingHand = (settings: ControlSettings): Hand => (settings.leftHanded ? 'left' : 'right');
