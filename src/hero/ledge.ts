import { cosDeg } from '../math/trig';
import { addScaled, dot, flatDistance, normalize, scale, type Vec3 } from '../math/vector';
import type { Hit } from '../physics/cast';
import { bodyOf, isWalkable, sweep, sweepVertically, type Body, type Solids } from './body';
import { findGround } from './ground';
import type { Hero, HeroEvent, Ledge } from './hero';
import { letGo } from './holding';
import { holdOnTo } from './ride';
import { awayFrom, slideFlat, slideVertically } from './slide';
import { turnTowards } from './steer';
import { BODY, LEDGE, SKIN_M, STEP_S, stepsIn } from './tuning';

/** Less room than this beyond the wall is a lump in it, not a ledge. */
const LEAST_INSET_M = 0.035;
const LEAST_RISE_M = 0.01;
/** A place this level is taken at once. A steeper one only if there is none further in. */
const LEVEL_NORMAL_Y = cosDeg(25);
const ARRIVED_M = 0.002;
const LEAST_PROGRESS_M = 0.001;

interface Top {
  feet: Vec3;
  ground: Hit;
  lipM: number;
}

/** Feels for a place to stand by moving the body itself up, in and down, so any shape of edge will do. */
function findTop(body: Body, feet: Vec3, inwards: Vec3): Top | null {
  const above = slideVertically(body, feet, LEDGE.reachM + SKIN_M).feet;
  if (above[1] - feet[1] < LEAST_RISE_M) return null;
  const pushedOut = dot(feet, inwards) - dot(above, inwards);
  const farthest = pushedOut + Math.max(...LEDGE.insetsM);
  const free = sweep(body, above, scale(inwards, farthest)).done * farthest - pushedOut;
  if (free < LEAST_INSET_M) return null;
  let steep: Top | null = null;
  for (const inset of LEDGE.insetsM) {
    const over = addScaled(above, inwards, pushedOut + Math.min(inset, free));
    const { feet: landed, hit } = sweepVertically(body, over, feet[1] + LEAST_RISE_M - over[1]);
    if (hit && isWalkable(hit) && hit.point[1] <= feet[1] + LEDGE.reachM + SKIN_M) {
      const top = { feet: landed, ground: hit, lipM: over[1] - landed[1] };
      if (hit.normal[1] >= LEVEL_NORMAL_Y) return top;
      steep ??= top;
    }
    if (inset >= free) break;
  }
  return steep;
}

export const pushesAt = (stick: Vec3, wall: Hit): boolean => -dot(stick, awayFrom(wall)) >= LEDGE.push;

/** Catches the top of a wall that a falling hero pushes against, if its hands reach it. */
export function grabLedge(hero: Hero, world: Solids, wall: Hit, stick: Vec3): boolean {
  if (hero.regrabSteps > 0 || !pushesAt(stick, wall)) return false;
  const top = findTop(bodyOf({ crouching: true }, world), hero.feet, scale(awayFrom(wall), -1));
  if (!top) return false;
  const isHigh = top.feet[1] - hero.feet[1] > BODY.heightM / 2;
  hero.ledge = { to: top.feet, lipM: top.lipM, hangSteps: isHigh ? stepsIn(LEDGE.hangS) : 0 };
  hero.support = 'ledge';
  hero.velocity.fill(0);
  hero.flight = 'free';
  hero.coyoteSteps = 0;
  holdOnTo(hero, world, top.ground.piece);
  return true;
}

/** Up the wall, then over the edge as soon as the round of the body can pass it. */
function pullUp(body: Body, { feet: from, crouching }: Hero, { to, lipM }: Ledge): Vec3 {
  const climb = LEDGE.climbMPerS * STEP_S;
  const below = to[1] - from[1];
  const feet = below > SKIN_M ? slideVertically(body, from, Math.min(below, climb)).feet : from;
  if (to[1] - feet[1] > BODY.radiusM) return feet;
  const over = Math.min(1, (LEDGE.overMPerS * STEP_S) / flatDistance(feet, to));
  const moved = slideFlat(body, feet, [(to[0] - feet[0]) * over, 0, (to[2] - feet[2]) * over]);
  const isBehindLip = crouching && moved.walls.length > 0 && below <= SKIN_M && below > -lipM;
  return isBehindLip ? slideVertically(body, moved.feet, climb).feet : moved.feet;
}

const progress = (before: Vec3, after: Vec3, to: Vec3): number =>
  Math.max(after[1] - before[1], flatDistance(before, to) - flatDistance(after, to));

function climb(hero: Hero, world: Solids, ledge: Ledge, events: HeroEvent[]): void {
  const body = bodyOf(hero, world);
  const [from, to] = [hero.feet, ledge.to];
  hero.feet = pullUp(body, hero, ledge);
  if (flatDistance(hero.feet, to) < ARRIVED_M && hero.feet[1] > to[1] - ARRIVED_M) {
    hero.ledge = null;
    if (findGround(hero, body)) events.push({ type: 'climbed' });
    else letGo(hero);
  } else if (progress(from, hero.feet, to) < LEAST_PROGRESS_M) {
    // The way was found for a crouching body, so duck before giving up.
    if (hero.crouching) letGo(hero);
    hero.crouching = true;
  }
}

/** A short catch, then the climb. Jump skips the catch, and pulling away lets go. */
export function holdLedge(hero: Hero, world: Solids, ledge: Ledge, stick: Vec3, events: HeroEvent[]): void {
  const inwards = normalize([ledge.to[0] - hero.feet[0], 0, ledge.to[2] - hero.feet[2]]);
  const isBelowTop = ledge.to[1] - hero.feet[1] > BODY.radiusM;
  const hasGone = hero.piece !== null && !world.pieceBox(hero.piece);
  if (hasGone || (isBelowTop && dot(stick, inwards) < -LEDGE.push)) return letGo(hero);
  turnTowards(hero, inwards);
  if (ledge.hangSteps === 0) return climb(hero, world, ledge, events);
  hero.ledge = { ...ledge, hangSteps: hero.bufferSteps > 0 ? 0 : ledge.hangSteps - 1 };
}
