import { turnByYaw } from '../../math/pose';
import { clamp, distance, flatLength, subtract, type Vec3 } from '../../math/vector';
import { jumpingHand, steeringHand } from '../device';
import type { ControlSettings, Device, DeviceContext, Prompted, Reading } from '../device';
import type { Action, Reach, Stick } from '../frame';
import { HandPress } from '../hand-press';
import { applyDeadZone, stickLength } from '../stick';
import { handPosition, isFist, isPointing } from './gestures';
import { isController, pointersOf, reachOf, type Tracked, type Tracking } from './tracked';

/** A drag of this length is a fully pushed stick. */
const FULL_DRAG_M = 0.06;
/** How far the steering hand is lowered to crouch, and how far it may still be lowered when standing again. */
const CROUCH_M = { down: 0.08, up: 0.05 };
/**
 * While the other hand has work, a flick of the steering hand up by the first height jumps, until it is back under
 * the second. The height that it is measured from follows the hand, so that a slow drift does not.
 */
const FLICK = { upM: 0.035, downM: 0.015, lagS: 0.5 };
/** Fingers pass through a point on their way to other shapes. */
const POINT_S = 0.15;
const PAUSE = { apartM: 0.14, holdS: 0.6 };

const AT_CENTRE: Stick = [0, 0];

/** Bare hands: one pinches and drags an invisible stick, the other pinches to jump, points to fire, and helps. */
export class Hands implements Device {
  readonly kind = 'hands';
  private stickCentre: Vec3 | null = null;
  private move: Stick = [0, 0];
  private crouching = false;
  private isFlicked = false;
  private restY: number | null = null;
  private readonly presses = { left: new HandPress(), right: new HandPress() };
  private pointingS = 0;
  private togetherS = 0;

  constructor(private readonly tracking: Tracking) {}

  read(context: DeviceContext, seconds: number): Reading | null {
    if (!this.tracking.expectsPinches && this.tracking.inputs.every(isController))
      return this.putAway(context);
    const hands = this.tracking.inputs.filter((input) => !input.gamepad);
    const steering = hands.find(({ hand }) => hand === steeringHand(context));
    const jumping = hands.find(({ hand }) => hand === jumpingHand(context));
    const pinchesOn = (hand: Tracked | undefined): boolean =>
      !!hand?.selecting && !this.presses[hand.hand].isTaken;
    const reaches = this.reachesOf(steering, jumping, context);
    const pinch = steering && pinchesOn(steering) && !context.inMenu ? handPosition(steering) : null;
    const move = (this.move = this.steer(pinch, context.handWork?.hasWork ? seconds : Infinity));
    this.pointingS = jumping && isPointing(jumping) ? this.pointingS + seconds : 0;
    this.togetherS =
      steering && jumping && arePinchedTogether(steering, jumping) ? this.togetherS + seconds : 0;

    const held: Action[] = [];
    if (pinchesOn(jumping) || this.isFlicked) held.push('jump');
    if (this.crouching) held.push('crouch');
    if (this.pointingS >= POINT_S) held.push('fire');
    if (this.togetherS >= PAUSE.holdS) held.push('pause');
    const aim = jumping?.ray ? { ray: jumping.ray } : undefined;
    return { move, held, aim, pointers: pointersOf(hands, isFist), reaches };
  }

  promptFor(action: Prompted, settings: ControlSettings): string | null {
    const prompts: Partial<Record<Prompted, string>> = {
      move: `Pinch and drag your ${steeringHand(settings)} hand`,
      jump: `Pinch your ${jumpingHand(settings)} hand`,
      crouch: `Lower your pinched ${steeringHand(settings)} hand`,
      fire: `Point your ${jumpingHand(settings)} finger`,
      pause: 'Pinch both hands and hold them together',
      confirm: 'Pinch',
      hand: 'Pinch',
      jumpWhileHelping: `Flick your pinched ${steeringHand(settings)} hand up`,
    };
    return prompts[action] ?? null;
  }

  release(): void {
    this.steer(null, 0);
    this.pointingS = this.togetherS = 0;
  }

  private putAway(context: DeviceContext): null {
    this.release();
    this.move = AT_CENTRE;
    this.presses.left.follow(false, undefined, context);
    this.presses.right.follow(false, undefined, context);
    return null;
  }

  /**
   * A ray sweeps over much by chance, so a pinch takes from afar only with the jumping hand, and only while the
   * hero is not being steered. A hand that steers does not help.
   */
  private reachesOf(
    steering: Tracked | undefined,
    jumping: Tracked | undefined,
    context: DeviceContext,
  ): Reach[] {
    const reaches: Reach[] = [];
    for (const [side, tracked] of [
      [jumpingHand(context), jumping],
      [steeringHand(context), steering],
    ] as const) {
      const press = this.presses[side];
      const reach = tracked && reachOf(tracked);
      const mayPoint = tracked === jumping && (press.isTaken || stickLength(this.move) === 0);
      if (reach && mayPoint) reach.alsoTakes = 'toys';
      else if (reach) reach.aim = undefined;
      press.follow(!!tracked?.selecting, reach, context);
      if (!reach || (tracked === steering && tracked.selecting && !press.isTaken)) continue;
      reach.isClosed = press.isTaken || isFist(tracked);
      reaches.push(reach);
    }
    return reaches;
  }

  /**
   * The stick's centre trails a hand that goes too far, so turning back is always a short move. It rises as far as
   * it can in `risingS`, which is endless where there are no flicks.
   */
  private steer(pinch: Vec3 | null, risingS: number): Stick {
    if (!pinch) {
      this.stickCentre = this.restY = null;
      this.crouching = this.isFlicked = false;
      return AT_CENTRE;
    }
    const [x, y, z] = subtract(pinch, this.stickCentre ?? pinch);
    const shorten = Math.min(1, FULL_DRAG_M / flatLength(x, z));
    const lift = Math.max(0, y) * Math.exp(-risingS / FLICK.lagS);
    const drag: Vec3 = [x * shorten, clamp(y, -1.25 * CROUCH_M.down, lift), z * shorten];
    this.stickCentre = subtract(pinch, drag);
    this.crouching = -drag[1] > (this.crouching ? CROUCH_M.up : CROUCH_M.down);
    this.followFlick(pinch[1], this.stickCentre[1], risingS);
    const [right, , back] = turnByYaw(drag, -this.tracking.headYaw);
    return applyDeadZone([right / FULL_DRAG_M, -back / FULL_DRAG_M]);
  }

  /** Coming up from a crouch is no flick. */
  private followFlick(y: number, centreY: number, seconds: number): void {
    const restY = this.crouching ? centreY : (this.restY ?? y);
    const liftM = (y - restY) * Math.exp(-seconds / (y > restY ? FLICK.lagS : FLICK.lagS / 2));
    this.restY = y - liftM;
    this.isFlicked = liftM > (this.isFlicked ? FLICK.downM : FLICK.upM);
  }
}

function arePinchedTogether(one: Tracked, other: Tracked): boolean {
  const [here, there] = [one, other].map((hand) => hand.grip ?? hand.joints?.index.tip ?? hand.ray?.origin);
  return one.selecting && other.selecting && !!here && !!there && distance(here, there) < PAUSE.apartM;
}
