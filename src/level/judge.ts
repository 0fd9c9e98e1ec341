import type { World } from '../physics/world';
import type { Survey } from '../survey/types';
import type { Fit } from './fit-result';
import { routeInWords } from './format/words';
import { jobOf, searching } from './job';
import { relinkPieces } from './relink';
import { findShortcut, type Shortcut } from './shortcuts/find';
import { rateCourse, type Rating } from './stand-in/rate';

/** What a proof does not say: how hard a course is for a person, and what of it can be skipped. */
export interface Judgement extends Rating {
  shortcut: Shortcut | null;
  /** The same in sentences, with what to do about it. */
  remarks: string[];
}

/** A move that is missed less often than this in a go is not worth a sentence. */
const NOTABLE_MISSES = 0.2;

const listed = (items: string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items[items.length - 1]}` : items[0];

function remarksOn({ basis: { level }, course }: Fit, rating: Rating, shortcut: Shortcut | null): string[] {
  const worst = rating.troubles.at(0);
  const limitS = course.rules?.timeLimitS ?? Infinity;
  const cure =
    level.format === 1
      ? ' With "format": 2, the fitter lays keys that close most short cuts.'
      : level.rules?.noKeys
        ? ' Leave "noKeys" out, and the fitter lays keys that close most short cuts.'
        : '';
  return [
    shortcut &&
      `A short cut reaches the goal in ${shortcut.seconds.toFixed(1)} s without ${listed(shortcut.leavesOut)}.${cure}`,
    worst &&
      worst.missesPerGo >= NOTABLE_MISSES &&
      `${routeInWords({ index: worst.route, route: level.routes[worst.route] })} has the worst spot: a ${worst.move} that the stand-in misses ${worst.missesPerGo.toFixed(1)} times a go.`,
    rating.gaveUp > 0 &&
      `The stand-in gave up in ${Math.round(100 * rating.gaveUp)}% of its goes. Lower the difficulty, or add a checkpoint or an act.`,
    rating.playerSeconds > limitS &&
      `The stand-in needs ${Math.round(rating.playerSeconds)} s, and the clock allows ${limitS} s.`,
  ].filter((remark) => typeof remark === 'string');
}

/** Lets the stand-in play a fit, and searches it for short cuts. `world` must hold `survey.collision`. */
export function judgeCourse(kept: Fit, survey: Survey, world: World, goes?: number): Judgement {
  const fit = relinkPieces(kept);
  const job = jobOf(fit, survey, world);
  const [rating, shortcut] = searching(
    job,
    () => [rateCourse(job, fit, goes), findShortcut(job, fit)] as const,
  );
  return { ...rating, shortcut, remarks: remarksOn(fit, rating, shortcut) };
}
