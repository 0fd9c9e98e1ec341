import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Course } from '../../game/course';
import type { Pose } from '../../math/pose';
import { distance, type Vec3 } from '../../math/vector';
import { BODY } from '../../survey/body-size';
import { approach, smooth, wave } from '../draw/ease';
import type { Glows } from '../draw/glows';
import { above } from '../draw/scratch';
import type { ViewSpan } from '../draw/sight';
import type { Moment } from '../frame';
import { COLORS } from '../palette';
import { Arrows } from './arrows';
import { StandMark } from './stand-mark';
import { nextTarget, type Target } from './target';

/** The pin flies from one target to the next, so that the eye can follow it. */
const PIN_LAG_S = 0.07;
/** The pin shrinks away over this distance, so that it never hides the hero. */
const NEAR_HERO_M = { gone: 0.12, whole: 0.3 };
const RING = { acrossM: 0.17, offGroundM: 0.012 };
/** A pin beyond this share of the view is half cut off, so it gets an arrow too. */
const PLAIN_SHARE = 0.9;
/** A stand's mark that is fainter than this is on its way out, and gets no arrow. */
const CALLING_OPACITY = 0.9;

/** Shows the player the way: a pin on the next foothold, the mark of the act's stand, and arrows to what is out of view. */
export class Guides {
  private readonly arrows: Arrows;
  private readonly standMark: StandMark;
  private readonly within: ViewSpan = [NaN, NaN];
  private pinned: Vec3 | null = null;

  constructor(
    root: TransformNode,
    private readonly glows: Glows,
  ) {
    this.arrows = new Arrows(root);
    this.standMark = new StandMark(root, glows);
  }

  /** One arrow at a time: a player who has lost the hero needs that first, and the stand can wait. */
  draw(course: Course, moment: Moment, eye: Pose, span: ViewSpan): void {
    const { frame, feet, time } = moment;
    const { current, stand } = frame;
    if (!feet || current?.outcome !== 'playing') return;
    const target = nextTarget(course, current);
    if (target && target.kind !== 'goal') this.pin(target, moment, feet, eye);
    if (stand) this.standMark.draw(stand, eye.position, wave(time));
    if (this.arrows.point('hero', above(feet, BODY.heightM / 2), eye, span, time)) return;
    const { within } = this;
    within[0] = PLAIN_SHARE * span[0];
    within[1] = PLAIN_SHARE * span[1];
    const to = target?.kind === 'goal' ? 'goal' : 'foothold';
    if (target && this.arrows.point(to, target.point, eye, within, time)) return;
    if (stand && stand.opacity > CALLING_OPACITY) this.arrows.point('stand', stand.stand, eye, span, time);
  }

  flush(): void {
    this.arrows.flush();
    this.standMark.flush();
  }

  private pin({ kind, point }: Target, { time, elapsedS }: Moment, feet: Vec3, eye: Pose): void {
    const pinned = (this.pinned ??= [...point]);
    const share = time === 0 ? 1 : approach(elapsedS, PIN_LAG_S);
    for (let axis = 0; axis < 3; axis++) pinned[axis] += (point[axis] - pinned[axis]) * share;
    const { gone, whole } = NEAR_HERO_M;
    this.arrows.pin(pinned, eye, time, smooth((distance(pinned, feet) - gone) / (whole - gone)));
    if (kind !== 'foothold') return;
    const acrossM = RING.acrossM * (1 + 0.08 * wave(1.2 * time));
    this.glows.add('ripple', COLORS.cream, above(point, RING.offGroundM), acrossM);
  }
}
