import type { Game } from '../../game/game';
import { PIECE_KINDS } from '../../game/pieces/kinds';
import type { GameEvent } from '../../game/state';
import { isGrounded, type Hero } from '../../hero/hero';
import { stepsIn } from '../../hero/tuning';
import { flatDistance } from '../../math/vector';
import { throwOf, type Foothold, type Move } from '../plan/plan';
import { isHurt } from './bot';

export const LONGEST_FLIGHT_STEPS = stepsIn(2.5);
const ON_TARGET = { acrossM: 0.35, upM: 0.08 } as const;
/** Shorter than this, leaving the ground was a bump in it. */
const LEAST_AIR_STEPS = 8;
/** Real ground that bounces throws the hero a step after it has landed. */
const BOUNCE_STEPS = 1;

/** Whether a hero that has come down is on the ground that it aimed for. */
export const isOnTarget = ({ feet }: Hero, { at }: Foothold): boolean =>
  flatDistance(feet, at) < ON_TARGET.acrossM && Math.abs(feet[1] - at[1]) < ON_TARGET.upM;

/** Whether the hero has just come down on real ground that is about to throw it. */
const isAboutToBounce = ({ course, state }: Game): boolean =>
  course.pieces.some(
    ({ kind }, index) =>
      PIECE_KINDS[kind].throwsM &&
      state.pieces[index].status === 'active' &&
      state.pieces[index].since === state.step,
  );

/** Watches one flight. Call it after every step: it answers null until the flight has ended, well or badly. */
export function watchLanding(game: Game, { from, to }: Move): (events: GameEvent[]) => boolean | null {
  const target = to.piece && game.course.pieces.indexOf(to.piece);
  const { act } = game.state;
  let [airSteps, groundSteps] = [0, 0];
  return (events) => {
    const { hero, outcome } = game.state;
    if (outcome !== 'playing') return outcome === 'finished';
    if (isHurt(events)) return false;
    if (game.state.act !== act) return true;
    for (const event of events) {
      if (event.type === 'launch') return event.piece === target;
      if (event.type === 'hold') return false;
    }
    if (!isGrounded(hero)) airSteps++;
    else if (airSteps < LEAST_AIR_STEPS) airSteps = 0;
    else if (throwOf(to) !== undefined) return ++groundSteps > BOUNCE_STEPS ? false : null;
    else {
      if (hero.piece !== target || isAboutToBounce(game)) return false;
      // A leap over a hazard starts and ends on the same ground.
      const offM = flatDistance(hero.feet, to.at);
      const isPastHalfway =
        from.piece !== to.piece || offM < Math.max(flatDistance(hero.feet, from.at), ON_TARGET.upM);
      return isPastHalfway && (target !== null || isOnTarget(hero, to));
    }
    return null;
  };
}
