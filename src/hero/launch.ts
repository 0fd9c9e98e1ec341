import { launchSpeed } from './arc';
import { leaveGround } from './ground';
import type { Hero } from './hero';

export function takeOff(hero: Hero, speed: number, flight: Hero['flight']): void {
  leaveGround(hero);
  hero.velocity[1] = speed;
  hero.flight = flight;
  hero.coyoteSteps = 0;
  hero.bufferSteps = 0;
}

/** Throws the hero up by exactly this height, whatever the jump button does. */
export function launchHero(hero: Hero, heightM: number): void {
  takeOff(hero, launchSpeed(heightM), 'thrown');
  hero.isNew = false;
}
