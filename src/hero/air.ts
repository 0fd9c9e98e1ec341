import { add, flatDistance, scale, type Vec3 } from '../math/vector';
import type { Hit } from '../physics/cast';
import { flyOneStep } from './arc';
import { sweep, sweepVertically, type Body } from './body';
import { findGround, moveFlat, standOn, stepUp } from './ground';
import { isGrounded, type Hero, type HeroEvent } from './hero';
import { grabLedge, pushesAt } from './ledge';
import { along, awayFrom, slideVertically, type StepUp } from './slide';
import { BODY, JUMP, SKIN_M, STEP_S } from './tuning';

/** A place beside a corner overhead from which the way up is clear. */
function nudge(body: Body, feet: Vec3, corner: Hit): Vec3 | null {
  const overlap = BODY.radiusM - flatDistance(feet, corner.point);
  if (overlap > JUMP.nudgeM + SKIN_M) return null;
  const aside = sweep(body, feet, scale(awayFrom(corner), overlap + SKIN_M)).feet;
  const { stop } = slideVertically(body, aside, BODY.radiusM);
  return stop ? null : aside;
}

function rise(hero: Hero, body: Body, height: number, events: HeroEvent[]): void {
  const topY = hero.feet[1] + height;
  const { feet, stop } = slideVertically(body, hero.feet, height);
  const aside = stop && nudge(body, feet, stop);
  hero.feet = aside ? slideVertically(body, aside, topY - aside[1]).feet : feet;
  if (!stop || aside) return;
  hero.velocity[1] = 0;
  hero.flight = 'free';
  events.push({ type: 'bonk' });
}

function fall(hero: Hero, body: Body, height: number): void {
  const { feet, stop } = slideVertically(body, hero.feet, height);
  hero.feet = feet;
  if (stop) standOn(hero, body, stop, feet);
}

/** A falling hero that pushes at an edge no higher than a step is lifted over it. */
function comeDown(hero: Hero, body: Body, stick: Vec3, height: number, events: HeroEvent[]): void {
  const startY = hero.feet[1];
  const speed = -hero.velocity[1];
  const walls = drift(hero, body, (feet, edge) =>
    pushesAt(stick, edge) ? stepUp(body, feet, edge, startY) : null,
  );
  const lift = hero.feet[1] - startY;
  if (lift > 0) {
    hero.velocity[1] = 0;
    if (!findGround(hero, body)) hero.feet = sweepVertically(body, hero.feet, -lift).feet;
  } else if (walls.length > 0 && grabLedge(hero, body.world, walls[0], stick)) events.push({ type: 'grab' });
  else fall(hero, body, height);
  if (isGrounded(hero)) events.push({ type: 'land', speed: Math.max(0, speed) });
}

function drift(hero: Hero, body: Body, lift?: StepUp): Hit[] {
  const walls = moveFlat(hero, body, add(hero.velocity, hero.carried), lift);
  for (const wall of walls) hero.carried = along(hero.carried, awayFrom(wall));
  return walls;
}

/** Level and vertical moves are made apart, so a lumpy wall never changes the height of a jump. */
export function fly(hero: Hero, body: Body, stick: Vec3, events: HeroEvent[]): void {
  const { velocity, carried } = hero;
  const { rise: height, speed } = flyOneStep(velocity[1], hero.flight !== 'free');
  velocity[1] = speed;
  const move: Vec3 = [(velocity[0] + carried[0]) * STEP_S, height, (velocity[2] + carried[2]) * STEP_S];
  const straight = sweep(body, hero.feet, move);
  if (!straight.hit) {
    hero.feet = straight.feet;
  } else if (height > 0) {
    drift(hero, body);
    rise(hero, body, height, events);
  } else {
    comeDown(hero, body, stick, height, events);
  }
}
