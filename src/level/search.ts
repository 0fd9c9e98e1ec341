import { seededRandom } from '../math/random';
import { GOOD_APPEAL } from './acts/appeal';
import type { Try } from './acts/briefs';
import { ActFinisher } from './acts/finish-act';
import { ActLayer, type OnFailure } from './acts/lay-act';
import type { Progress } from './acts/progress';
import { standOfPlayer, standToLayFor } from './acts/stands';
import { assemble } from './finish/assemble';
import type { Fit, Misfit } from './fit-result';
import type { Job } from './job';
import type { Stand } from './plan/brief';
import { endOf, type Foothold, type Leg } from './plan/plan';
import { actTasksOf, type ActTasks } from './plan/tasks';

/** One pass over a whole level. */
export interface Pass {
  number: number;
  /** The share of its wished jumps that a figure aims for. */
  scale: number;
  /** The legs of the course being mended, to be kept where they still hold. */
  oldLegs: Leg[];
}

/** Counts, not times, bound the search, so that every machine finds the same course. */
const MOST = { triesOfAct: 5, triesForStand: 9, failuresOfAct: 3, backtracks: 2 } as const;
/** An act of more routes than this is slow to lay and seldom gets all that it asks for, so two layouts are enough. */
const LONG_ACT = { routes: 3, layouts: 2 } as const;

/** Finishing a layout is slow and can only add notes, so each is finished when it has come to the top. */
function* bestFirst(layouts: ActFinisher[]): Generator<Progress> {
  while (layouts.length > 0) {
    const [best] = layouts.sort((a, b) => a.notes.length - b.notes.length || b.appeal - a.appeal);
    if (best.finished) {
      layouts.shift();
      yield best.finished;
    } else best.finish();
  }
}

/** Lays a level act by act. An act that falls short of the level is laid again, and a dead end backs up one act. */
export class Search {
  /** Set when the room lacks a kind of place altogether, which no other pass can change. */
  isHopeless = false;
  private backtracks = 0;
  private readonly acts: ActTasks[];
  private readonly snags: Try['snags'] = [];
  /** The failure that got furthest, in this pass or an earlier one, which is the one to explain. */
  private worst: { legs: number; misfit: Misfit } | undefined;

  constructor(
    private readonly job: Job,
    private readonly pass: Pass,
    earlier?: Search,
  ) {
    this.worst = earlier?.worst;
    this.acts = actTasksOf(job.level);
  }

  run(start: Foothold): Fit | Misfit {
    const plan = { start, legs: [], branches: [], acts: [] };
    return (
      this.extend({ plan, played: [], trinkets: [], notes: [] }) ?? (this.worst as { misfit: Misfit }).misfit
    );
  }

  private readonly onFailure: OnFailure = (legs, misfit, isHopeless = false) => {
    if (legs >= (this.worst?.legs ?? 0) || isHopeless) this.worst = { legs, misfit };
    this.isHopeless ||= isHopeless;
  };

  /** The first try keeps the player where they are if the level is just beginning. Every other try is free of any stand. */
  private viewFor({ plan }: Progress, last: Stand, seeds: number[], tries: number): Stand | undefined {
    const { job, pass } = this;
    if (job.player.seated) return pass.number < 2 ? standOfPlayer(job) : undefined;
    if (pass.oldLegs.length > 0 || tries % 2 === 1) return undefined;
    if (tries === 0 && plan.acts.length === 0) return last;
    return standToLayFor(job, endOf(plan).at, last, seededRandom(job.seed, ...seeds));
  }

  /** Ways to lay the next act: those that get all that it asks for as they are found, and then the others, best first. */
  private *layouts(progress: Progress): Generator<Progress> {
    const { job, pass, snags } = this;
    const index = progress.plan.acts.length;
    const isMending = pass.oldLegs.length > 0;
    const last =
      (isMending ? job.old?.course.acts?.[index] : undefined) ??
      progress.plan.acts.at(-1) ??
      standOfPlayer(job);
    const flawed: ActFinisher[] = [];
    const inKind = ({ notes }: ActFinisher): string => notes.join().replace(/\d+\.\d+/g, '');
    // For a player who is free to walk, a stand is nearly always to be had, and is worth more tries.
    const needsStand = (): boolean =>
      !job.player.seated &&
      !job.player.bounds &&
      flawed.length > 0 &&
      !flawed.some(({ hasStand }) => hasStand);
    for (
      let [tries, failures] = [0, 0];
      tries < (needsStand() ? MOST.triesForStand : MOST.triesOfAct) &&
      failures < MOST.failuresOfAct &&
      !this.isHopeless;
      tries++
    ) {
      const seeds = [pass.number, index, this.backtracks, tries];
      const tried = { ...pass, seeds, snags, view: this.viewFor(progress, last, seeds, tries) };
      const laid = new ActLayer(job, this.acts[index], tried, this.onFailure).extend(progress);
      if (!laid) {
        failures++;
        continue;
      }
      const layout = new ActFinisher(job, this.acts[index], tried, laid, last);
      const isGood = (): boolean => isMending || (layout.notes.length === 0 && layout.appeal >= GOOD_APPEAL);
      const finished = isGood() && layout.finish();
      if (finished && isGood()) {
        yield finished;
        continue;
      }
      flawed.push(layout);
      // Three tries that fall short in the same way show that the room is the cause.
      if (!needsStand() && flawed.filter((other) => inKind(other) === inKind(layout)).length >= 3) break;
      if (this.acts[index].main.length > LONG_ACT.routes && flawed.length === LONG_ACT.layouts) break;
    }
    yield* bestFirst(flawed);
  }

  private extend(progress: Progress): Fit | null {
    const { plan } = progress;
    this.job.onProgress?.(plan.acts.length / (this.acts.length + 0.5));
    if (plan.acts.length === this.acts.length) {
      const fit = assemble(this.job, progress);
      if (!fit.ok) this.onFailure(plan.legs.length, fit);
      return fit.ok ? fit : null;
    }
    for (const longer of this.layouts(progress)) {
      const fit = this.extend(longer);
      if (fit || this.isHopeless || ++this.backtracks > MOST.backtracks) return fit;
    }
    return null;
  }
}
