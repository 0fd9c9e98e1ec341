import type { Act } from '../../game/course';
import type { Vec3 } from '../../math/vector';
import { follow, type Played } from '../bot/follow';
import { failedMove, inTheWay, missedPiece, noPlace, noRoute } from '../failures';
import { describePlan } from '../finish/describe';
import type { Misfit } from '../fit-result';
import { bareCourse, type Job } from '../job';
import { lacksPlace } from '../plan/arrivals';
import type { Brief } from '../plan/brief';
import { isIntact, keptArrival, stillLeadsOn } from '../plan/keep';
import { legsFor } from '../plan/legs';
import { patchLeg } from '../plan/patch';
import { endOf, legsIn, type Arrival, type Leg, type Plan } from '../plan/plan';
import type { ActTasks } from '../plan/tasks';
import { iceOnTops } from './conditions';
import { briefOf, type Try } from './briefs';
import { playOfAct, type Progress } from './progress';
import { rehearse } from './rehearse';

/** Told of each failure, with how far the try had got, in legs. `isHopeless` means that no other try can do better. */
export type OnFailure = (legs: number, misfit: Misfit, isHopeless?: boolean) => void;

/** Counts, not times, bound the search, so that every machine finds the same course. */
const MOST = { failuresOfWish: 4, failuresInLeg: 7, backtracks: 2 } as const;

/**
 * A leg that was laid, and failed in play, got this much further than one that found no place. Later tries avoid
 * where the bot failed and so may find no place, which is then not the cause.
 */
const LAID_LEG = 0.5;

/** An act's rules before it has a stand, followed by a blank act, so that its flag leads somewhere. */
export function unfinishedActs({ site }: Job, { wishes, main }: ActTasks): Act[] {
  const blank = { stand: site.start, yaw: 0 };
  const act = {
    ...blank,
    ...(wishes.defeatAll && { defeatAll: true }),
    ...(wishes.ice && { ice: iceOnTops(site) }),
  };
  return main[main.length - 1].marker === 'goal' ? [act] : [act, blank];
}

/** Lays the main way of one act, leg by leg. The bot plays each leg as it is laid, and a dead end backs up one leg. */
export class ActLayer {
  private backtracks = 0;
  private isHopeless = false;

  constructor(
    private readonly job: Job,
    private readonly tasks: ActTasks,
    private readonly tried: Try,
    private readonly onFailure: OnFailure,
  ) {}

  private *legsOf(brief: Brief, seen: Arrival[], hasGivenUp: () => boolean): Generator<Leg> {
    const old = this.tried.oldLegs.at(brief.plan.legs.length);
    if (old && isIntact(brief.site, old) && stillLeadsOn(brief, old)) yield { ...old, task: brief.task };
    const arrival = old && keptArrival(brief, old.arrival);
    const patched = old && arrival && patchLeg(brief, old, arrival);
    if (patched) yield patched;
    yield* legsFor(brief, seen, arrival, hasGivenUp);
  }

  /** The bot's play of a new leg, or why it failed. */
  private play(brief: Brief, progress: Progress, plan: Plan, { moves, arrival }: Leg): Played | Misfit {
    const course = bareCourse(this.job, { ...plan, branches: [] }, unfinishedActs(this.job, this.tasks));
    const { before, legs } = playOfAct(progress, brief.task.act);
    const game = rehearse(
      this.job.world,
      course,
      before,
      legs.flatMap(({ steps }) => steps),
    );
    if (!game) return inTheWay(brief);
    const played = follow(game, moves, brief.difficulty);
    if (played.failed) {
      const snag: Vec3 | undefined = [played.failed.to, played.failed.from]
        .filter(({ piece }) => !piece && !played.failed?.piece)
        .sort((a, b) => b.at[1] - a.at[1])[0]?.at;
      if (snag) this.tried.snags.push(snag);
      return failedMove(brief, played.failed, arrival);
    }
    const statusOf = (piece: Leg['pieces'][number]): string =>
      played.state.pieces[course.pieces.indexOf(piece)].status;
    const isDue = ({ kind }: Leg['pieces'][number]): boolean =>
      kind === 'coin' || kind === 'switch' || kind === brief.task.marker;
    const missed = arrival.pieces.findIndex(
      (piece) => isDue(piece) && ['idle', 'locked'].includes(statusOf(piece)),
    );
    return missed >= 0 ? missedPiece(brief, arrival, missed) : played;
  }

  /** Null if this try finds no way. */
  extend(progress: Progress): Progress | null {
    const { job, tasks, tried } = this;
    const { plan } = progress;
    const task = tasks.main.at(legsIn(plan.legs, tasks.main[0].act).length);
    if (!task) return progress;
    // Mending one leg keeps out of the way of those still to come.
    const ahead = tried.oldLegs.slice(plan.legs.length + 1);
    const brief = briefOf(
      job,
      { ...tried, seeds: [...tried.seeds, this.backtracks] },
      plan,
      task,
      endOf(plan),
      ahead,
    );
    const fail = (laid: Plan, misfit: Misfit): void =>
      this.onFailure(
        plan.legs.length + (laid === plan ? 0 : LAID_LEG),
        { partial: describePlan(job, laid, progress.played), ...misfit },
        this.isHopeless,
      );
    const seen: Arrival[] = [];
    let [played, failures] = [0, 0];
    for (const leg of this.legsOf(brief, seen, () => failures >= MOST.failuresOfWish)) {
      const longer = { ...plan, legs: [...plan.legs, leg] };
      const play = this.play(brief, progress, longer, leg);
      if ('reason' in play) {
        fail(longer, play);
        if (++failures === MOST.failuresInLeg) return null;
        continue;
      }
      const whole = this.extend({ ...progress, plan: longer, played: [...progress.played, play] });
      // One other way is worth trying here; after that the fault lies further back.
      if (whole || this.isHopeless || ++this.backtracks > MOST.backtracks || ++played > 1) return whole;
    }
    if (played + failures > 0) return null;
    this.isHopeless = seen.length === 0 && lacksPlace(brief);
    fail(plan, seen.length > 0 ? noRoute(brief, seen[0]) : noPlace(brief));
    return null;
  }
}
