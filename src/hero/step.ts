import { fly } from './air';
import { bodyOf, type Solids } from './body';
import { findGround, leaveGround, walk } from './ground';
import { isGrounded, type Hero, type HeroEvent } from './hero';
import type { Intent } from './intent';
import { jumpIfAsked, watchJumpButton } from './jump';
import { holdLedge } from './ledge';
import { takePosture } from './posture';
import { feelPiece, giveWay, ride } from './ride';
import { steer, stickOf } from './steer';

/** Advances the hero by one fixed step. The pieces must already be where they are on this step. */
export function stepHero(hero: Hero, intent: Intent, world: Solids, groundGrip = 1): HeroEvent[] {
  const events: HeroEvent[] = [];
  const stick = stickOf(intent);
  if (hero.isNew) arrive(hero, world);
  watchJumpButton(hero, intent.jump);
  hero.regrabSteps = Math.max(0, hero.regrabSteps - 1);
  feelPiece(hero, world);
  jumpIfAsked(hero, hero.crouching || intent.crouch, events);
  ride(hero, world);
  giveWay(hero, world, events);
  if (hero.ledge) {
    holdLedge(hero, world, hero.ledge, stick, events);
    return events;
  }
  takePosture(hero, intent.crouch, world);
  steer(hero, stick, groundGrip);
  if (isGrounded(hero)) walk(hero, bodyOf(hero, world));
  else fly(hero, bodyOf(hero, world), stick, events);
  return events;
}

/** A new hero may have been put in the air or under furniture, so it starts small and looks for ground. */
function arrive(hero: Hero, world: Solids): void {
  hero.isNew = false;
  hero.crouching = true;
  if (!findGround(hero, bodyOf(hero, world))) leaveGround(hero);
  takePosture(hero, false, world);
}
