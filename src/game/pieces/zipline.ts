import { bodyOf, sweep } from '../../hero/body';
import { canTakeHold, isLeaving, letGo, takeHold } from '../../hero/holding';
import { turnTowards } from '../../hero/steer';
import { BODY, RUN, STEP_S } from '../../hero/tuning';
import { turnByYaw, yawDirection } from '../../math/pose';
import { add, clamp, dot, length, raise, scale, subtract, type Vec3 } from '../../math/vector';
import type { Piece } from '../course';
import type { Behaviour, Play } from './behaviour';

export const ZIPLINE = {
  /** The feet hang this far under the line. */
  hangM: BODY.heightM + 0.03,
  topMPerS: 1.9,
  pullMPerS2: 2.2,
  brakeMPerS2: 3.5,
  /** The hero reaches the end at this speed, so that it drops just there. */
  endMPerS: 0.35,
  /** The hands catch the line from this far away. */
  catchM: 0.1,
  /** The last stretch cannot be caught, so a hero who jumps there is not taken for a ride of nothing. */
  tailM: 0.25,
} as const;

/** How fast a hero that has caught the line is drawn in under it. */
const SETTLE_MPERS = 1.2;

/** The point of the line that is so far, seen from above, from its high end. */
export function pointOnLine(
  { center, size, yaw }: Pick<Piece, 'center' | 'size' | 'yaw'>,
  alongM: number,
): Vec3 {
  return add(center, turnByYaw([0, size[1] * (0.5 - alongM / size[2]), size[2] / 2 - alongM], yaw));
}

const alongOf = ({ center, size, yaw }: Piece, feet: Vec3): number =>
  size[2] / 2 + dot(subtract(feet, center), yawDirection(yaw));

function release({ state: { hero }, events }: Play, index: number): void {
  letGo(hero);
  events.push({ type: 'release', piece: index });
}

/** A line from the top of its back, the +Z end, to the bottom of its front. The hero jumps up to it and slides down. */
export const zipline: Behaviour = {
  role: 'link',
  size: [0.04, 0.2, 1.5],
  solid: false,
  // The hands catch it from outside its thin box, which is further than a touch reaches.
  roam({ course, state: { hero }, intent, events }, index) {
    if (hero.support !== 'air' || !canTakeHold(hero, intent)) return;
    const piece = course.pieces[index];
    const alongM = alongOf(piece, hero.feet);
    const nearest = pointOnLine(piece, clamp(alongM, 0, piece.size[2] - ZIPLINE.tailM));
    if (length(subtract(raise(hero.feet, ZIPLINE.hangM), nearest)) > ZIPLINE.catchM) return;
    const speed = Math.max(ZIPLINE.endMPerS, dot(hero.velocity, yawDirection(piece.yaw)));
    takeHold(hero, 'line', index);
    hero.velocity = scale(yawDirection(piece.yaw), speed);
    events.push({ type: 'hold', piece: index });
  },
  carry(play, index) {
    const { course, state, intent, world, events } = play;
    const { hero } = state;
    const piece = course.pieces[index];
    const way = yawDirection(piece.yaw);
    if (isLeaving(hero, intent, events)) {
      // A leap keeps the line's speed, as it does a moving platform's.
      hero.carried = scale(way, Math.max(0, dot(hero.velocity, way) - RUN.speedMPerS));
      return release(play, index);
    }
    const alongM = alongOf(piece, hero.feet);
    const leftM = piece.size[2] - alongM;
    if (leftM <= 0) return release(play, index);
    const speed = Math.min(
      dot(hero.velocity, way) + ZIPLINE.pullMPerS2 * STEP_S,
      ZIPLINE.topMPerS,
      Math.sqrt(ZIPLINE.endMPerS * ZIPLINE.endMPerS + 2 * ZIPLINE.brakeMPerS2 * leftM),
    );
    const [here, next] = [alongM, alongM + speed * STEP_S].map((metres) => pointOnLine(piece, metres));
    const off = subtract(raise(here, -ZIPLINE.hangM), hero.feet);
    const settle = scale(off, Math.min(1, (SETTLE_MPERS * STEP_S) / (length(off) || 1)));
    const { feet, hit } = sweep(bodyOf(hero, world), hero.feet, add(subtract(next, here), settle));
    hero.feet = feet;
    hero.velocity = scale(way, speed);
    turnTowards(hero, way);
    if (hit) release(play, index);
  },
};
