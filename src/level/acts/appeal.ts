// An act may get all that its level asks for, and still be dull or hard to follow.
import { flatDistance, type Vec3 } from '../../math/vector';
import type { Step } from '../bot/bot';
import { isAtFloor, TRUDGE_FROM_M } from '../plan/trudge';

/** Each metre of trudge takes so much from an act's appeal. */
const TRUDGE_COST_PER_M = 0.3;
/** So does each share of the way, short of this, for which the player need not turn their head. */
const EASY_VIEW = { share: 0.75, cost: 1 } as const;

/** An act with less appeal is laid again, in hope of better. */
export const GOOD_APPEAL = 0.8;

function longestTrudgeM(steps: Step[], start: Vec3): number {
  let [longestM, walkedM] = [0, 0];
  for (let step = 1; step < steps.length; step++) {
    const { feet } = steps[step];
    walkedM = isAtFloor(feet, start) ? walkedM + flatDistance(feet, steps[step - 1].feet) : 0;
    longestM = Math.max(longestM, walkedM);
  }
  return longestM;
}

/** 1 for an act that is all in plain view from its stand and has no long walk on the floor. `start` is on that floor. */
export const appealOf = (view: { sight: number; easyView: number }, steps: Step[], start: Vec3): number =>
  view.sight -
  EASY_VIEW.cost * Math.max(0, EASY_VIEW.share - view.easyView) -
  TRUDGE_COST_PER_M * Math.max(0, longestTrudgeM(steps, start) - TRUDGE_FROM_M);
