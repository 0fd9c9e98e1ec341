import type { Game } from '../../game/game';
import type { GameEvent } from '../../game/state';
import { isGrounded } from '../../hero/hero';
import { stepsIn } from '../../hero/tuning';
import { flatDistance } from '../../math/vector';
import type { Move } from '../plan/plan';
import { isHurt } from './bot';

export const LONGEST_FLIGHT_STEPS = stepsIn(2.5);
const ON_TARGET = { acrossM: 0.35, upM: 0.08 } as const;
/** Shorter than this, leaving the ground was a bump in it. */
const LEAST_AIR_STEPS = 8;

/** Watches one flight. Call it after every step: it answers null until the flight has ended, well or badly. */
export function watchLanding(game: Game, { from, to }: Move): (events: GameEvent[]) => boolean | null {
  const target = to.piece && game.course.pieces.indexOf(to.piece);
  let airSteps = 0;
  return (events) => {
    const { hero, outcome } = game.state;
    if (outcome !== 'playing') return outcome === 'finished';
    if (isHurt(events)) return false;
    for (const event of events) if (event.type === 'launch') return event.piece === target;
    if (!isGrounded(hero)) airSteps++;
    else if (airSteps < LEAST_AIR_STEPS) airSteps = 0;
    else {
      const offM = flatDistance(hero.feet, to.at);
      if (hero.piece !== target) return false;
      // A leap over a hazard starts and ends on the same ground.
      const isPastHalfway =
        from.piece !== to.piece || offM < Math.max(flatDistance(hero.feet, from.at), ON_TARGET.upM);
      return (
        isPastHalfway &&
        (target !== null || (offM < ON_TARGET.acrossM && Math.abs(hero.feet[1] - to.at[1]) < ON_TARGET.upM))
      );
    }
    return null;
  };
}
