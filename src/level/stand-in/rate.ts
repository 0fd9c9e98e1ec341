import type { Vec3 } from '../../math/vector';
import type { Fit } from '../fit-result';
import type { Job } from '../job';
import type { Controls } from './person';
import { haveGo, type Go, type Miss } from './play';

/** A move that the stand-in missed. */
export interface Trouble {
  /** The index of the level's route. */
  route: number;
  act: number;
  /** "jump", "walk", "crawl", or the kind of piece whose own move it is. */
  move: string;
  from: Vec3;
  to: Vec3;
  /** How often it was missed in one go, on average. */
  missesPerGo: number;
}

interface Measures {
  /** The share of jumps that landed at the first attempt. 1 for a course with no jump. */
  firstTry: number;
  /** The median time of a go, falls included. */
  playerSeconds: number;
}

/** How a course went for the stand-in, over as many goes with a stick as with keys. */
export interface Rating extends Measures {
  byControls: Record<Controls, Measures>;
  /** The worst first. */
  troubles: Trouble[];
  /** The share of goes in which it gave up somewhere. Their times are then too short. */
  gaveUp: number;
}

const USUAL_GOES = 5;

const rounded = (value: number, parts: number): number => Math.round(value * parts) / parts;

function measure(goes: Go[]): Measures {
  const sum = (count: (go: Go) => number): number => goes.reduce((total, go) => total + count(go), 0);
  const [jumps, times] = [sum((go) => go.jumps), goes.map(({ seconds }) => seconds).sort((a, b) => a - b)];
  return {
    firstTry: jumps > 0 ? rounded(sum((go) => go.landedFirst) / jumps, 1000) : 1,
    playerSeconds: rounded((times[times.length >> 1] + times[(times.length - 1) >> 1]) / 2, 10),
  };
}

function troublesOf(goes: Go[]): Trouble[] {
  const counts = new Map<Miss['move'], { miss: Miss; count: number }>();
  for (const miss of goes.flatMap(({ misses }) => misses))
    counts.set(miss.move, { miss, count: (counts.get(miss.move)?.count ?? 0) + 1 });
  return [...counts.values()]
    .sort((a, b) => b.count - a.count)
    .map(({ miss: { route, act, move }, count }) => ({
      route,
      act,
      move: move.type === 'use' ? (move.piece?.kind ?? move.type) : move.type,
      from: move.from.at,
      to: move.to.at,
      missesPerGo: rounded(count / goes.length, 100),
    }));
}

/** `goes` is the number with each kind of controls. The same fit always gets the same rating. */
export function rateCourse(job: Job, fit: Fit, goes = USUAL_GOES): Rating {
  const [stick, keys] = (['stick', 'keys'] as const).map((controls) =>
    Array.from({ length: goes }, (_, seed) => haveGo(job, fit, { controls, seed })),
  );
  const all = [...stick, ...keys];
  return {
    ...measure(all),
    byControls: { stick: measure(stick), keys: measure(keys) },
    troubles: troublesOf(all),
    gaveUp: all.filter(({ gaveUp }) => gaveUp.length > 0).length / all.length,
  };
}
