// What an act has beside its main way: a way back up from the floor, and side trips to gems.
import { roleOf } from '../../game/pieces/kinds';
import { createHero } from '../../hero/hero';
import type { GameState } from '../../game/state';
import { distance, flatDistance } from '../../math/vector';
import { follow } from '../bot/follow';
import { endBefore } from '../format/lookups';
import type { Game } from '../../game/game';
import { connect } from '../plan/connect';
import type { Brief } from '../plan/brief';
import { isIntact, stillLeadsOn } from '../plan/keep';
import { castInAct, legsFor } from '../plan/legs';
import { legsIn, onGround, type Foothold, type Leg, type Move, type Plan } from '../plan/plan';
import { travel } from '../plan/travel';
import { FIRM_MARGIN_M, nodeAt, nodesAround } from '../site/lattice';
import { isFitGround } from '../site/site';
import { withPath } from '../space/space';

/** How a branch is tried out. */
export interface Trial {
  /** The game of a plan, as it stands at the end of so many of the act's legs. */
  gameAfter(plan: Plan, legs: number): Game;
  /** Whether the act's main way still plays as it did. */
  keepsMainWay(plan: Plan): boolean;
  /** The branches of the fit that is being mended. */
  old: Leg[];
}

const FALL_REACH_M = 1.5;
const MOST_TRIES = 5;
/** A trip that starts further than this from the end of a leg starts part of the way along one. */
const ELSEWHERE_M = 0.4;

const withBranch = (plan: Plan, branch: Leg): Plan => ({ ...plan, branches: [...plan.branches, branch] });

function works(
  brief: Brief,
  trial: Trial,
  branch: Leg,
  afterLegs: number,
  prepare?: (state: GameState) => void,
): boolean {
  const plan = withBranch(brief.plan, branch);
  const game = trial.gameAfter(plan, afterLegs);
  const { act, gems } = game.state;
  prepare?.(game.state);
  const { failed, state } = follow(game, branch.moves, brief.difficulty);
  const isPlayed =
    !failed &&
    state.act === act &&
    state.outcome === 'playing' &&
    state.gems - gems === Number(!!branch.task.marker);
  return isPlayed && (branch.pieces.every((piece) => roleOf(piece) === 'pickup') || trial.keepsMainWay(plan));
}

const keptBy = (brief: Brief, { old }: Trial): Leg[] =>
  old.filter(
    ({ task }) =>
      task.index === brief.task.index && task.marker === brief.task.marker && task.act === brief.task.act,
  );

/** From the floor below an act's start up to that start, with a new piece if it takes one. `brief.from` is the start. */
export function wayBackUp(brief: Brief, trial: Trial): Leg | null {
  const { site, from: start, task, space } = brief;
  const home = nodeAt(site.lattice, site.start)?.island;
  const belows = nodesAround(site.lattice, start.at, FALL_REACH_M)
    .filter(
      (node) =>
        node.island === home &&
        node.margin >= 3 * FIRM_MARGIN_M &&
        node.headroom > 1 &&
        isFitGround(site, node),
    )
    .sort((a, b) => flatDistance(a.at, start.at) - flatDistance(b.at, start.at));
  if (belows.length === 0) return null;
  const isPlayable = (leg: Leg): boolean =>
    works(brief, trial, leg, 0, (state) => (state.hero = createHero(leg.moves[0].from.at)));
  const kept = keptBy(brief, trial).find((leg) => isIntact(site, leg) && isPlayable(leg));
  for (let tries = 0; !kept && tries < MOST_TRIES; tries++) {
    const path = connect(brief, space, onGround(belows[(tries * belows.length) >> 3].at), start);
    if (!path?.moves.length) return null;
    const place = { name: task.route.to, position: start.at, yaw: 0, option: 0, at: 'floor' } as const;
    const leg: Leg = { ...path, task, arrival: { place, entry: start, exit: start, pieces: [], moves: [] } };
    castInAct(brief, leg);
    if (isPlayable(leg)) return leg;
  }
  return kept ?? null;
}

/** Where a side trip leaves the main way, and how many of the act's legs come before that. */
export function originOf({ level, plan, task, from: start }: Brief): [Foothold, number] {
  const name = task.route.from ?? endBefore(level.routes, task.index);
  // The act's last place is its flag, from which there is no coming back.
  const legs = legsIn(plan.legs, task.act).slice(0, -1);
  const index = legs.findIndex(({ arrival }) => arrival.place.name === name);
  return [legs[index]?.arrival.exit ?? start, index + 1];
}

/** To a gem, and on to where it rejoins the main way. */
export function sideTrip(brief: Brief, trial: Trial, afterLegs: number, rejoin: Foothold): Leg | null {
  const setOut = (state: GameState): void => {
    if (distance(state.hero.feet, brief.from.at) > ELSEWHERE_M) state.hero = createHero(brief.from.at);
  };
  const kept = keptBy(brief, trial).find(
    (leg) =>
      isIntact(brief.site, leg) && stillLeadsOn(brief, leg) && works(brief, trial, leg, afterLegs, setOut),
  );
  if (kept) return kept;
  let tries = 0;
  for (const leg of legsFor(brief, [])) {
    const there = { ...brief, plan: withBranch(brief.plan, leg) };
    const back: Move[] | null = travel(there, withPath(brief.space, leg), leg.arrival.exit, rejoin);
    const trip = back && { ...leg, moves: [...leg.moves, ...back] };
    if (trip && works(brief, trial, trip, afterLegs, setOut)) return trip;
    if (++tries === MOST_TRIES) break;
  }
  return null;
}
