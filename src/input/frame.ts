import type { Vec3 } from '../math/vector';

/** Of length at most 1. */
export type Stick = [right: number, forward: number];
export type Hand = 'left' | 'right';
export type MenuDirection = 'up' | 'down' | 'left' | 'right';

/** What the player holds, as prompts name it. The mouse counts as part of the keyboard. */
export type DeviceKind = 'keyboard' | 'gamepad' | 'controllers' | 'hands' | 'touch' | 'phone';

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
  /** The gamepad, the phone or the controllers in use went away in this frame, so the game should pause. */
  deviceLost: boolean;
}
