// How the stand-in gets back onto the way after a miss.
import { isWaitedFor } from '../../game/acts';
import type { Piece } from '../../game/course';
import type { Game } from '../../game/game';
import { returnLevel } from '../../game/keep-off';
import { PIECE_KINDS } from '../../game/pieces/kinds';
import { isPresent } from '../../game/state';
import { distance, flatDistance, type Vec3 } from '../../math/vector';
import { briefOf } from '../acts/briefs';
import type { Job } from '../job';
import { legsIn, onGround, type Foothold, type Move, type Plan } from '../plan/plan';
import { explore, type Reach } from '../plan/travel';
import { nodeAt } from '../site/lattice';

/** A hero on the room and this near to where a move starts simply walks there. */
const BESIDE = { acrossM: 0.25, upM: 0.08 } as const;
const NEAREST_GROUND_M = 0.4;

/** The first of the act's moves that must be made again, as something there is still undone. At most `next`. */
export function firstOwed(game: Game, plan: Plan, trinkets: Piece[][], next: number): number {
  const { course, state } = game;
  let first = 0;
  for (const leg of legsIn(plan.legs, state.act)) {
    const isOwed = [...leg.pieces, ...trinkets[plan.legs.indexOf(leg)]].some((piece) => {
      const now = state.pieces[course.pieces.indexOf(piece)];
      if (piece.kind === 'switch') return now.status === 'idle';
      return isWaitedFor(course, state.act, piece) && isPresent(now);
    });
    if (first + leg.moves.length > next) break;
    if (isOwed) return first;
    first += leg.moves.length;
  }
  return next;
}

/** Some moves that lead from where the hero is to one of the act's moves, and which one that is. */
export interface WayBack {
  moves: Move[];
  resumeAt: number;
}

/** The way to the latest of the act's moves that can be reached, from `latest` back. It keeps clear of `snags`. Null if there is none. */
export function wayBack(
  job: Job,
  plan: Plan,
  game: Game,
  moves: Move[],
  latest: number,
  snags: Vec3[],
): WayBack | null {
  const { course, state } = game;
  const { feet, piece } = state.hero;
  const under = piece === null ? null : course.pieces[piece];
  const isAt = ({ at, piece: on }: Foothold): boolean =>
    on === under &&
    (!!on?.motion || (flatDistance(at, feet) < BESIDE.acrossM && Math.abs(at[1] - feet[1]) < BESIDE.upM));
  const holds = [...plan.legs, ...plan.branches]
    .flatMap((leg) => leg.moves)
    .flatMap(({ from, to }) => [from, to]);
  const node = under ? undefined : nodeAt(job.site.lattice, feet, NEAREST_GROUND_M);
  const origin = node
    ? onGround(node.at)
    : holds
        .filter((hold) => under && hold.piece === under)
        .sort((a, b) => distance(a.at, feet) - distance(b.at, feet))
        .at(0);
  const reachFrom = (from: Foothold): Reach => {
    const [{ task }] = legsIn(plan.legs, state.act);
    const brief = briefOf(job, { seeds: [], scale: 1, oldLegs: [], snags }, plan, task, from);
    // A gate that is open and an enemy that is beaten bar no way.
    const taken = brief.space.taken.filter((each) => {
      const { status } = state.pieces[course.pieces.indexOf(each.piece)];
      return status !== 'gone' || !!PIECE_KINDS[each.piece.kind].givesWay;
    });
    const lowestY = Math.max(brief.lowestY, returnLevel(course, state) ?? -Infinity);
    return explore({ ...brief, lowestY }, { ...brief.space, taken }, from);
  };
  // A hero that has been put back on the way takes it again, and looks for no quicker one.
  for (let resumeAt = latest; resumeAt >= 0; resumeAt--)
    if (isAt(moves[resumeAt].from)) return { moves: [], resumeAt };
  if (!origin) return null;
  const reach = reachFrom(origin);
  for (let resumeAt = latest; resumeAt >= 0; resumeAt--) {
    const found = reach.movesTo(moves[resumeAt].from);
    if (found) return { moves: [{ type: 'walk', from: origin, to: origin }, ...found], resumeAt };
  }
  return null;
}
