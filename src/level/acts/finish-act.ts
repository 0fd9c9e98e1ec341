import { isWaitedFor } from '../../game/acts';
import { isInAct, type Act, type Course } from '../../game/course';
import { BODY } from '../../survey/body-size';
import type { Step } from '../bot/bot';
import { barsFloor } from '../finish/keys';
import { trinketsOfAct } from '../finish/trinkets';
import { routeInWords } from '../format/words';
import { bareCourse, type Job } from '../job';
import { toMillimetres } from '../pinned/landmarks';
import type { Brief, Stand } from '../plan/brief';
import { legsIn, piecesOf, startOfAct, type Foothold, type Leg, type Plan, type Task } from '../plan/plan';
import type { ActTasks } from '../plan/tasks';
import { canReturn } from '../plan/travel';
import { FURNITURE_M } from '../site/furniture';
import { appealOf } from './appeal';
import { originOf, sideTrip, wayBackUp, type Trial } from './branches';
import { floodBehind, iceTrodden, RETURN_M, setTimers } from './conditions';
import { footholdsOf } from './footholds';
import { briefOf, type Try } from './briefs';
import { unfinishedActs } from './lay-act';
import { playOfAct, type Progress } from './progress';
import { rehearse, resume } from './rehearse';
import { bestStand } from './stands';

/** A stand is judged by the hero's place on every so many steps. */
const SAMPLE_STEPS = 9;

/**
 * Completes an act whose main way has been laid. It gets its stand and its conditions at once, which is enough to
 * compare layouts. Its branches, coins and toys take long, and wait for `finish`.
 */
export class ActFinisher {
  readonly appeal: number;
  /** What it lacks of the level so far. */
  readonly notes: string[];
  finished?: Progress;
  /** Whether a stand was found that keeps clear of its pieces and has it in front. */
  hasStand = false;
  private readonly index: number;
  private readonly legs: Leg[];
  private readonly steps: Step[];
  private readonly act: Act;
  private plan: Plan;

  constructor(
    private readonly job: Job,
    private readonly tasks: ActTasks,
    private readonly tried: Try,
    private readonly progress: Progress,
    lastStand: Stand,
  ) {
    this.index = progress.plan.acts.length;
    this.legs = legsIn(progress.plan.legs, this.index);
    this.steps = playOfAct(progress, this.index).legs.flatMap(({ steps }) => steps);
    this.act = { ...unfinishedActs(job, tasks)[0], ...(tasks.wishes.name && { name: tasks.wishes.name }) };
    this.plan = { ...progress.plan, acts: [...progress.plan.acts, this.act] };
    this.notes = this.legs.flatMap(notesOf);
    this.appeal = appealOf(this.setStand(lastStand), this.steps, job.site.start);
    this.setConditions();
  }

  private noteOnAct(words: string): void {
    this.notes.push(`Act ${this.index + 1} ${words}.`);
  }

  private get trial(): Trial {
    const { job, tasks, progress, index } = this;
    const { before, legs } = playOfAct(progress, index);
    // The branches of earlier acts are left out, as they were when the saved states were made.
    const courseOf = (plan: Plan): Course =>
      bareCourse(
        job,
        { ...plan, branches: legsIn(plan.branches, index) },
        unfinishedActs(job, tasks).slice(1),
      );
    return {
      old: this.tried.oldLegs.length > 0 ? (job.old?.basis.plan.branches ?? []) : [],
      gameAfter: (plan, count) => resume(job.world, courseOf(plan), legs[count - 1]?.state ?? before),
      keepsMainWay: (plan) => !!rehearse(job.world, courseOf(plan), before, this.steps),
    };
  }

  private briefFor(task: Task): Brief {
    const brief = briefOf(
      this.job,
      { ...this.tried, view: this.act },
      this.plan,
      task,
      startOfAct(this.plan, this.index),
    );
    return { ...brief, lowestY: Math.max(brief.lowestY, this.act.returnY ?? -Infinity) };
  }

  private addBranch(branch: Leg): void {
    this.plan = { ...this.plan, branches: [...this.plan.branches, branch] };
    this.notes.push(...notesOf(branch));
  }

  private setStand(last: Stand): { sight: number; easyView: number } {
    const pieces = piecesOf(this.plan).filter((piece) => isInAct(piece, this.index));
    const way = this.steps.filter((_, step) => step % SAMPLE_STEPS === 0).map(({ feet }) => feet);
    const { stand, yaw, isGood, ...view } = bestStand(
      this.job,
      way.length > 0 ? way : [this.plan.start.at],
      pieces,
      last,
    );
    Object.assign(this.act, {
      stand,
      yaw,
      footholds: footholdsOf(
        this.legs.flatMap(({ moves }) => moves),
        startOfAct(this.plan, this.index).at,
      ),
    });
    this.hasStand = isGood;
    if (!isGood) this.noteOnAct('has no stand that keeps clear of its pieces and has all of it in front');
    return view;
  }

  private setConditions(): void {
    const { act, steps, tasks, job } = this;
    setTimers(this.legs, playOfAct(this.progress, this.index).legs);
    act.ice &&= iceTrodden(act.ice, steps);
    if (act.ice?.length === 0) this.noteOnAct('crosses no real top, so it has no ice');
    if (!act.ice?.length) delete act.ice;
    const flood =
      tasks.wishes.flood && floodBehind(steps, job.site.start[1], tasks.main[0].difficulty.patience);
    if (flood) act.flood = flood;
    else if (tasks.wishes.flood) this.noteOnAct('ends too low for a flood to rise');
  }

  /** Where the act's way first stands on the floor, and whether something that the flag waits for comes before that. */
  private firstOnFloor(): { hold?: Foothold; hasDutyAloft: boolean } {
    let hasDutyAloft = !!this.job.level.rules?.collectAll;
    for (const { moves, arrival } of this.legs) {
      for (const { to, piece } of moves) {
        hasDutyAloft ||= !!piece && isWaitedFor(this.plan, this.index, piece);
        if (!to.piece && to.at[1] - this.job.site.start[1] < RETURN_M + BODY.stepM)
          return { hold: to, hasDutyAloft };
      }
      hasDutyAloft ||= arrival.pieces.some(({ kind }) => kind === 'switch');
    }
    return { hasDutyAloft };
  }

  /**
   * Sees to a hero that falls from an act that begins up high. It goes on from the floor if the way does, climbs
   * back if it has left something undone, and else is brought back.
   */
  private seeToFalls(): void {
    const { act, job, tasks, legs } = this;
    const floorY = job.site.start[1];
    if (job.lavaY > -Infinity || startOfAct(this.plan, this.index).at[1] - floorY < FURNITURE_M) return;
    const { hold, hasDutyAloft } = this.firstOnFloor();
    if (!hold && act.flood) return;
    const canStrand = hasDutyAloft && (!!hold || !legs.every(({ moves }) => moves.every(canReturn)));
    const task = { ...tasks.main[0], route: { to: tasks.main[0].route.to }, marker: undefined };
    const way =
      canStrand || (!hold && tasks.sideTrips.length > 0) ? wayBackUp(this.briefFor(task), this.trial) : null;
    const foot = way ? way.moves.find(({ type }) => type !== 'walk' && type !== 'crawl')?.from : hold;
    if (foot) act.wayBack = toMillimetres(foot.at);
    if (way) this.addBranch(way);
    else if (!hold) act.returnY = floorY + RETURN_M;
  }

  /** Whether the way has come to a foothold by the end of so many of its legs. */
  private isAfter(hold: Foothold, legs: number): boolean {
    return this.legs.slice(0, legs).some(({ moves }) => moves.some(({ to }) => to === hold));
  }

  private addSideTrips(): void {
    const { hold, hasDutyAloft } = this.firstOnFloor();
    const hasKeyAloft = barsFloor(this.job, { ...this.progress, plan: this.plan }, this.index);
    for (const task of this.tasks.sideTrips) {
      const brief = this.briefFor(task);
      const tripFrom = (origin: Foothold, afterLegs: number): Leg | null => {
        // The floor is barred until that key is won, so a trip that may need it sets out from there.
        const isBarred =
          hasKeyAloft && !!hold && origin.at[1] > hold.at[1] + RETURN_M && !this.isAfter(hold, afterLegs);
        const from = isBarred ? hold : origin;
        const rejoin = afterLegs === 0 && hold && !hasDutyAloft ? hold : from;
        return sideTrip({ ...brief, from }, this.trial, afterLegs, rejoin);
      };
      const [origin, afterLegs] = originOf(brief);
      const wished = tripFrom(origin, afterLegs);
      const trip = wished ?? (afterLegs > 0 ? tripFrom(brief.from, 0) : null);
      const lack = trip ? "sets out from its act's start" : 'is left out with its gem';
      if (!wished)
        this.notes.push(
          `${routeInWords(task)} ${lack}, as no ${trip ? 'other ' : ''}way leads there and back.`,
        );
      if (trip) this.addBranch(trip);
    }
  }

  finish(): Progress {
    const { job, progress } = this;
    this.seeToFalls();
    this.addSideTrips();
    const { trinkets, notes } = trinketsOfAct(job, { ...progress, plan: this.plan }, this.index);
    this.notes.push(...notes);
    return (this.finished = {
      ...progress,
      plan: this.plan,
      trinkets: [...progress.trinkets, ...trinkets],
      notes: [...progress.notes, ...this.notes],
    });
  }
}

const notesOf = ({ task, lacks = [] }: Leg): string[] =>
  lacks.map((lack) => `${routeInWords(task)} ${lack}.`);
