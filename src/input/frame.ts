import type { Vec3 } from '../math/vector';

/** Of length at most 1. */
export type Stick = [right: number, forward: number];
export type Hand = 'left' | 'right';
export type MenuDirection = 'up' | 'down' | 'left' | 'right';

/** What the player holds, as prompts name it. The mouse counts as part of the keyboard. */
export type DeviceKind = 'keyboard' | 'gamepad' | 'controllers' | 'hands' | 'touch' | 'phone' | 'partner';

export type Action = 'jump' | 'crouch' | 'fire' | 'pause' | 'confirm' | 'back' | 'roomStyle' | 'showMe';

/** In the headset's `local-floor` space. The direction has length 1. */
export interface Ray {
  origin: Vec3;
  direction: Vec3;
}

/** A hand or a controller, for pointing at panels and pieces. */
export interface Pointer {
  hand: Hand;
  ray: Ray;
  /** The trigger or the pinch. */
  selecting: boolean;
  /** True only in the frame in which `selecting` began. */
  justSelected: boolean;
  /** The grip button or a fist. */
  squeezing: boolean;
}

/** A hand's ray, or a point on the canvas from [0, 0] at the top left to [1, 1]. */
export type Aim = { ray: Ray } | { screen: [x: number, y: number] };

/** What one device offers as the player's hand. It has those of the ways to place a hand that the device has. */
export interface Reach {
  /** The same from frame to frame, for as long as it is the same mouse, finger, stick or hand. */
  id: string;
  hand: Hand;
  /** The middle of a real palm, in `local-floor` space. */
  palm?: Vec3;
  aim?: Aim;
  /** Where the fingers are, for a pinch whose ray stays where the eyes first looked. */
  grip?: Vec3;
  /** A stick that moves the hand, right and up as the player sees it. */
  push?: Stick;
  /** Where a linked player has put it, in the room's coordinates. */
  placed?: Vec3;
  /** A press along a ray has another use, so it takes only what an act needs worked, and whatever this adds. */
  alsoTakes?: 'toys' | 'anything';
  isClosed: boolean;
}

/** What every device together asked for since the last poll. */
export interface ControlFrame {
  move: Stick;
  /** How far to turn the view in this frame. */
  look: [rightDegrees: number, upDegrees: number];
  /** Wheel notches in this frame; positive is further away. */
  zoom: number;

  // True while held, and for one frame after a tap that was shorter than a frame.
  jump: boolean;
  crouch: boolean;
  fire: boolean;
  /** Null when the device cannot point: fire the way the hero faces. */
  aim: Aim | null;

  // True only in the frame of the press. Escape is both `pause` and `back`.
  pause: boolean;
  confirm: boolean;
  back: boolean;
  roomStyle: boolean;
  showMe: boolean;
  /** Repeats while the stick is held. */
  menu: MenuDirection | null;

  pointers: Pointer[];
  reaches: Reach[];
  /** The gamepad or the controllers in use, or a linked player, went away in this frame, so the game should pause. */
  deviceLost: boolean;
}
