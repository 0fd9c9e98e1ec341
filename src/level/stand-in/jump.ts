import { RUN, STEP_S, stepsIn } from '../../hero/tuning';
import { flatDistance, type Vec3 } from '../../math/vector';
import { fly, stepsLeft, type Style } from '../bot/flight';
import { stepsToWait, stylesFor, waitForStone } from '../bot/jump';
import { LONGEST_FLIGHT_STEPS, watchLanding } from '../bot/landing';
import { AT_REST, pushing, Thumbs } from '../bot/thumbs';
import { positionAt, wait } from '../bot/walk';
import { isRestful, throwOf, type Move } from '../plan/plan';
import { HUMAN } from './errors';
import type { Person } from './person';
import { walk } from './walk';

/** A player takes about this many steps of run-up. */
const RUN_UP_STEPS = 8;
/** Nearer than this to the take-off point, nobody bothers to walk to it. */
const GOOD_ENOUGH_M = 0.08;
const MOST_SHUFFLES = 3;
/** A jump at something that moves may be put off by this much. */
const LATER_STEPS = [0, 15, 40, 80];

/** Chooses how and when to jump by imagining it with no error. It does nothing in the game. */
function sizeUp({ bot, game }: Person, move: Move): { style: Style; waitSteps: number; looksFine: boolean } {
  const styles = stylesFor(move, RUN_UP_STEPS);
  const isThrown = throwOf(move.from) !== undefined;
  const dueSteps = isThrown ? 0 : stepsToWait(move, game.state.step, styles[0].lead);
  const isTimed = !isThrown && !!(move.from.piece?.motion ?? move.to.piece?.motion ?? move.piece?.motion);
  const now = bot.mark();
  for (const waitSteps of (isTimed ? LATER_STEPS : [0]).map((steps) => dueSteps + steps)) {
    for (const style of styles) {
      const lands = wait(bot, waitSteps) && fly(bot, move, style);
      bot.rewind(now);
      if (lands) return { style, waitSteps, looksFine: true };
    }
  }
  return { style: styles[0], waitSteps: dueSteps, looksFine: false };
}

function leap(person: Person, move: Move, style: Style): boolean {
  const { game, errors } = person;
  const hasLanded = watchLanding(game, move);
  const thumbs = new Thumbs();
  const isMoving = !!(move.from.piece?.motion ?? move.to.piece?.motion);
  const pressStep = Math.max(0, style.lead + stepsIn(errors.of(HUMAN.pressS)));
  // Out of a bounce, or straight up a side, the stick is what must be timed.
  const pushStep = style.pushFrom === undefined ? 0 : style.pushFrom + stepsIn(errors.of(HUMAN.pressS));
  for (let step = 0; step < LONGEST_FLIGHT_STEPS; step++) {
    const { hero } = person;
    const left = isMoving ? stepsLeft(hero, move, style, step) : 0;
    const aim = positionAt(move.to, game.state.step + left);
    const stick = step < pushStep ? AT_REST : thumbs.towards(hero, aim, RUN.airControl, left * STEP_S);
    const isPress = style.press !== 'none' && step === pressStep;
    const jump = thumbs.jump(hero, isPress);
    const verdict = hasLanded(person.step(pushing(stick, jump, isPress && style.press === 'high')));
    if (verdict !== null) return verdict;
  }
  return false;
}

/** Gets ready for a jump, and says whether that went well. */
export function lineUp(person: Person, move: Move): boolean {
  const { errors, game, bot } = person;
  const unsure: Vec3 = [errors.of(HUMAN.takeOffM), 0, errors.of(HUMAN.takeOffM)];
  if (throwOf(move.from) !== undefined) {
    person.misjudge(unsure);
    return true;
  }
  const isOff = flatDistance(person.hero.feet, positionAt(move.from, game.state.step)) > GOOD_ENOUGH_M;
  if (isOff && !walk(person, move.from, { stops: true })) return false;
  const isReady = isRestful(move.from)
    ? person.look() && waitForStone(bot, move)
    : person.pause(HUMAN.reactionSteps);
  person.misjudge(unsure);
  return isReady;
}

/** Takes a jump that has been lined up, and says whether it landed where it should. */
export function jump(person: Person, move: Move): boolean {
  if (person.bot.hasFinished) return true;
  let sized = sizeUp(person, move);
  // A player who sees that it cannot be made from here shuffles nearer to the mark.
  for (let shuffles = 0; !sized.looksFine && isRestful(move.from) && shuffles < MOST_SHUFFLES; shuffles++) {
    if (!person.shuffleTo(move.from.at)) return false;
    sized = sizeUp(person, move);
  }
  const { style, waitSteps } = sized;
  const offSteps = waitSteps > 0 ? stepsIn(person.errors.of(HUMAN.pressS)) : 0;
  return person.pause(waitSteps + offSteps) && leap(person, move, style);
}
