import type { Piece } from '../../game/course';
import type { Played } from '../bot/follow';
import type { Plan } from '../plan/plan';

/** A plan with all that has been worked out for it. The lists have an entry for each leg of the main way. */
export interface Progress {
  plan: Plan;
  played: Played[];
  /** Toys and coins, for the acts that are finished. */
  trinkets: Piece[][];
  notes: string[];
}

/** The bot's play of an act's legs, and the state that it began from, if it is not the first. */
export function playOfAct(
  { plan, played }: Progress,
  act: number,
): { before?: Played['state']; legs: Played[] } {
  const first = plan.legs.filter(({ task }) => task.act < act).length;
  return { before: played[first - 1]?.state, legs: played.slice(first) };
}
