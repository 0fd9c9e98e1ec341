import FlatQueue from 'flatqueue';
import type { Piece } from '../../game/course';
import type { Game } from '../../game/game';
import { isInUse } from '../../game/pieces/key';
import { isPresent, type GameState } from '../../game/state';
import { isGrounded } from '../../hero/hero';
import type { Intent } from '../../hero/intent';
import { flatDistance, type Vec3 } from '../../math/vector';
import { makeMove } from '../bot/follow';
import { onGround, throwOf, type Foothold, type Move } from '../plan/plan';
import { FIRM_MARGIN_M, nodeAt, type Node } from '../site/lattice';
import { perSite, type Site } from '../site/site';
import { groundOfPiece, groundOfRoom, holdsOn, type Ground } from './ground';
import { leap, takeOffsFor } from './leaps';
import { Scout, type StateTest } from './watch';

/** What a search is for, and what it must keep clear of. */
export interface Errand {
  to: Foothold;
  isDone: StateTest;
  isBarred: StateTest;
  /** Pieces and ground that are not worth trying, as they are sure to be barred. */
  barredPieces: Piece[];
  isOpen(at: Vec3): boolean;
  /** The act's own moves, which is how the search climbs, slides, stomps and uses the hand. */
  known: Move[];
}

/** The steps of the game that are left to play. Counts, not times, bound a search, so every machine finds the same. */
export interface Budget {
  steps: number;
}

/** Ground that the hero has really got to, and the inputs that took it there. */
interface Perch {
  state: GameState;
  intents: Intent[];
  ground: Ground;
}

interface Attempt {
  perch: Perch;
  /** Where on the perch it starts. */
  hold: Foothold;
  move: Move;
  /** What it would win. Left out, the errand itself. */
  wins?: Node | Piece;
  /** Attempts at one thing share this, and each failure makes the others less urgent. */
  aim: unknown;
  rank: number;
  failures: number;
}

/** Of the ground within a square of this side, one point is jumped at. */
const BUNDLE_M = 0.4;
const EDGE_M = 0.2;
const SAME_HOLD = { acrossM: 0.16, upM: 0.1 } as const;
/** What makes an attempt less urgent, as metres from the errand's end. */
const RANK = { perMetreBelow: 3, perFailure: 0.35, ofKnownMove: -0.5 } as const;

/** Points near the edges of all the room's ground. */
const landingsOf = perSite(({ lattice }): Node[] => {
  const bundles = new Map<string, Node>();
  for (const node of lattice.nodes) {
    const key = `${node.island[0].id} ${Math.floor(node.at[0] / BUNDLE_M)} ${Math.floor(node.at[2] / BUNDLE_M)}`;
    const offM = ({ margin }: Node): number => Math.abs(Math.min(margin, EDGE_M) - 1.5 * FIRM_MARGIN_M);
    if (offM(node) < offM(bundles.get(key) ?? { ...node, margin: Infinity }) || !bundles.has(key))
      bundles.set(key, node);
  }
  return [...bundles.values()];
});

/** A search from ground to ground, nearest to its end first. Every jump in it is played in the real game. */
class Search {
  private readonly won = new Set<Node | Piece>();
  private readonly failures = new Map<unknown, number>();
  private readonly queue = new FlatQueue<Attempt>();

  constructor(
    private readonly site: Site,
    private readonly game: Game,
    private readonly errand: Errand,
  ) {}

  private partOf({ at, piece }: Foothold): Node | Piece | undefined {
    return piece ?? nodeAt(this.site.lattice, at);
  }

  private offer(perch: Perch, hold: Foothold, move: Move, wins: Attempt['wins'], bonus = 0): void {
    const [{ at }, end] = [move.to, this.errand.to.at];
    const rank = flatDistance(at, end) + RANK.perMetreBelow * Math.max(0, end[1] - at[1]) + bonus;
    const aim = wins && 'island' in wins ? wins.island : (wins ?? this.errand);
    this.queue.push({ perch, hold, move, wins, aim, rank, failures: 0 }, rank);
  }

  private groundNow(): Ground | null {
    const { course, state } = this.game;
    const piece = course.pieces.find((_, index) => isInUse(state, index));
    if (piece && (isGrounded(state.hero) || throwOf({ at: piece.center, piece })))
      return groundOfPiece(piece);
    return isGrounded(state.hero)
      ? groundOfRoom(this.site.lattice, course, state, (at) => this.errand.isOpen(at))
      : null;
  }

  /** Takes the game as it is now for a new perch, and lists all that could be tried from it. */
  private settle(intents: Intent[]): void {
    const { site, game, errand, won } = this;
    const ground = this.groundNow();
    if (!ground || ground.parts.every((part) => won.has(part))) return;
    for (const part of ground.parts) won.add(part);
    const perch = { state: game.save(), intents, ground };
    const holdAt = ({ at, piece }: Foothold): Foothold | undefined =>
      ground.holds.find((hold) =>
        piece
          ? hold.piece === piece
          : !hold.piece &&
            flatDistance(hold.at, at) < SAME_HOLD.acrossM &&
            Math.abs(hold.at[1] - at[1]) < SAME_HOLD.upM,
      );
    const jumpAt = (to: Foothold, wins?: Attempt['wins']): void => {
      for (const from of takeOffsFor(ground, to)) this.offer(perch, from, { type: 'jump', from, to }, wins);
    };
    const beside = holdAt(errand.to);
    if (beside) this.offer(perch, beside, { type: 'walk', from: beside, to: errand.to }, undefined, -1);
    jumpAt(errand.to);
    for (const move of errand.known) {
      const hold = holdAt(move.from);
      const isUseful = move.type === 'use' || !holdAt(move.to);
      if (hold && isUseful)
        this.offer(perch, hold, move, holdAt(move.to) ? undefined : this.partOf(move.to), RANK.ofKnownMove);
    }
    for (const node of landingsOf(site))
      if (!won.has(node) && errand.isOpen(node.at)) jumpAt(onGround(node.at), node);
    game.course.pieces.forEach((piece, index) => {
      const canHold = piece.solid || throwOf({ at: piece.center, piece }) !== undefined;
      if (
        !canHold ||
        won.has(piece) ||
        errand.barredPieces.includes(piece) ||
        !isPresent(game.state.pieces[index])
      )
        return;
      for (const to of holdsOn(piece)) jumpAt(to, piece);
    });
  }

  /** The inputs of an attempt that did no harm and got somewhere; null otherwise. */
  private play({ perch, hold, move }: Attempt, budget: Budget): Intent[] | null {
    const { game, errand } = this;
    game.restore(perch.state);
    const scout = new Scout(game, errand.isBarred);
    const isDone = (): boolean => !scout.isSpoilt && errand.isDone(game.state);
    const isMade =
      perch.ground.walksTo(hold).every((walk) => isDone() || makeMove(scout, walk, null) !== null) &&
      (isDone() || (move.type === 'jump' ? leap(scout, move, isDone) : makeMove(scout, move, null) !== null));
    budget.steps -= scout.stepsPlayed + 1;
    return !scout.isSpoilt && (isMade || isDone())
      ? [...perch.intents, ...scout.steps.map(({ intent }) => intent)]
      : null;
  }

  run(budget: Budget): Intent[] | null {
    const { queue, failures, errand, game } = this;
    this.settle([]);
    while (queue.length > 0 && budget.steps > 0) {
      const attempt = queue.pop() as Attempt;
      if (attempt.wins && this.won.has(attempt.wins)) continue;
      const failed = failures.get(attempt.aim) ?? 0;
      if (failed > attempt.failures) {
        queue.push({ ...attempt, failures: failed }, attempt.rank + RANK.perFailure * failed);
        continue;
      }
      const intents = this.play(attempt, budget);
      if (intents && errand.isDone(game.state)) return intents;
      failures.set(attempt.aim, failed + 1);
      if (intents) this.settle(intents);
    }
    return null;
  }
}

/** Inputs that do an errand from the game's present state, which is left at their end. Null if none were found. */
export const reach = (site: Site, game: Game, errand: Errand, budget: Budget): Intent[] | null =>
  new Search(site, game, errand).run(budget);
