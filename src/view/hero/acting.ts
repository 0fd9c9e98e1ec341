import type { Hero } from '../../hero/hero';
import { RUN } from '../../hero/tuning';
import { clamp, flatLength } from '../../math/vector';
import { approach, wobble } from '../draw/ease';
import { addPose, type ClipName, type Puppet } from './puppet';

const STILL_M_PER_S = 0.08;
const BLEND_S = 0.04;
const LANDING_S = 0.2;
const BLINK = { everyS: 3.3, forS: 0.13 };
/** A landing at this speed squashes the hero the most. */
const HARD_LANDING_M_PER_S = 3;

const speedOf = ({ velocity }: Hero): number => flatLength(velocity[0], velocity[2]);

function chooseClip(hero: Hero, sinceLandingS: number, hasWon: boolean): ClipName {
  const isMoving = speedOf(hero) > STILL_M_PER_S;
  if (hasWon) return 'cheer';
  if (hero.support === 'ledge') return hero.ledge?.hangSteps ? 'hang' : 'climb';
  if (hero.crouching) return isMoving ? 'crawl' : 'crouch';
  if (hero.support === 'air') return hero.velocity[1] > 0 ? 'jump' : 'fall';
  if (isMoving) return 'run';
  return sinceLandingS < LANDING_S ? 'land' : 'idle';
}

/** Follows a hero from frame to frame, and blends its clips into a pose. */
export class Acting {
  clip: ClipName = 'idle';
  /** Its height as a share of the usual. It grows thinner as it grows taller. */
  stretch = 1;
  private readonly playing = new Map<ClipName, { atS: number; share: number }>();
  private clockS = 0;
  private sinceLandingS = Infinity;
  private squash = 0;
  private fallSpeed = 0;

  follow(hero: Hero, hasWon: boolean, elapsedS: number): void {
    this.clockS += elapsedS;
    this.followLanding(hero, elapsedS);
    this.clip = chooseClip(hero, this.sinceLandingS, hasWon);
    const isFlying = this.clip === 'jump' || this.clip === 'fall';
    const target = isFlying
      ? 1 + Math.min(0.22, 0.08 * Math.abs(hero.velocity[1]))
      : 1 - this.squash * wobble(this.sinceLandingS);
    this.stretch += (target - this.stretch) * approach(elapsedS, 0.02);

    if (!this.playing.has(this.clip))
      this.playing.set(this.clip, { atS: 0, share: this.playing.size ? 0 : 1 });
    for (const [name, play] of this.playing) {
      const pace = name === 'run' ? clamp(speedOf(hero) / RUN.speedMPerS, 0.45, 1.2) : 1;
      if (name !== 'land') play.atS += pace * elapsedS;
      else if (name === this.clip) play.atS = this.sinceLandingS;
      play.share += (Number(name === this.clip) - play.share) * approach(elapsedS, BLEND_S);
      if (name !== this.clip && play.share < 0.005) this.playing.delete(name);
    }
  }

  /** How far open the eyes are, 0 to 1. */
  get eyesOpen(): number {
    return (this.clockS + BLINK.everyS / 2) % BLINK.everyS < BLINK.forS ? 0.12 : 1;
  }

  writePose(puppet: Puppet, pose: Float32Array): void {
    let total = 0;
    for (const { share } of this.playing.values()) total += share;
    pose.fill(0);
    for (const [name, { atS, share }] of this.playing) addPose(pose, puppet.clips[name], atS, share / total);
  }

  private followLanding(hero: Hero, elapsedS: number): void {
    this.sinceLandingS += elapsedS;
    if (hero.support !== 'air' && hero.support !== 'ledge' && this.fallSpeed > 0) {
      this.sinceLandingS = 0;
      this.squash = 0.42 * Math.min(1, this.fallSpeed / HARD_LANDING_M_PER_S);
    }
    this.fallSpeed = hero.support === 'air' ? -hero.velocity[1] : 0;
  }
}
