import { distance, dot, flatDistance, raise, scale, subtract, type Vec3 } from '../math/vector';
import type { Hit } from '../physics/cast';
import { isWalkable, sweep, sweepVertically, WALKABLE_NORMAL_Y, type Body } from './body';
import type { Hero } from './hero';
import { holdOnTo, letGoOfPiece } from './ride';
import { along, awayFrom, slideFlat, slideVertically, type StepUp } from './slide';
import { BODY, SKIN_M, STEP_S } from './tuning';

/** A step of exactly the limit must pass, whatever the rounding. */
const HIGHEST_STEP_M = BODY.stepM + SKIN_M;
/** The round underside of the body touches walkable ground no higher than this above the feet. */
const HIGHEST_FOOTING_M = BODY.radiusM * (1 - WALKABLE_NORMAL_Y);
/** How far the ground may fall away in one step and still hold the hero. */
const SNAP_M = BODY.stepM + 0.005;
/** A hero at rest ignores a smaller correction than this, so it never trembles. */
const STILL_M = 0.0008;
/** A touch that is steeper than the foot of the highest step is a wall, and no edge to rest on. */
const LEAST_EDGE_NORMAL_Y = 0.15;
/** A hero that stops half-way over a step rolls off it this far each step. */
const ROLL_OFF_M = 0.008;

/**
 * Lifts the body to the height of a step, if there is a tread to stand on beyond the obstacle.
 * The obstacle's own normal says nothing: on a scan, the side of a rug is as steep as a wall.
 */
export function stepUp(body: Body, feet: Vec3, obstacle: Hit, groundY: number): Vec3 | null {
  const highest = groundY + HIGHEST_STEP_M;
  if (obstacle.normal[1] <= 0 || obstacle.point[1] > highest || feet[1] >= highest) return null;
  const lifted = sweepVertically(body, feet, highest + SKIN_M - feet[1]).feet;
  const over = sweep(body, lifted, scale(awayFrom(obstacle), -flatDistance(feet, obstacle.point))).feet;
  const { hit: tread } = sweepVertically(body, over, feet[1] - over[1]);
  return tread && isWalkable(tread) && tread.point[1] <= highest ? lifted : null;
}

/** One step's level move, which a wall takes the speed out of. Gives the walls. */
export function moveFlat(hero: Hero, body: Body, velocity: Vec3, lift?: StepUp): Hit[] {
  const move: Vec3 = [velocity[0] * STEP_S, 0, velocity[2] * STEP_S];
  const { feet, walls } = slideFlat(body, hero.feet, move, lift);
  hero.feet = feet;
  for (let at = 0; at < walls.length; at++) hero.velocity = along(hero.velocity, awayFrom(walls[at]));
  return walls;
}

export function standOn(hero: Hero, body: Body, ground: Hit, footing: Vec3): void {
  hero.support = ground.piece === null ? 'room' : 'piece';
  hero.velocity[1] = 0;
  hero.flight = 'free';
  hero.groundY = Math.min(ground.point[1], footing[1] + HIGHEST_FOOTING_M);
  holdOnTo(hero, body.world, ground.piece);
  // Moves along the ground wear the skin away, and a room scanned again can rise into the hero.
  const sunk = BODY.radiusM - dot(subtract(raise(footing, BODY.radiusM), ground.point), ground.normal);
  if (sunk > SKIN_M / 2 && isWalkable(ground)) {
    hero.feet = sweepVertically(body, hero.feet, sunk / ground.normal[1]).feet;
  }
}

export function leaveGround(hero: Hero): void {
  hero.support = 'air';
  hero.ledge = null;
  letGoOfPiece(hero);
}

/**
 * Puts the hero down on ground within a step below, or gives false. The edge of a step holds it too,
 * however steep the touch, because slipping off that edge would end on ground at once.
 */
export function findGround(hero: Hero, body: Body, liftM = 0): boolean {
  const { feet, stop, firstTouch } = slideVertically(body, hero.feet, -SNAP_M - liftM);
  if (!stop || !firstTouch) return false;
  const isMoving = hero.velocity[0] !== 0 || hero.velocity[2] !== 0;
  const heightAbove = firstTouch.feet[1] - feet[1];
  const isOnEdge =
    firstTouch.hit.normal[1] > LEAST_EDGE_NORMAL_Y && heightAbove > (isMoving ? 0 : ROLL_OFF_M);
  if (isOnEdge) hero.feet = slideVertically(body, firstTouch.feet, isMoving ? 0 : -ROLL_OFF_M).feet;
  else if (isMoving || distance(feet, hero.feet) > STILL_M) hero.feet = feet;
  standOn(hero, body, isOnEdge ? { ...stop, piece: firstTouch.hit.piece } : stop, feet);
  return true;
}

export function walk(hero: Hero, body: Body): void {
  const startY = hero.feet[1];
  moveFlat(hero, body, hero.velocity, (feet, obstacle) => stepUp(body, feet, obstacle, hero.groundY));
  const lift = Math.max(0, hero.feet[1] - startY);
  if (findGround(hero, body, lift)) return;
  hero.feet = sweepVertically(body, hero.feet, -lift).feet;
  leaveGround(hero);
}
