import { BUBBLE } from '../../game/blaster';
import type { Course } from '../../game/course';
import { handAtWork, NO_HELP } from '../../game/hands/at-work';
import { SIDES } from '../../game/hands/hand';
import type { HandUse } from '../../game/pieces/behaviour';
import type { GameState, Side } from '../../game/state';
import { addScaled, distance, subtract, type Vec3 } from '../../math/vector';
import { raycast } from '../../survey/queries/raycast';
import type { Survey } from '../../survey/types';
import type { Brush } from '../draw/brush';
import { RADIANS, smooth, wave } from '../draw/ease';
import type { Glows } from '../draw/glows';
import type { Shadows } from '../draw/shadows';
import { blendPoints, type Moment, type ShownHand } from '../frame';
import { COLORS } from '../palette';
import { CLOTHS } from './glove';
import { HandFigure, type HandGesture } from './hand-figure';
import { drawDots } from './print';

const HOLDING: Record<HandUse, HandGesture> = {
  palm: 'palm',
  shield: 'shield',
  handle: 'fist',
  shoot: 'open',
};
const gestureOf = (use: HandUse | undefined, isClosed: boolean): HandGesture =>
  use ? HOLDING[use] : isClosed ? 'fist' : 'open';
const TETHER = { gapM: 0.06, dotM: 0.012 };
const PLUMB = { gapM: 0.05, dotM: 0.011, deepestM: 2.5 };
const DOWN: Vec3 = [0, -1, 0];
const SHADOW: Vec3 = [0.18, 0.02, 0.18];
/** With no real hand this near, a glove swoops in for the winner's high five, after the hero's first cheer. */
const SWOOP = { realM: 0.7, afterS: 0.35, comesS: 0.45, staysS: 0.5, fromM: 0.6, toM: 0.1, aboveM: 0.23 };

/** The player's hands, and the ghost's. A real hand glows, and any other is a glove. */
export class HandsView {
  /** Where the player's hands are that have no work, for the hero to mind. */
  readonly free: Vec3[] = [];
  private readonly gloves = [new HandFigure(-1), new HandFigure(1)];
  private readonly ghostGloves = [new HandFigure(-1, CLOTHS.ghost), new HandFigure(1, CLOTHS.ghost)];
  private readonly guest = new HandFigure(-1);
  private readonly swoopAt: Vec3 = [0, 0, 0];
  private wonS = 0;

  constructor(
    private readonly brush: Brush,
    private readonly glows: Glows,
    private readonly shadows: Shadows,
  ) {}

  draw(moment: Moment, course: Course | null, survey: Survey | null): void {
    const { frame, eye, time, elapsedS } = moment;
    this.free.length = 0;
    for (let at = 0; at < SIDES.length; at++) {
      const side = SIDES[at];
      if (course && frame.current) this.put(side, moment, frame.current, course, survey);
      this.gloves[side].draw(this.brush, eye, time, elapsedS);
    }
    this.drawGhost(moment);
    this.wonS = frame.current?.outcome === 'finished' ? this.wonS + elapsedS : 0;
    if (this.wonS > 0) this.swoop(moment);
    this.guest.draw(this.brush, eye, time, elapsedS);
  }

  private put(side: Side, moment: Moment, current: GameState, course: Course, survey: Survey | null): void {
    const { previous = current, blend = 1, hands } = moment.frame;
    const shown = hands?.[side];
    const hand = current.outcome === 'playing' ? handAtWork(course, current, side) : null;
    if (!hand && !shown) return;
    const use = hand?.use;
    const now = hand && (use || !shown) && hand.at;
    const before = now && handAtWork(course, previous, side);
    const at = now ? blendPoints(before ? before.at : now, now, blend) : shown?.at;
    if (!at) return;
    if (!use) this.free.push(shown?.look === 'real' ? shown.at : at);
    if (shown?.look === 'real') return this.drawReal(shown, at, use, !!hand, moment.time);
    const isOffered = !use && shown?.look === 'offer';
    this.gloves[side].put(at, isOffered ? 'offered' : gestureOf(use, !!(shown ?? hand)?.isClosed));
    if (shown?.from) drawDots(this.glows, COLORS.cream, shown.from, at, TETHER, 0.8, (2 * moment.time) % 1);
    if (use === 'palm' || use === 'shield' || shown?.look === 'offer') this.showDepth(at, survey);
  }

  /** The player sees their own hand, so only what the game makes of it is drawn. */
  private drawReal(
    real: ShownHand,
    at: Vec3,
    use: HandUse | undefined,
    isInPlay: boolean,
    time: number,
  ): void {
    const { glows } = this;
    if (!isInPlay) return;
    glows.add('halo', use ? COLORS.sun : COLORS.cream, real.at, use ? 0.2 : 0.12, use ? 0.6 : 0.35);
    if (use === 'shield') {
      glows.add('pool', COLORS.sky, at, 0.44, 0.35);
      glows.add('ripple', COLORS.cream, at, 0.4 + 0.01 * wave(time), 0.9);
    }
    if (use && distance(real.at, at) > TETHER.gapM) drawDots(glows, COLORS.sun, real.at, at, TETHER, 1);
  }

  /** A shadow and a plumb line say what the hand is over, as they do for the hero. */
  private showDepth(at: Vec3, survey: Survey | null): void {
    this.shadows.cast(at, SHADOW, 0, Infinity, 1);
    const ground = survey && raycast(survey, at, DOWN, PLUMB.deepestM)?.point;
    if (!ground) return;
    drawDots(this.glows, COLORS.cream, at, ground, PLUMB, 0.8);
    ground[1] += 0.01;
    this.glows.add('ripple', COLORS.cream, ground, 0.12, 0.8);
  }

  /** A ghost's hands are gloves of its own colour, and its shots are shown too. */
  private drawGhost({ frame: { ghost, blend = 1 }, eye, time, elapsedS }: Moment): void {
    const { hands, bubbles } = ghost?.help ?? NO_HELP;
    for (let side = 0; side < SIDES.length; side++) {
      const hand = hands[side];
      if (ghost && hand) {
        // The ghost is drawn between two steps, and its palm must stay under it.
        const { previous, current } = ghost;
        const isAboard = hand.use === 'palm' && current.piece !== null;
        const at = isAboard ? addScaled(hand.at, subtract(previous.feet, current.feet), 1 - blend) : hand.at;
        this.ghostGloves[side].put(at, gestureOf(hand.use, hand.isClosed));
        this.glows.add('halo', COLORS.sky, at, 0.34, 0.4);
      }
      this.ghostGloves[side].draw(this.brush, eye, time, elapsedS);
    }
    for (let bubble = 0; bubble < bubbles.length; bubble++) {
      const center = bubbles[bubble];
      this.glows.add('bubble', COLORS.sky, center, 2 * BUBBLE.radiusM);
      this.glows.add('halo', COLORS.sky, center, 5 * BUBBLE.radiusM, 0.7);
    }
  }

  private swoop({ feet, eye }: Moment): void {
    const sinceS = this.wonS - SWOOP.afterS;
    if (!feet || sinceS < 0 || sinceS > SWOOP.comesS + SWOOP.staysS) return;
    if (!this.guest.isShown && this.free.some((hand) => distance(hand, feet) < SWOOP.realM)) return;
    const { swoopAt } = this;
    // It comes from the side of the hero's raised hand, and leaves its face in sight.
    const bearing = Math.atan2(eye[0] - feet[0], eye[2] - feet[2]) - 65 * RADIANS;
    const awayM = SWOOP.fromM + (SWOOP.toM - SWOOP.fromM) * smooth(sinceS / SWOOP.comesS);
    swoopAt[0] = feet[0] + awayM * Math.sin(bearing);
    swoopAt[1] = feet[1] + SWOOP.aboveM + 0.2 * (awayM - SWOOP.toM);
    swoopAt[2] = feet[2] + awayM * Math.cos(bearing);
    this.guest.put(swoopAt, 'raised');
    this.free.push(swoopAt);
  }
}
