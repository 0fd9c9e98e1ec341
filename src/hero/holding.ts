import { launchSpeed } from './arc';
import { leaveGround } from './ground';
import type { Hero, HeroEvent } from './hero';
import type { Intent } from './intent';
import { watchJumpButton } from './jump';
import { takeOff } from './launch';
import { JUMP, LEDGE, stepsIn } from './tuning';

/** Whether it holds on to a piece that moves it, in place of its own legs. */
export const isCarried = (hero: Hero): hero is Hero & { piece: number } =>
  (hero.support === 'climb' || hero.support === 'line') && hero.piece !== null;

export const canTakeHold = (hero: Hero, { crouch }: Intent): boolean =>
  hero.regrabSteps === 0 && !hero.ledge && !hero.crouching && !crouch && !isCarried(hero);

export function takeHold(hero: Hero, support: 'climb' | 'line', piece: number): void {
  leaveGround(hero);
  Object.assign(hero, { support, piece, flight: 'free', coyoteSteps: 0, bufferSteps: 0 });
  hero.velocity = [0, 0, 0];
  hero.carried = [0, 0, 0];
}

export function letGo(hero: Hero): void {
  leaveGround(hero);
  hero.regrabSteps = stepsIn(LEDGE.regrabS);
}

/** Whether the player wants to get off: a crouch drops, and a jump, which this starts, leaps. */
export function isLeaving(hero: Hero, intent: Intent, events: Pick<HeroEvent[], 'push'>): boolean {
  watchJumpButton(hero, intent.jump);
  if (hero.bufferSteps === 0) return intent.crouch;
  takeOff(hero, launchSpeed(JUMP.heightM), 'held');
  hero.pressSteps = stepsIn(JUMP.shortestPressS);
  events.push({ type: 'jump', high: false });
  return true;
}
