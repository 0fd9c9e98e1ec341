import { isGrounded, type Hero } from '../../hero/hero';
import { RUN } from '../../hero/tuning';
import { clamp, flatLength, length } from '../../math/vector';
import { approach, wobble } from '../draw/ease';
import { STILL_M_PER_S, type Gesture } from './attention';
import { danceAt, leapAt, NO_STUNT } from './dance';
import { FIVE } from './fondness';
import { addPose, type ClipName, type Puppet } from './puppet';

const SCRAMBLE_M_PER_S = 0.6;
const BLEND_S = 0.04;
const LANDING_S = 0.2;
const BLINK = { everyS: 3.3, forS: 0.13 };
/** A landing at this speed squashes the hero the most. */
const HARD_LANDING_M_PER_S = 3;

const ONE_HANDED: ClipName[] = ['idle', 'run', 'jump', 'fall', 'land', 'skate', 'greet', 'five'];

const speedOf = ({ velocity }: Hero): number => flatLength(velocity[0], velocity[2]);

function chooseClip(hero: Hero, sinceLandingS: number, gesture: Exclude<Gesture, 'dance'>): ClipName {
  const isMoving = speedOf(hero) > STILL_M_PER_S;
  if (gesture) return gesture;
  if (hero.support === 'climb') return 'scramble';
  if (hero.support === 'line') return 'ride';
  if (hero.support === 'ledge') return hero.ledge?.hangSteps ? 'hang' : 'climb';
  if (hero.crouching) return isMoving ? 'crawl' : 'crouch';
  if (hero.support === 'air') return hero.velocity[1] > 0 ? 'jump' : 'fall';
  if (isMoving) return 'run';
  return sinceLandingS < LANDING_S ? 'land' : 'idle';
}

/** How fast a clip plays, so that feet and hands keep time with the ground. */
function paceOf(clip: ClipName, hero: Hero): number {
  if (clip === 'scramble') return Math.min(1.2, length(hero.velocity) / SCRAMBLE_M_PER_S);
  return clip === 'run' || clip === 'skate' ? clamp(speedOf(hero) / RUN.speedMPerS, 0.45, 1.2) : 1;
}

/** Follows a hero from frame to frame, and blends its clips into a pose. */
export class Acting {
  clip: ClipName = 'idle';
  /** Its height as a share of the usual. It grows thinner as it grows taller. */
  stretch = 1;
  stunt = NO_STUNT;
  /** How far its left hand is free to hold something out, 0 to 1. */
  freeHand = 1;
  private readonly playing: { name: ClipName; atS: number; share: number }[] = [];
  private clockS = 0;
  private dancedS = 0;
  private sinceLandingS = Infinity;
  private squash = 0;
  private fallSpeed = 0;

  /** `sinceLeapS` is the time since it leapt for a high five. */
  follow(hero: Hero, gesture: Gesture, elapsedS: number, sinceLeapS = Infinity): void {
    this.clockS += elapsedS;
    this.followLanding(hero, elapsedS);
    this.dancedS = gesture === 'dance' ? this.dancedS + elapsedS : 0;
    if (gesture === 'dance') ({ clip: this.clip, stunt: this.stunt } = danceAt(this.dancedS));
    else {
      this.clip = chooseClip(hero, this.sinceLandingS, gesture);
      this.stunt = NO_STUNT;
    }
    if (sinceLeapS < FIVE.leapS) this.stunt = leapAt(sinceLeapS / FIVE.leapS);
    const isFree = gesture !== 'dance' && ONE_HANDED.includes(this.clip);
    this.freeHand += (Number(isFree) - this.freeHand) * approach(elapsedS, BLEND_S);
    const isFlying = this.clip === 'jump' || this.clip === 'fall';
    const target = isFlying
      ? 1 + Math.min(0.22, 0.08 * Math.abs(hero.velocity[1]))
      : 1 - this.squash * wobble(this.sinceLandingS);
    this.stretch += (target - this.stretch) * approach(elapsedS, 0.02);

    this.blendClips(hero, elapsedS);
  }

  /** How far open the eyes are, 0 to 1. */
  get eyesOpen(): number {
    return (this.clockS + BLINK.everyS / 2) % BLINK.everyS < BLINK.forS ? 0.12 : 1;
  }

  writePose(puppet: Puppet, pose: Float32Array): void {
    const { playing } = this;
    let total = 0;
    for (let at = 0; at < playing.length; at++) total += playing[at].share;
    pose.fill(0);
    for (let at = 0; at < playing.length; at++)
      addPose(pose, puppet.clips[playing[at].name], playing[at].atS, playing[at].share / total);
  }

  /** Fades the present clip in and the others out, and drops those that have faded. */
  private blendClips(hero: Hero, elapsedS: number): void {
    const { playing, clip } = this;
    let isPlaying = false;
    for (let at = 0; at < playing.length; at++) isPlaying ||= playing[at].name === clip;
    if (!isPlaying) playing.push({ name: clip, atS: 0, share: playing.length ? 0 : 1 });
    const fade = approach(elapsedS, BLEND_S);
    for (let at = playing.length - 1; at >= 0; at--) {
      const play = playing[at];
      if (play.name !== 'land') play.atS += paceOf(play.name, hero) * elapsedS;
      else if (play.name === clip) play.atS = this.sinceLandingS;
      play.share += (Number(play.name === clip) - play.share) * fade;
      if (play.name !== clip && play.share < 0.005) playing.splice(at, 1);
    }
  }

  private followLanding(hero: Hero, elapsedS: number): void {
    this.sinceLandingS += elapsedS;
    if (isGrounded(hero) && this.fallSpeed > 0) {
      this.sinceLandingS = 0;
      this.squash = 0.42 * Math.min(1, this.fallSpeed / HARD_LANDING_M_PER_S);
    }
    this.fallSpeed = hero.support === 'air' ? -hero.velocity[1] : 0;
  }
}
