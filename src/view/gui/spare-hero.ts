import { rotate, yawOf, type Quaternion } from '../../math/pose';
import { wrapDegrees } from '../../math/trig';
import { length, subtract, type Vec3 } from '../../math/vector';
import { gazeRotation, type Gaze, type Spread } from './lazy-follow';

/** The dance, with its hops and a hat, stays within this of the hero's middle. */
const DANCE_M = 0.2;
const TURN_STEP = 2;
/** Nobody likes to read with their head tipped back. */
const HIGHEST_PITCH = 12;

/** Whether a panel that hangs along a gaze hides any of the hero. */
function hidesHero({ position, yaw, pitch }: Gaze, [across, up]: Spread, hero: Vec3): boolean {
  const [x, y, z, w] = gazeRotation(yaw, pitch);
  const away = subtract(hero, position);
  const seen = rotate(away, [-x, -y, -z, w] satisfies Quaternion);
  // How far the hero is outside each side of the pyramid that the panel covers.
  const outside = (offset: number, half: number): number =>
    (Math.abs(offset) + seen[2] * half) / Math.hypot(1, half);
  return Math.max(outside(seen[0], across), outside(seen[1], up)) < Math.min(DANCE_M, length(away) / 2);
}

/** The nearest gaze along which a panel leaves the hero in sight: over it, or to the side on which it already is. */
export function gazeBesideHero(gaze: Gaze, spread: Spread, hero: Vec3): Gaze {
  const side = wrapDegrees(gaze.yaw - yawOf(subtract(hero, gaze.position))) > TURN_STEP ? 1 : -1;
  for (let turn = 0; turn < 180; turn += TURN_STEP) {
    const over = { ...gaze, pitch: Math.max(gaze.pitch, Math.min(gaze.pitch + turn, HIGHEST_PITCH)) };
    const clear = [over, { ...gaze, yaw: gaze.yaw + side * turn }].find(
      (each) => !hidesHero(each, spread, hero),
    );
    if (clear) return clear;
  }
  return gaze;
}

interface Size {
  width: number;
  height: number;
}

/** Part of a screen, in halves of the screen's shorter side. */
export interface FreeSpace {
  /** Right of the screen's middle, and above it. */
  middle: [right: number, up: number];
  /** Of the largest circle that fits in it. */
  radius: number;
}

/** The roomier of the parts that a card leaves free: to its left, or above it. */
export function spaceBesideCard({ width, height }: Size, card: { left: number; top: number }): FreeSpace {
  const shorter = Math.min(width, height);
  const [atLeft, above] = [Math.min(card.left, height) / shorter, Math.min(card.top, width) / shorter];
  if (atLeft >= above) return { middle: [(card.left - width) / shorter, 0], radius: atLeft };
  return { middle: [0, (height - card.top) / shorter], radius: above };
}
