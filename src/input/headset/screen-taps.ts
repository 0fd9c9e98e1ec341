import { jumpingHand, type ControlSettings, type Device, type DeviceContext } from '../device';
import type { Prompted, Reading } from '../device';
import type { Action, Reach, Stick } from '../frame';
import { applyDeadZone, limitStick } from '../stick';
import type { Tap, Tracking } from './tracked';

/** In shares of the screen's height. */
const ZONES = { pauseAbove: 0.15, fireAbove: 0.4, thumbsBelow: 0.65, crouchBelow: 0.87 };
/** In shares of the screen's shorter side. */
const FULL_DRAG = 0.12;

function zoneOf([x, y]: Tap['at'], { leftHanded }: ControlSettings): Action | 'move' {
  if (y < ZONES.pauseAbove) return 'pause';
  if (y < ZONES.fireAbove) return 'fire';
  if (x < 0.5 !== leftHanded) return 'move';
  return y > ZONES.crouchBelow ? 'crouch' : 'jump';
}

/** For a phone that cannot show the page's touch controls over its camera: parts of the screen stand in for them. */
export class ScreenTaps implements Device {
  readonly kind = 'touch';
  private readonly starts = new WeakMap<object, Tap['at']>();
  private readonly helping = new WeakSet<object>();

  constructor(private readonly tracking: Pick<Tracking, 'taps'>) {}

  read(context: DeviceContext): Reading {
    const taps = this.tracking.taps ?? [];
    const held: Action[] = [];
    const reading: Reading = { held, touched: taps.length > 0 };
    for (const tap of taps) {
      const reach: Reach = {
        id: 'tap',
        hand: jumpingHand(context),
        aim: { ray: tap.ray },
        alsoTakes: 'anything',
        isClosed: true,
      };
      const mayHelp =
        !this.starts.has(tap.finger) && tap.at[1] > ZONES.pauseAbove && tap.at[1] < ZONES.thumbsBelow;
      if (mayHelp && context.handWork?.wouldTake(reach)) this.helping.add(tap.finger);
      const start = this.starts.get(tap.finger) ?? tap.at;
      this.starts.set(tap.finger, start);
      if (context.inMenu || !tap.selecting) continue;
      if (this.helping.has(tap.finger)) {
        reading.reaches = [reach];
        continue;
      }
      const zone = zoneOf(start, context);
      if (zone === 'move') reading.move = dragOf(start, tap.at);
      else held.push(zone);
      if (zone === 'fire') reading.aim = { screen: tap.at };
    }
    const last = taps.at(-1);
    if (last)
      reading.pointers = [{ hand: 'right', ray: last.ray, selecting: last.isChoosing, squeezing: false }];
    return reading;
  }

  promptFor(action: Prompted, settings: ControlSettings): string | null {
    const [jumping, steering] = jumpingHand(settings) === 'right' ? ['right', 'left'] : ['left', 'right'];
    const prompts: Partial<Record<Prompted, string>> = {
      move: `Drag at the lower ${steering}`,
      jump: `Tap at the lower ${jumping}`,
      crouch: `Hold the bottom edge at the ${jumping}`,
      fire: 'Tap above the middle',
      pause: 'Tap the top edge',
      confirm: 'Tap',
      hand: 'Drag',
    };
    return prompts[action] ?? null;
  }
}

function dragOf(from: Tap['at'], to: Tap['at']): Stick {
  const full = FULL_DRAG * Math.min(innerWidth, innerHeight);
  return applyDeadZone(
    limitStick([((to[0] - from[0]) * innerWidth) / full, ((from[1] - to[1]) * innerHeight) / full]),
  );
}
