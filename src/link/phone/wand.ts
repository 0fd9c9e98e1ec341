import type { Aim, Hand } from '../../input/frame';
import { turnByYaw, type Head } from '../../math/pose';
import { atan2Deg, cosDeg, sinDeg, wrapDegrees } from '../../math/trig';
import { add, clamp } from '../../math/vector';
import type { MessageOf } from '../messages';

type Bearing = NonNullable<MessageOf<'input'>['wand']>;

/** How far the wrist turns, in degrees, to cross a screen. */
const SCREEN_SPAN = { across: 44, up: 28 };
/** A phone does not know where it is, so it is taken to be held here, from the eyes. */
const HELD_AT_M = { aside: 0.15, down: 0.35, ahead: 0.25 };

/** Where a phone's top edge points, from a `deviceorientation` event. Rolling the phone changes neither angle. */
export function bearingOf(alpha: number, beta: number): Pick<Bearing, 'yaw' | 'pitch'> {
  const level = cosDeg(beta);
  return {
    yaw: wrapDegrees(level < 0 ? alpha + 180 : alpha),
    pitch: atan2Deg(sinDeg(beta), Math.abs(level)),
  };
}

/** Turns a phone's bearing into an aim. At a recentre it points at the screen's middle, or the way the head looks. */
export class Wand {
  private centre: (Bearing & { headYaw?: number }) | null = null;

  /** `head` is in a headset's `local-floor` space, or null at a screen. */
  aim(bearing: Bearing, head: Head | null, hand: Hand): Aim {
    if (this.centre?.recentres !== bearing.recentres) this.centre = { ...bearing };
    const { centre } = this;
    const left = wrapDegrees(bearing.yaw - centre.yaw);
    if (!head) {
      const up = bearing.pitch - centre.pitch;
      return {
        screen: [clamp(0.5 - left / SCREEN_SPAN.across, 0, 1), clamp(0.5 - up / SCREEN_SPAN.up, 0, 1)],
      };
    }
    // Gravity is the same for the phone and the headset, so only the yaw needs a centre.
    const yaw = (centre.headYaw ??= head.yaw - left) + left;
    const { aside, down, ahead } = HELD_AT_M;
    const origin = add(head.position, turnByYaw([hand === 'left' ? -aside : aside, -down, -ahead], yaw));
    return { ray: { origin, direction: turnByYaw([0, sinDeg(bearing.pitch), -cosDeg(bearing.pitch)], yaw) } };
  }
}
