import type { GameEvent } from '../../game/state';
import { stepsIn } from '../../hero/tuning';
import { isHurt } from '../bot/bot';
import { LONGEST_USE_STEPS } from '../bot/use';
import { policyFor } from '../pieces/fittings';
import type { Move } from '../plan/plan';
import { HUMAN } from './errors';
import type { Person } from './person';
import { walk } from './walk';

/** Makes a piece's own move by that piece's policy, with a person's eyes and thumbs. */
export function use(person: Person, move: Move): boolean {
  const { game, bot, errors } = person;
  if (!walk(person, move.from, { stops: true }) || !person.look()) return false;
  const policy = policyFor(move, game.course);
  let events: GameEvent[] = [];
  let wasJumpDown = false;
  for (let step = 0; step < LONGEST_USE_STEPS && !bot.hasFinished; step++) {
    const intent = policy(person.view, events);
    if (typeof intent === 'boolean') return intent;
    // An early press comes of believing the hero further on than it is, so only a late one is added here.
    const lateSteps = intent.jump && !wasJumpDown ? Math.max(0, stepsIn(errors.of(HUMAN.pressS))) : 0;
    for (let late = lateSteps; late >= 0 && !bot.hasFinished; late--) {
      events = person.step({ ...intent, jump: intent.jump && late === 0 });
      if (isHurt(events)) return false;
    }
    wasJumpDown = intent.jump;
  }
  return bot.hasFinished;
}
