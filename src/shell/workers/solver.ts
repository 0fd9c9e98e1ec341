import { wrap } from 'comlink';
import type { Pose } from '../../math/pose';
import type { Room } from '../../room/room';
import type { ScanOptions } from '../../survey/scan';
import type { Survey } from '../../survey/types';
import { failureOf } from './failure';
import { repack } from './repack';
import type { SolverTasks, SurveyedRoom } from './solver.worker';

/** Comlink's own type splits a promise of a union into a union of promises. */
type RemoteTasks = {
  [Name in keyof SolverTasks]: (
    ...inputs: Parameters<SolverTasks[Name]>
  ) => Promise<Awaited<ReturnType<SolverTasks[Name]>>>;
};
type Job<Result> = (tasks: RemoteTasks) => Promise<Result>;

/** Surveys, fits and proves off the main thread, one job at a time. */
export class Solver {
  private readonly worker = new Worker(
    new URL(/* webpackChunkName: "solver" */ './solver.worker', import.meta.url),
  );
  private readonly tasks = wrap(this.worker) as unknown as RemoteTasks;
  private queue: Promise<unknown> = Promise.resolve();
  private held: Survey | null = null;
  private failure: unknown = null;
  private abortJob: (error: unknown) => void = () => undefined;

  constructor() {
    failureOf(this.worker).catch((error: unknown) => this.abortJob((this.failure = error)));
  }

  run<Result>(job: Job<Result>): Promise<Result> {
    const start = (): Promise<Result> =>
      new Promise((resolve, reject) => {
        this.abortJob = reject;
        if (this.failure) this.abortJob(this.failure);
        else job(this.tasks).then(repack).then(resolve, reject);
      });
    const result = this.queue.then(start);
    this.queue = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  }

  /** For a job that needs a room. The survey is sent only if the worker holds another. */
  runIn<Result>(survey: Survey, job: Job<Result>): Promise<Result> {
    return this.run(async (tasks) => {
      if (survey !== this.held) await tasks.hold(survey);
      this.held = survey;
      return job(tasks);
    });
  }

  survey(room: Room, options: ScanOptions = {}, pose?: Pose): Promise<SurveyedRoom> {
    return this.run(async (tasks) => {
      this.held = null;
      const surveyed = await tasks.survey(room, options, pose);
      this.held = surveyed.survey;
      return surveyed;
    });
  }

  dispose(): void {
    this.worker.terminate();
  }
}
