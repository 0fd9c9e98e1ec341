import { proxy } from 'comlink';
import { isInView } from '../../level/acts/view';
import type { Fit } from '../../level/fit-result';
import type { Level } from '../../level/format/schema';
import type { Head } from '../../math/pose';
import { wrapDegrees } from '../../math/trig';
import { flatDistance, raise } from '../../math/vector';
import type { Solver } from '../../shell/workers/solver';
import type { Progress } from '../../shell/workers/solver.worker';
import { BODY } from '../../survey/body-size';
import { isLineClear } from '../../survey/queries/raycast';
import { SPAWN_RANGE_M } from '../../survey/spawn';
import type { Survey } from '../../survey/types';
import { suitsPlayer, type RealPlayer } from './suits-player';

/** A head that has moved and turned less than this would be given much the same course. */
const SAME_HEAD = { acrossM: 0.2, degrees: 20 };

/** All that a fit depends on. */
export interface FitRequest extends RealPlayer {
  survey: Survey;
  level: Level;
  seed: number;
}

interface Begun {
  question: string;
  head?: Head;
  fit: Promise<Fit | null>;
  onProgress?: Progress;
}

const questionOf = ({ level, seed, seated, head }: FitRequest): string =>
  JSON.stringify([level, seed, !!seated, !!head]);

const isSameHead = (one: Head, other: Head): boolean =>
  flatDistance(one.position, other.position) < SAME_HEAD.acrossM &&
  Math.abs(wrapDegrees(one.yaw - other.yaw)) < SAME_HEAD.degrees;

/** Wherever the player has got to, the hero must still appear in front of them and in their sight. */
function stillSuits({ course }: Fit, fittedFor: Head | undefined, request: FitRequest): boolean {
  const { survey, head } = request;
  if (!head || !fittedFor) return true;
  const awayM = flatDistance(head.position, course.start);
  const isSeen =
    awayM >= SPAWN_RANGE_M.nearest &&
    awayM <= SPAWN_RANGE_M.furthest &&
    isInView({ stand: head.position, yaw: head.yaw }, course.start) &&
    isLineClear(survey, raise(course.start, BODY.heightM / 2), head.position);
  return (isSeen || isSameHead(head, fittedFor)) && suitsPlayer(course, request);
}

/** Fits one level before it is asked for. Nothing is stored until the player chooses that level. */
export class FitAhead {
  /** Kept by survey, so that a fit is forgotten when its room changes. */
  private readonly begun = new WeakMap<Survey, Begun>();

  constructor(private readonly solver: Pick<Solver, 'runIn'>) {}

  /** Does nothing if the fit that is in hand would serve. */
  async begin(request: FitRequest): Promise<void> {
    const { survey, level, ...options } = request;
    const before = this.begun.get(survey);
    if ((await this.find(request)) || this.begun.get(survey) !== before) return;
    const onProgress: Progress = (fraction) => begun.onProgress?.(fraction);
    const fit = this.solver
      .runIn(survey, (tasks) => tasks.fit(level, options, proxy(onProgress)))
      // The player is told of a failure if they choose this level, which then tries again.
      .then(
        (result) => (result.ok ? result : null),
        () => null,
      );
    const begun: Begun = { question: questionOf(request), head: request.head, fit };
    this.begun.set(survey, begun);
  }

  /** The fit that was begun, once it is done, if it answers this request. */
  async find(request: FitRequest, onProgress?: Progress): Promise<Fit | null> {
    const begun = this.begun.get(request.survey);
    if (begun?.question !== questionOf(request)) return null;
    begun.onProgress = onProgress;
    const fit = await begun.fit;
    begun.onProgress = undefined;
    return fit && stillSuits(fit, begun.head, request) ? fit : null;
  }
}
