// What a hand can go to, and which of those a pointer or a stick means.
import type { Track } from '../../../game/course';
import { handPlaces } from '../../../game/hands/places';
import type { HandUse } from '../../../game/pieces/behaviour';
import { PIECE_KINDS, roleOf } from '../../../game/pieces/kinds';
import { isPresent, type Shot } from '../../../game/state';
import { isGrounded } from '../../../hero/hero';
import { distance, flatLength, raise, type Vec3 } from '../../../math/vector';
import type { HandScene } from './scene';
import { distanceToTrack, missOf, pointAlong, shareUnder } from './tracks';

export interface Target extends Track {
  use: HandUse | 'flick' | 'toy' | 'pat';
  /** -1 for the hero. */
  piece: number;
  at: Vec3;
}

/** A pointer picks what it misses by no more than `leastM`, or by `slope` for each metre away if that is more. */
const PICK: Record<Target['use'], { leastM: number; slope: number }> = {
  handle: { leastM: 0.13, slope: 0.06 },
  palm: { leastM: 0.15, slope: 0.06 },
  shield: { leastM: 0.18, slope: 0.06 },
  shoot: { leastM: 0.2, slope: 0.07 },
  flick: { leastM: 0.1, slope: 0.04 },
  toy: { leastM: 0.07, slope: 0.025 },
  pat: { leastM: 0.08, slope: 0 },
};
/** A stick takes a piece's place from any distance, and other things only this near to the hero. */
const BESIDE_HERO_M = 0.5;
const HEAD_M = 0.18;
const STILL_M_PER_S = 0.08;

const spot = (use: Target['use'], piece: number, at: Vec3): Target => ({ use, piece, at, from: at, to: at });

/** An open hand is of use anywhere along such a track. */
export const isOpenHanded = ({ use }: Target): boolean => use === 'palm' || use === 'shield';
export const isWork = (target: Target): boolean => target.use === 'handle' || isOpenHanded(target);

export function targetsIn({ course, state, toyPoses }: HandScene): Target[] {
  const targets: Target[] = handPlaces(course, state);
  const { feet, velocity } = state.hero;
  for (let index = 0; index < course.pieces.length; index++) {
    const piece = course.pieces[index];
    const now = state.pieces[index];
    if (isPresent(now) && roleOf(piece) === 'hazard' && PIECE_KINDS[piece.kind].shot)
      targets.push(spot('flick', index, now.center));
  }
  for (let at = 0; at < toyPoses.length; at++)
    targets.push(spot('toy', toyPoses[at].piece, toyPoses[at].position));
  if (isGrounded(state.hero) && flatLength(velocity[0], velocity[2]) < STILL_M_PER_S)
    targets.push(spot('pat', -1, raise(feet, HEAD_M)));
  return targets;
}

function leastBy(targets: readonly Target[], costOf: (target: Target) => number): Target | undefined {
  let best: Target | undefined;
  let least = Infinity;
  for (let at = 0; at < targets.length; at++) {
    const target = targets[at];
    const cost = costOf(target);
    if (cost >= least) continue;
    best = target;
    least = cost;
  }
  return best;
}

/** A piece's work comes before play, so that a hero on the hand does not get in the way of carrying it. */
export function targetUnder(targets: readonly Target[], ray: Shot): Target | undefined {
  return leastBy(targets, (target) => {
    const point = isOpenHanded(target) ? pointAlong(target, shareUnder(target, ray)) : target.at;
    const { missM, awayM } = missOf(ray, point);
    const { leastM, slope } = PICK[target.use];
    const miss = missM / Math.max(leastM, slope * awayM);
    return miss > 1 ? Infinity : miss + Number(!isWork(target));
  });
}

/** What a stick takes, since it cannot point. */
export function targetBeside(targets: readonly Target[], feet: Vec3): Target | undefined {
  return leastBy(targets, (target) => {
    const awayM = distanceToTrack(target, feet);
    if (target.use === 'pat') return Number.MAX_VALUE;
    return isWork(target) || awayM < BESIDE_HERO_M ? awayM : Infinity;
  });
}

/** The nearest that a real hand is within a distance of. A pat needs no target, as the hero sees the hand itself. */
export function targetNear(targets: readonly Target[], palm: Vec3, withinM: number): Target | undefined {
  return leastBy(targets, (target) => {
    if (target.use === 'pat' || target.use === 'shoot') return Infinity;
    const awayM = isOpenHanded(target) ? distanceToTrack(target, palm) : distance(target.at, palm);
    return awayM < withinM ? awayM : Infinity;
  });
}
