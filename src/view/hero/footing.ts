import type { Piece } from '../../game/course';
import type { GameState } from '../../game/state';
import { raise, type Vec3 } from '../../math/vector';
import type { Survey } from '../../survey/types';
import { setUniform } from '../draw/material';
import { xyz } from '../draw/scratch';
import { blendPoints, type Frame } from '../frame';
import { groundBelow } from './ground-below';

/** Play stops at the goal, often in mid-jump. A winner this near the ground drifts down to cheer on it. */
const SETTLE = { mostM: 0.5, speedMPerS: 0.7 };

/** Where the hero is drawn, and the ground under it that takes its shadow. */
export class Footing {
  readonly uniforms = { heroGround: [0, 0, 0, -1] };
  feet: Vec3 | null = null;
  groundY: number | null = null;
  private settledM = 0;

  update(
    { current, previous = current, blend = 1 }: Frame,
    pieces: Piece[],
    survey: Survey | null,
    elapsedS: number,
  ): void {
    this.feet = this.groundY = null;
    setUniform(this.uniforms.heroGround, xyz(0, 0, 0), -1);
    if (!current || !previous) return;
    const feet = blendPoints(previous.hero.feet, current.hero.feet, blend);
    const groundY = groundBelow(feet, current, pieces, survey);
    this.feet = groundY === null ? feet : this.settle(feet, feet[1] - groundY, current, elapsedS);
    this.groundY = groundY;
    if (groundY === null) return;
    setUniform(this.uniforms.heroGround, xyz(feet[0], groundY, feet[2]), Math.max(0, this.feet[1] - groundY));
  }

  private settle(feet: Vec3, heightM: number, { outcome }: GameState, elapsedS: number): Vec3 {
    const settles = outcome === 'finished' && heightM < SETTLE.mostM;
    this.settledM = settles ? Math.min(heightM, this.settledM + SETTLE.speedMPerS * elapsedS) : 0;
    return settles ? raise(feet, -this.settledM) : feet;
  }
}
