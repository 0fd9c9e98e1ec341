import type { Act } from '../game/course';
import type { Help } from '../game/hands/at-work';
import type { GameState } from '../game/state';
import type { Hero } from '../hero/hero';
import type { HandInput, Pair } from '../hero/intent';
import { wrapDegrees } from '../math/trig';
import { distance, lerp, type Vec3 } from '../math/vector';
import type { ToyPose } from '../physics/toys';

/** The mark of an act's stand. Its opacity runs from 0 to 1. */
export interface ShownStand extends Pick<Act, 'stand' | 'yaw'> {
  opacity: number;
}

/** A hand as its player has it, which need not be in the game. An `offer` shows where a palm would be put. */
export interface ShownHand extends HandInput {
  look: 'real' | 'glove' | 'offer';
}

/** What there is to draw. The view reads it and never changes it. */
export interface Frame {
  /** A clock that always runs, in pauses too. */
  seconds: number;
  /** The game's last two steps. Without them a course is drawn at rest, with no hero. */
  previous?: GameState;
  current?: GameState;
  /** How far from `previous` to `current` this frame is, 0 to 1. */
  blend?: number;
  ghost?: { previous: Hero; current: Hero; help?: Help };
  /** Left out, the game's own hands are drawn, as gloves. */
  hands?: Pair<ShownHand>;
  /** The player is dragging something in the picture, so the camera holds still while it can. */
  isDragging?: boolean;
  toys?: readonly ToyPose[];
  stand?: ShownStand;
}

/** A frame, with what the view has worked out about it. */
export interface Moment {
  frame: Frame;
  /** A clock for idle motion, which stands at 0 when motion is reduced. */
  time: number;
  elapsedS: number;
  /** The player's eye and the hero's feet, in room coordinates. */
  eye: Vec3;
  feet: Vec3 | null;
}

/** Nothing travels this far in a step, so it was put there. */
const LEAP_M = 0.25;

export function blendPoints(from: Vec3, to: Vec3, blend: number): Vec3 {
  return from === to || distance(from, to) > LEAP_M ? to : lerp(from, to, blend);
}

export const blendYaws = (from: number, to: number, blend: number): number =>
  from + wrapDegrees(to - from) * blend;
