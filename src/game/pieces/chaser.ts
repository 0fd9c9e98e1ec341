import { STEP_S } from '../../hero/tuning';
import { yawOf } from '../../math/pose';
import { addScaled, flatDistance, lerp, raise, type Vec3 } from '../../math/vector';
import type { World } from '../../physics/world';
import { change, type Behaviour, type Play } from './behaviour';
import { enemy } from './enemy';

export const CHASER = {
  /** Slower than the hero, who can always get away. */
  chaseMPerS: 0.6,
  strollMPerS: 0.25,
  /** It notices a hero that is this near to its home, and about level with it. */
  sightM: 0.6,
  levelM: 0.36,
  /** Having noticed, it follows this far from home. */
  leashM: 1.1,
} as const;

const FEELER_M = 0.03;
const STEP_M = 0.035;
const ARRIVED_M = 0.02;

/** Where a step towards a point leaves its middle; null at a wall or an edge. */
function stepTowards(world: World, center: Vec3, heightM: number, aim: Vec3, strideM: number): Vec3 | null {
  const way: Vec3 = [aim[0] - center[0], 0, aim[2] - center[2]];
  const apart = flatDistance(aim, center);
  const [next, ahead] = [strideM, strideM + FEELER_M].map((metres) => addScaled(center, way, metres / apart));
  if (world.castSphere(center, ahead, FEELER_M)) return null;
  const below = raise(ahead, FEELER_M - heightM / 2 - STEP_M);
  const ground = world.castSphere(ahead, below, FEELER_M);
  if (!ground) return null;
  const groundY = lerp(ahead, below, ground.fraction)[1] - FEELER_M;
  return [next[0], next[1] + (groundY + heightM / 2 - next[1]) / 4, next[2]];
}

function isAfterHero({ course, state: { hero, shelter, pieces } }: Play, index: number): boolean {
  const home = course.pieces[index].center;
  const reachM = pieces[index].count ? CHASER.leashM : CHASER.sightM;
  const aboveM = hero.feet[1] - pieces[index].center[1];
  return !shelter && flatDistance(hero.feet, home) < reachM && Math.abs(aboveM) < CHASER.levelM;
}

/** It sleeps until the hero comes near, and then runs after it over the real ground. Its `count` is 1 while it does. */
export const chaser: Behaviour = {
  ...enemy,
  size: [0.13, 0.12, 0.13],
  roam(play, index) {
    const { course, state, world, events } = play;
    const now = state.pieces[index];
    if (now.status !== 'idle') return;
    const { center: home, size } = course.pieces[index];
    const isChasing = isAfterHero(play, index);
    if (isChasing && !now.count) events.push({ type: 'notice', piece: index });
    const aim = isChasing ? state.hero.feet : home;
    const isThere = flatDistance(aim, now.center) < ARRIVED_M;
    if (isThere && isChasing === !!now.count) return;
    const strideM = (isChasing ? CHASER.chaseMPerS : CHASER.strollMPerS) * STEP_S;
    const center = (!isThere && stepTowards(world, now.center, size[1], aim, strideM)) || now.center;
    const yaw = isThere ? now.yaw : yawOf([aim[0] - now.center[0], 0, aim[2] - now.center[2]]);
    change(play, index, { center, yaw, count: Number(isChasing) });
  },
};
