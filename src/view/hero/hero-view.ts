import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Hero } from '../../hero/hero';
import { yawOf } from '../../math/pose';
import { subtract, type Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import { approach, pop } from '../draw/ease';
import { blendPoints, blendYaws, type Moment } from '../frame';
import { Acting } from './acting';
import { Figure } from './figure';
import type { HatName } from './hat-names';
import { HATS } from './hats';

const TURN_LAG_S = 0.03;
const WINNER_TURN_LAG_S = 0.15;
/** With no step for this long the game is paused or over, and nobody should run on the spot. */
const STOPPED_S = 0.15;
const APPEAR_S = { start: 0.7, respawn: 0.3 };

/** A figure that follows a hero. */
class Actor {
  readonly acting = new Acting();
  figure?: Figure;
  private facing: number | null = null;

  /** A winner turns to its audience. */
  draw(hero: Hero, feet: Vec3, elapsedS: number, size: number, audience?: Vec3): void {
    const facing = audience ? yawOf(subtract(audience, feet)) : hero.facing;
    this.facing = blendYaws(
      this.facing ?? facing,
      facing,
      approach(elapsedS, audience ? WINNER_TURN_LAG_S : TURN_LAG_S),
    );
    this.acting.follow(hero, audience !== undefined, elapsedS);
    this.figure?.show(this.acting, feet, this.facing, size);
  }
}

/** The hero and its ghost. */
export class HeroView {
  /** Settles when the model has loaded. The game runs the same without it. */
  readonly ready: Promise<void>;
  hat: HatName | null = null;
  private readonly hero = new Actor();
  private readonly ghost = new Actor();
  private appearS = APPEAR_S.start;
  private shownS = 0;
  private lastStep = 0;
  private sinceStepS = 0;

  constructor(root: TransformNode) {
    this.ready = this.load(root);
  }

  get isRunning(): boolean {
    return this.hero.acting.clip === 'run';
  }

  appear(how: keyof typeof APPEAR_S): void {
    this.appearS = APPEAR_S[how];
    this.shownS = 0;
  }

  draw({ frame, feet, eye, elapsedS }: Moment): void {
    const { current, ghost, blend = 1 } = frame;
    this.sinceStepS = current?.step === this.lastStep ? this.sinceStepS + elapsedS : 0;
    this.lastStep = current?.step ?? 0;
    const asShown = (hero: Hero): Hero =>
      this.sinceStepS > STOPPED_S ? { ...hero, velocity: [0, hero.velocity[1], 0] } : hero;
    if (current && feet) {
      this.shownS += elapsedS;
      const audience = current.outcome === 'finished' ? eye : undefined;
      this.hero.draw(asShown(current.hero), feet, elapsedS, pop(this.shownS / this.appearS), audience);
    } else this.hero.figure?.hide();
    if (ghost)
      this.ghost.draw(
        asShown(ghost.current),
        blendPoints(ghost.previous.feet, ghost.current.feet, blend),
        elapsedS,
        1,
      );
    else this.ghost.figure?.hide();
  }

  /** Call it after `draw`, which poses the head. */
  drawHat(brush: Brush, time: number): void {
    if (this.hat && this.hero.figure?.placeOnHead(brush)) HATS[this.hat](brush, time);
  }

  private async load(root: TransformNode): Promise<void> {
    const { loadPuppet } = await import('./load-puppet');
    const puppet = await loadPuppet(root.getScene());
    this.hero.figure = new Figure(root, puppet, ['outline', 'hero']);
    this.ghost.figure = new Figure(root, puppet, ['ghost']);
  }
}
