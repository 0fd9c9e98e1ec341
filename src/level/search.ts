import { Game } from '../game/game';
import { carryOver } from '../game/start';
import { seededRandom } from '../math/random';
import { follow, type Take } from './bot/follow';
import { failedMove, missedPiece, noPlace, noRoute } from './failures';
import { assemble, bareCourse, describePlan, type Job } from './finish/assemble';
import type { Fit, Misfit } from './fit-result';
import { lacksPlace } from './plan/arrivals';
import type { Draft } from './plan/draft';
import { legsFor } from './plan/legs';
import { piecesOf, type Arrival, type Leg, type Plan, type Stage } from './plan/plan';
import { isIntact, keptArrival, stillLeadsOn } from './plan/keep';
import { patchLeg } from './plan/patch';
import { EMPTY_SPACE, withMoves, withPieces, type Space } from './space/space';

/** One try at a whole level. */
export interface Attempt {
  number: number;
  scale: number;
  /** The legs of the course being mended, to be kept where they still hold. */
  oldLegs: Leg[];
}

/** Counts, not times, bound the search, so that every machine finds the same course. */
const MOST = { failuresInStage: 6, backtracks: 4 } as const;

const textSeed = (text: string): number =>
  [...text].reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0, 0);

const spaceOf = (plan: Plan, ahead: Leg[]): Space =>
  withMoves(
    withPieces(EMPTY_SPACE, [...piecesOf(plan), ...ahead.flatMap(({ pieces }) => pieces)]),
    [...plan.legs, ...ahead].flatMap(({ moves }) => moves),
  );

/** Lays a level stage by stage. The bot plays each leg as it is laid, and a dead end backs up one stage. */
export class Search {
  /** Set when the room lacks a kind of place altogether, which no other attempt can change. */
  isHopeless = false;
  private backtracks = 0;
  private readonly snags: Draft['snags'] = [];
  /** The failure that got furthest, which is the one to explain. */
  private worst: { depth: number; misfit: Misfit } | undefined;

  constructor(
    private readonly job: Job,
    private readonly stages: Stage[],
    private readonly attempt: Attempt,
  ) {}

  run(start: Plan['start']): Fit | Misfit {
    return this.extend({ start, legs: [] }, []) ?? (this.worst as { misfit: Misfit }).misfit;
  }

  private fail(plan: Plan, takes: Take[], misfit: Misfit): null {
    if (plan.legs.length >= (this.worst?.depth ?? 0)) {
      this.worst = {
        depth: plan.legs.length,
        misfit: { partial: describePlan(this.job, plan, takes), ...misfit },
      };
    }
    return null;
  }

  private draftFor(plan: Plan): Draft {
    const { level, site, pins, seed, lavaY } = this.job;
    const { number, scale, oldLegs } = this.attempt;
    const depth = plan.legs.length;
    const random = seededRandom(seed, textSeed(level.name), number, depth, this.backtracks);
    // Mending one leg keeps out of the way of those still to come.
    const space = spaceOf(plan, oldLegs.slice(depth + 1));
    return {
      level,
      site,
      pins,
      plan,
      stage: this.stages[depth],
      space,
      random,
      scale,
      snags: this.snags,
      lavaY,
    };
  }

  private *legsOf(draft: Draft, seen: Arrival[]): Generator<Leg> {
    const old = this.attempt.oldLegs.at(draft.plan.legs.length);
    if (old && isIntact(draft.site, old) && stillLeadsOn(draft, old)) yield old;
    const arrival = old && keptArrival(draft, old.arrival);
    const patched = old && arrival && patchLeg(draft, old, arrival);
    if (patched) yield patched;
    yield* legsFor(draft, seen, arrival);
  }

  /** The bot's play of a plan's last leg, or why it failed. */
  private play(draft: Draft, plan: Plan, before: Take | undefined): Take | Misfit {
    const { moves, arrival } = plan.legs[plan.legs.length - 1];
    const course = bareCourse(this.job, plan);
    const game = new Game(course, this.job.world);
    if (before) game.restore(carryOver(before.state, course));
    const take = follow(game, moves, draft.stage.difficulty);
    if (take.failed) {
      const { from, to } = take.failed;
      const snag = [to, from].filter(({ piece }) => !piece).sort((a, b) => b.at[1] - a.at[1])[0];
      if (snag) this.snags.push(snag.at);
      return failedMove(draft, take.failed);
    }
    const missed = arrival.pieces.findIndex(
      (piece) =>
        (piece.kind === 'coin' || piece.kind === 'switch') &&
        take.state.pieces[course.pieces.indexOf(piece)].status === 'idle',
    );
    return missed >= 0 ? missedPiece(draft, arrival, missed) : take;
  }

  private extend(plan: Plan, takes: Take[]): Fit | null {
    this.job.onProgress?.(plan.legs.length / (this.stages.length + 1));
    if (plan.legs.length === this.stages.length) {
      const fit = assemble(this.job, plan, takes);
      return fit.ok ? fit : this.fail(plan, takes, fit);
    }
    const draft = this.draftFor(plan);
    const seen: Arrival[] = [];
    let tried = 0;
    let failures = 0;
    for (const leg of this.legsOf(draft, seen)) {
      tried++;
      const longer = { ...plan, legs: [...plan.legs, leg] };
      const take = this.play(draft, longer, takes.at(-1));
      if ('reason' in take) {
        this.fail(plan, takes, { ...take, partial: describePlan(this.job, longer, takes) });
        if (++failures === MOST.failuresInStage) return null;
        continue;
      }
      const fit = this.extend(longer, [...takes, take]);
      if (fit || this.isHopeless || ++this.backtracks > MOST.backtracks) return fit;
      // One other way is worth trying here; after that the fault lies further back.
      if (tried - failures > 1) return null;
    }
    this.isHopeless = seen.length === 0 && lacksPlace(draft);
    return tried > 0
      ? null
      : this.fail(plan, takes, seen.length > 0 ? noRoute(draft, seen[0]) : noPlace(draft));
  }
}
