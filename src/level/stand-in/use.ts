import { PIECE_KINDS } from '../../game/pieces/kinds';
import type { GameEvent } from '../../game/state';
import { BODY, stepsIn } from '../../hero/tuning';
import { distance } from '../../math/vector';
import { isHurt } from '../bot/bot';
import { LONGEST_USE_STEPS } from '../bot/use';
import { policyFor } from '../pieces/fittings';
import type { Move } from '../plan/plan';
import { HUMAN } from './errors';
import type { Person } from './person';
import { walk } from './walk';

const NEAR_CHASE_M = 0.6;

/** Makes a piece's own move by that piece's policy, with a person's eyes and thumbs. */
export function use(person: Person, move: Move): boolean {
  const { game, bot, errors } = person;
  // Nobody stops to size up something that gives chase.
  const givesChase = !!move.piece && PIECE_KINDS[move.piece.kind].isFoe && !move.piece.motion;
  const isAtHand =
    givesChase &&
    distance(bot.hero.feet, move.from.at) < NEAR_CHASE_M &&
    Math.abs(bot.hero.feet[1] - move.from.at[1]) < BODY.stepM;
  if (!isAtHand && !walk(person, move.from, { stops: true })) return false;
  if (!givesChase && !person.look()) return false;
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
