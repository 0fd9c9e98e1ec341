import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { isOnIce } from '../../game/acts';
import type { Course } from '../../game/course';
import type { GameState } from '../../game/state';
import type { Hero } from '../../hero/hero';
import { distance, flatLength, type Vec3 } from '../../math/vector';
import type { Survey } from '../../survey/types';
import type { Brush } from '../draw/brush';
import { approach, pop, smooth, wave } from '../draw/ease';
import type { Glows } from '../draw/glows';
import { blendPoints, type Moment } from '../frame';
import { Acting } from './acting';
import { Attention, type Surroundings } from './attention';
import { Figure } from './figure';
import type { Fondness } from './fondness';
import { dropBeside } from './ground-below';
import type { HatName } from './hat-names';
import { HATS } from './hats';
import { drawLantern, drawWisp } from './lantern';
import { loadPuppet } from './load-puppet';
import type { ClipName } from './puppet';

/** A lantern trails by this many degrees for each metre a second. */
const SWING = { trail: 32, lagS: 0.1 };
/** With no step for this long the game is paused or over, and nobody should run on the spot. */
const STOPPED_S = 0.15;
const APPEAR_S = { start: 0.7, respawn: 0.3 };
const ENCORE_S = 4;
const AT_GOAL_M = 0.45;

interface ShownGhost {
  hero: Hero;
  feet: Vec3;
  /** Since its run ended. */
  goneS: number;
}

/** A figure that follows a hero. */
class Actor {
  readonly acting = new Acting();
  readonly attention = new Attention();
  figure?: Figure;

  draw(
    hero: Hero,
    feet: Vec3,
    around: Surroundings,
    elapsedS: number,
    size: number,
    hasLantern: boolean,
  ): void {
    const { acting, attention } = this;
    attention.follow(hero, feet, around, elapsedS);
    acting.follow(hero, attention.gesture, elapsedS, attention.fondness.sinceLeapS);
    this.figure?.show(acting, attention, feet, size, hasLantern);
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
  private swing = 0;
  private shownGhost: ShownGhost | null = null;
  /** What the frame in hand shows. */
  private course: Course | null = null;
  private survey: Survey | null = null;
  private state: GameState | undefined;
  private readonly around: Surroundings = {
    eye: [0, 0, 0],
    hands: undefined,
    hasWon: false,
    isOnIce: false,
    findDrop: (at) =>
      this.course && this.state ? dropBeside(at, this.state, this.course.pieces, this.survey) : null,
  };

  constructor(
    root: TransformNode,
    private readonly brush: Brush,
    private readonly glows: Glows,
  ) {
    this.ready = this.load(root);
  }

  /** What the hero is doing. */
  get clip(): ClipName {
    return this.hero.acting.clip;
  }

  /** How it is answering the player's hands. */
  get fondness(): Fondness {
    return this.hero.attention.fondness;
  }

  appear(how: keyof typeof APPEAR_S): void {
    this.appearS = APPEAR_S[how];
    this.shownS = 0;
    if (how === 'start') this.shownGhost = null;
  }

  draw(moment: Moment, course: Course | null, survey: Survey | null, hands: readonly Vec3[]): void {
    const {
      frame: { current },
      feet,
      eye,
      elapsedS,
      time,
    } = moment;
    this.sinceStepS = current?.step === this.lastStep ? this.sinceStepS + elapsedS : 0;
    this.lastStep = current?.step ?? 0;
    this.course = course;
    this.survey = survey;
    this.state = current;
    const isDark = course?.theme === 'night';
    if (current && feet) {
      this.shownS += elapsedS;
      const hero = this.asShown(current.hero);
      const size = pop(this.shownS / this.appearS);
      const { figure, acting, attention } = this.hero;
      this.hero.draw(
        hero,
        feet,
        this.surround(hero, eye, current.outcome === 'finished', hands),
        elapsedS,
        size,
        isDark,
      );
      const trail = -SWING.trail * Math.min(1, flatLength(hero.velocity[0], hero.velocity[2]));
      this.swing +=
        (trail * (1 + 0.4 * wave(3 * time)) + 5 * wave(0.6 * time) - this.swing) *
        approach(elapsedS, SWING.lagS);
      if (isDark && figure)
        drawLantern(this.brush, this.glows, figure.hook(acting.freeHand), {
          facing: attention.facing,
          swing: this.swing,
          size,
          time,
        });
    } else this.hero.figure?.hide();
    const shown = this.followGhost(moment, course);
    if (shown) {
      const { figure, acting } = this.ghost;
      const size = smooth((ENCORE_S - shown.goneS) / APPEAR_S.respawn);
      this.ghost.draw(
        this.asShown(shown.hero),
        shown.feet,
        this.surround(shown.hero, eye, shown.goneS > 0),
        elapsedS,
        size,
        isDark,
      );
      if (isDark && figure && size === 1) drawWisp(this.glows, figure.hook(acting.freeHand));
    } else this.ghost.figure?.hide();
  }

  /** Call it after `draw`, which poses the head. */
  drawHat(brush: Brush, time: number): void {
    if (this.hat && this.hero.figure?.placeOnHead(brush)) HATS[this.hat](brush, time);
  }

  private asShown(hero: Hero): Hero {
    if (this.sinceStepS <= STOPPED_S) return hero;
    return { ...hero, velocity: [0, hero.support === 'climb' ? 0 : hero.velocity[1], 0] };
  }

  /** The next call reuses it. */
  private surround(hero: Hero, eye: Vec3, hasWon: boolean, hands?: readonly Vec3[]): Surroundings {
    const { around, course, state } = this;
    around.eye = eye;
    around.hands = hands;
    around.hasWon = hasWon;
    around.isOnIce = !!course && isOnIce(course, { act: state?.act ?? 0, hero });
    return around;
  }

  /** A ghost's run ends at the goal. If it got there first, it stays a moment to dance. */
  private followGhost(
    { frame: { current, ghost, blend = 1 }, elapsedS }: Moment,
    course: Course | null,
  ): ShownGhost | null {
    if (ghost) {
      const feet = blendPoints(ghost.previous.feet, ghost.current.feet, blend);
      return (this.shownGhost = { hero: ghost.current, feet, goneS: 0 });
    }
    const last = this.shownGhost;
    const hasWon =
      last &&
      course?.pieces.some(({ kind, center }) => kind === 'goal' && distance(center, last.feet) < AT_GOAL_M);
    if (!hasWon || current?.outcome !== 'playing' || (last.goneS += elapsedS) > ENCORE_S)
      this.shownGhost = null;
    return this.shownGhost;
  }

  private async load(root: TransformNode): Promise<void> {
    const puppet = await loadPuppet();
    this.hero.figure = new Figure(root, puppet, ['outline', 'hero']);
    this.ghost.figure = new Figure(root, puppet, ['ghost']);
  }
}
