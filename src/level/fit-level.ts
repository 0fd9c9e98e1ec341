import type { Head } from '../math/pose';
import { clamp, distance, type Vec3 } from '../math/vector';
import type { World } from '../physics/world';
import { defaultHead, findSpawn } from '../survey/spawn';
import type { Survey } from '../survey/types';
import { difficultyOf } from './difficulty';
import { groupClash, noFloor } from './failures';
import type { Job } from './finish/assemble';
import type { Fit, Misfit } from './fit-result';
import { START, type Level } from './format/schema';
import { pinnedOptions, type Pins } from './pinned/fit-pinned';
import { platformAt } from './plan/figure';
import { clashIn } from './plan/group';
import { onGround, topOf, type Foothold, type Stage } from './plan/plan';
import { Search } from './search';
import { nodeAt, nodesAround } from './site/lattice';
import { siteOf, type Site } from './site/site';
import { canHold, EMPTY_SPACE, isLaneOpen } from './space/space';

export interface FitOptions {
  seed: number;
  /** Where the hero appears. By default, the spawn for `head`. */
  start?: Vec3;
  /** The player's. By default, a person standing in the largest free area. */
  head?: Head;
  /** Places that must land exactly there, as an editor wants what was just put down. */
  pins?: Pins;
  /** From 0 to 1, never falling. */
  onProgress?: (fraction: number) => void;
}

/** Each attempt aims for this share of the jumps that the room seems to have space for. */
const ATTEMPT_SCALES = [1, 0.85, 0.7, 0.5, 0.3, 0.3];
/** Over each square metre of ground there is air for about this many jumps. */
const JUMPS_PER_M2 = 7;
const NODES_PER_M2 = 100;
const LAVA = { depthM: 0.06, floorsWithinM: 0.25, raftM: 0.07, raftSideM: 0.32, raftReachM: 1.5 } as const;

function stagesOf({ routes, difficulty }: Level): Stage[] {
  return routes.flatMap((route, index) => {
    const stage = {
      route,
      index,
      difficulty: difficultyOf(route.difficulty ?? difficulty),
      isLast: index === routes.length - 1,
    };
    const isBranch = route.from !== undefined && route.from !== (routes[index - 1]?.to ?? START);
    return isBranch ? [{ ...stage, route: { to: route.from ?? START }, isLast: false }, stage] : [stage];
  });
}

function lavaLevel({ survey, start }: Site): number {
  const floors = survey.floors.map(({ y }) => y).filter((y) => y - start[1] < LAVA.floorsWithinM);
  return Math.max(start[1], ...floors) + LAVA.depthM;
}

/** Over lava the hero starts on a platform, as near to the spawn as one fits. */
function raftFor(site: Site, lavaY: number): Foothold | undefined {
  const nodes = nodesAround(site.lattice, site.start, LAVA.raftReachM).filter(({ at }) => at[1] < lavaY);
  for (const [x, , z] of [
    site.start,
    ...nodes.map(({ at }) => at).sort((a, b) => distance(a, site.start) - distance(b, site.start)),
  ]) {
    const piece = platformAt([x, lavaY + LAVA.raftM, z], LAVA.raftSideM);
    const hold = { at: topOf(piece), piece };
    if (canHold(site, EMPTY_SPACE, piece) && isLaneOpen(site, { type: 'jump', from: hold, to: hold }))
      return hold;
  }
  return undefined;
}

function roomScale({ level, site }: Job): number {
  const wished = level.routes.reduce(
    (sum, { shape = 'direct', jumps = 6 }) => sum + (shape === 'direct' ? 0 : jumps),
    0,
  );
  return clamp((JUMPS_PER_M2 * site.lattice.byColumn.size) / NODES_PER_M2 / wished, 0.4, 1);
}

/** Fits a level to a site. With `old`, it first tries to keep as much of that fit as still holds. */
export function fitToSite(given: Omit<Job, 'lavaY'>): Fit | Misfit {
  const { level, site, old } = given;
  for (const [name, group] of Object.entries(level.groups ?? {})) {
    const clash = clashIn(level, group);
    if (clash) return groupClash(level, name, clash);
  }
  let progress = 0;
  const onProgress = (fraction: number): void =>
    given.onProgress?.((progress = Math.max(progress, fraction)));
  const job = { ...given, onProgress, lavaY: level.rules?.lava ? lavaLevel(site) : -Infinity };
  const oldRaft = old?.basis.plan.start;
  const raft = oldRaft?.piece && canHold(site, EMPTY_SPACE, oldRaft.piece) ? oldRaft : undefined;
  const start = level.rules?.lava ? (raft ?? raftFor(site, job.lavaY)) : onGround(site.start);
  if (!start || !nodeAt(site.lattice, site.start)) return noFloor(site.survey.scan.missing);

  const attempts = ATTEMPT_SCALES.map((scale, number) => ({
    number,
    scale: scale * roomScale(job),
    oldLegs: [],
  }));
  const mending = old
    ? attempts.slice(0, 2).map((attempt) => ({ ...attempt, oldLegs: old.basis.plan.legs }))
    : [];
  let result: Fit | Misfit = noFloor([]);
  for (const attempt of [...mending, ...attempts]) {
    const search = new Search(job, stagesOf(level), attempt);
    result = search.run(start);
    if (result.ok || search.isHopeless) break;
  }
  onProgress(1);
  return result;
}

/**
 * Fits a level to a room and proves it there. `world` must hold `survey.collision`.
 * The same level, survey, seed, start and eye height always give the same course.
 */
export function fitLevel(level: Level, survey: Survey, world: World, given: FitOptions): Fit | Misfit {
  if (!survey.floor) return noFloor(survey.scan.missing);
  const pinned = level.pinned && pinnedOptions(level.pinned, survey);
  if (pinned && 'reason' in pinned) return pinned;
  const options = { ...given, ...pinned };
  const head = options.head ?? defaultHead(survey);
  const start = options.start ?? findSpawn(survey, head);
  if (!start) return noFloor(survey.scan.missing);
  return fitToSite({
    level,
    seed: options.seed,
    pins: options.pins,
    site: siteOf(survey, start, head.position[1]),
    world,
    onProgress: options.onProgress,
  });
}
