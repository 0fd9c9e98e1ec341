import { isGrounded, type Hero } from '../../hero/hero';
import { wrapDegrees } from '../../math/trig';
import { clamp, distance, flatDistance, flatLength, type Vec3 } from '../../math/vector';
import { approach, RADIANS } from '../draw/ease';
import { blendYaws } from '../frame';
import { Fondness, type Fond } from './fondness';

export const STILL_M_PER_S = 0.08;
/** After standing still for so long, it looks round at the player, turns to face them, and waves, which it then repeats. */
const BORED = { lookS: 0.7, turnS: 2.4, waveS: 3, againS: 9 };
const WAVE_S = 1.6;
/** A player who leans in this near is waved at. They must draw back further before it happens again. */
const NEAR_M = { comes: 0.6, leaves: 0.85 };
const TEETER = { afterS: 0.12, forS: 2.25 };
/** How far the head turns on the body, in degrees. */
const NECK = { round: 70, up: 38, down: 15, lagS: 0.12 };
const HEAD_M = 0.16;
const OVERHEAD_M = 0.14;
const FOND_AFTER_S = 0.25;
const NO_HANDS: Vec3[] = [];
const TURN_LAG_S = { playing: 0.03, noticing: 0.15 };

/** What is round a hero. */
export interface Surroundings {
  /** The player's. */
  eye: Vec3;
  hands?: readonly Vec3[];
  hasWon: boolean;
  isOnIce: boolean;
  /** The yaw towards a drop at these feet, or null. It casts rays, so it is asked once for each place. */
  findDrop(feet: Vec3): number | null;
}

export type Gesture = 'dance' | 'greet' | 'teeter' | 'skate' | Fond | null;

/** What a hero does of its own accord. None of it reaches the game, and it stops the moment that the hero moves. */
export class Attention {
  gesture: Gesture = null;
  /** The yaw that its body is drawn at. */
  facing = 0;
  /** Its head's turn on its body, in degrees. Positive pitch looks down. */
  readonly gaze = { yaw: 0, pitch: 0 };
  readonly fondness = new Fondness();
  private isNew = true;
  private stillS = 0;
  private sinceNearS = Infinity;
  private isNear = false;
  private drop: { at: Vec3; yaw: number | null } | null = null;

  follow(hero: Hero, feet: Vec3, around: Surroundings, elapsedS: number): void {
    const { hasWon, isOnIce } = around;
    const { fondness } = this;
    const isMoving = flatLength(hero.velocity[0], hero.velocity[2]) > STILL_M_PER_S;
    const isStill = isGrounded(hero) && !hero.crouching && !isMoving;
    this.stillS = isStill ? this.stillS + elapsedS : 0;
    fondness.follow(around.hands ?? NO_HANDS, feet, this.stillS > FOND_AFTER_S, hasWon, elapsedS);
    const hand = fondness.gesture && fondness.hand;
    const { eye } = around;
    this.sinceNearS += elapsedS;
    const wasNear = this.isNear;
    this.isNear = isStill && distance(eye, feet) < (wasNear ? NEAR_M.leaves : NEAR_M.comes);
    if (this.isNear && !wasNear) this.sinceNearS = -BORED.lookS / 2;

    const dropYaw = hand ? null : this.findDrop(hero, around);
    const boredS = this.stillS - BORED.waveS;
    const isGreeting =
      (this.isNear && this.sinceNearS >= 0 && this.sinceNearS < WAVE_S) ||
      (boredS >= 0 && boredS % BORED.againS < WAVE_S);
    if (hand) this.gesture = fondness.gesture;
    else if (hasWon) this.gesture = 'dance';
    else if (dropYaw !== null) this.gesture = 'teeter';
    else this.gesture = isGreeting ? 'greet' : isOnIce && isMoving && !hero.crouching ? 'skate' : null;

    // With a hand right over it, it looks at whose hand that is.
    const minded = hand && !hasWon && flatDistance(hand, feet) > OVERHEAD_M ? hand : eye;
    const toEye = Math.atan2(feet[0] - minded[0], feet[2] - minded[2]) / RADIANS;
    const facesPlayer =
      hasWon ||
      !!hand ||
      (dropYaw === null && (this.stillS > BORED.turnS || (this.isNear && this.sinceNearS >= 0)));
    const facing = facesPlayer ? toEye : (dropYaw ?? hero.facing);
    const lagS = facesPlayer || dropYaw !== null ? TURN_LAG_S.noticing : TURN_LAG_S.playing;
    this.facing = this.isNew ? facing : blendYaws(this.facing, facing, approach(elapsedS, lagS));
    this.isNew = false;

    const looks = dropYaw === null && (facesPlayer || this.stillS > BORED.lookS);
    const rise = Math.atan2(minded[1] - feet[1] - HEAD_M, flatDistance(minded, feet)) / RADIANS;
    const yaw = clamp(wrapDegrees(toEye - this.facing), -NECK.round, NECK.round);
    const pitch = clamp(-rise, -NECK.up, NECK.down);
    const share = approach(elapsedS, NECK.lagS);
    // A dancer's own steps already lift its head.
    this.gaze.yaw += ((looks ? yaw : 0) - this.gaze.yaw) * share;
    this.gaze.pitch += ((looks ? pitch * (hasWon ? 0.5 : 1) : 0) - this.gaze.pitch) * share;
  }

  private findDrop({ feet, support }: Hero, around: Surroundings): number | null {
    if (support !== 'room' || this.stillS < TEETER.afterS || this.stillS > TEETER.forS) return null;
    if (!this.drop || distance(this.drop.at, feet) > 0.005)
      this.drop = { at: [...feet], yaw: around.findDrop(feet) };
    return this.drop.yaw;
  }
}
