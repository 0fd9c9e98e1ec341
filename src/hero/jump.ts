import { launchSpeed } from './arc';
import { isGrounded, type Hero, type HeroEvent } from './hero';
import { takeOff } from './launch';
import { JUMP, stepsIn } from './tuning';

/** Runs the timers that forgive an early or a late press. Only a fresh press asks for a jump. */
export function watchJumpButton(hero: Hero, isDown: boolean): void {
  hero.coyoteSteps = isGrounded(hero) ? stepsIn(JUMP.coyoteS) + 1 : Math.max(0, hero.coyoteSteps - 1);
  hero.bufferSteps = Math.max(0, hero.bufferSteps - 1);
  // A landing is noticed on the step after it.
  if (isDown && !hero.wasJumpDown) hero.bufferSteps = stepsIn(JUMP.bufferS) + 1;
  hero.wasJumpDown = isDown;
  hero.pressSteps = Math.max(0, hero.pressSteps - 1);
  if (hero.flight === 'held' && !isDown && hero.pressSteps === 0) hero.flight = 'free';
}

export function jumpIfAsked(hero: Hero, isHigh: boolean, events: HeroEvent[]): void {
  if (hero.bufferSteps === 0 || hero.coyoteSteps === 0) return;
  // A rising piece adds its speed. A sinking one takes none away.
  takeOff(hero, launchSpeed(isHigh ? JUMP.highM : JUMP.heightM) + Math.max(0, hero.carried[1]), 'held');
  hero.pressSteps = stepsIn(JUMP.shortestPressS);
  events.push({ type: 'jump', high: isHigh });
}
