import { turnByYaw } from '../../math/pose';
import { clamp, distance, flatLength, subtract, type Vec3 } from '../../math/vector';
import { jumpingHand, steeringHand } from '../device';
import type { ControlSettings, Device, DeviceContext, Prompted, Reading } from '../device';
import type { Action, Stick } from '../frame';
import { applyDeadZone } from '../stick';
import { handPosition, isFist, isPointing } from './gestures';
import { pointersOf, type Tracked, type Tracking } from './tracked';

/** A drag of this length is a fully pushed stick. */
const FULL_DRAG_M = 0.06;
/** How far the steering hand is lowered to crouch, and how far it may still be lowered when standing again. */
const CROUCH_M = { down: 0.08, up: 0.05 };
/** Fingers pass through a point on their way to other shapes. */
const POINT_S = 0.15;
const PAUSE = { apartM: 0.14, holdS: 0.6 };

/** Bare hands: one pinches and drags an invisible stick, the other pinches to jump and points to fire. */
export class Hands implements Device {
  readonly kind = 'hands';
  private stickCentre: Vec3 | null = null;
  private crouching = false;
  private pointingS = 0;
  private togetherS = 0;

  constructor(private readonly tracking: Tracking) {}

  read(context: DeviceContext, seconds: number): Reading | null {
    const hands = this.tracking.inputs.filter((input) => !input.gamepad);
    const steering = hands.find(({ hand }) => hand === steeringHand(context));
    const jumping = hands.find(({ hand }) => hand === jumpingHand(context));
    const move = this.steer(steering?.selecting && !context.inMenu ? handPosition(steering) : null);
    this.pointingS = jumping && isPointing(jumping) ? this.pointingS + seconds : 0;
    this.togetherS =
      steering && jumping && arePinchedTogether(steering, jumping) ? this.togetherS + seconds : 0;
    if (hands.length === 0 && !this.tracking.expectsPinches) return null;

    const held: Action[] = [];
    if (jumping?.selecting) held.push('jump');
    if (this.crouching) held.push('crouch');
    if (this.pointingS >= POINT_S) held.push('fire');
    if (this.togetherS >= PAUSE.holdS) held.push('pause');
    const aim = jumping?.ray ? { ray: jumping.ray } : undefined;
    return { move, held, aim, pointers: pointersOf(hands, isFist) };
  }

  promptFor(action: Prompted, settings: ControlSettings): string | null {
    const prompts: Partial<Record<Prompted, string>> = {
      move: `Pinch and drag your ${steeringHand(settings)} hand`,
      jump: `Pinch your ${jumpingHand(settings)} hand`,
      crouch: `Lower your pinched ${steeringHand(settings)} hand`,
      fire: `Point your ${jumpingHand(settings)} finger`,
      pause: 'Pinch both hands and hold them together',
      confirm: 'Pinch',
    };
    return prompts[action] ?? null;
  }

  release(): void {
    this.steer(null);
    this.pointingS = this.togetherS = 0;
  }

  /** The stick's centre trails a hand that goes too far, so turning back is always a short move. */
  private steer(pinch: Vec3 | null): Stick {
    if (!pinch) {
      [this.stickCentre, this.crouching] = [null, false];
      return [0, 0];
    }
    const [x, y, z] = subtract(pinch, this.stickCentre ?? pinch);
    const shorten = Math.min(1, FULL_DRAG_M / flatLength(x, z));
    const drag: Vec3 = [x * shorten, clamp(y, -1.25 * CROUCH_M.down, 0), z * shorten];
    this.stickCentre = subtract(pinch, drag);
    this.crouching = -drag[1] > (this.crouching ? CROUCH_M.up : CROUCH_M.down);
    const [right, , back] = turnByYaw(drag, -this.tracking.headYaw);
    return applyDeadZone([right / FULL_DRAG_M, -back / FULL_DRAG_M]);
  }
}

function arePinchedTogether(one: Tracked, other: Tracked): boolean {
  const [here, there] = [one, other].map((hand) => hand.grip ?? hand.joints?.index.tip ?? hand.ray?.origin);
  return one.selecting && other.selecting && !!here && !!there && distance(here, there) < PAUSE.apartM;
}
