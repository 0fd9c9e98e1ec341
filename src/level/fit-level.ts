import type { Head } from '../math/pose';
import { clamp, distance, type Vec3 } from '../math/vector';
import type { World } from '../physics/world';
import { isPlayable } from '../survey/scan';
import { defaultHead, findSpawn } from '../survey/spawn';
import type { Survey } from '../survey/types';
import type { Player } from './acts/player';
import { standOfPlayer } from './acts/stands';
import { withAdvice } from './advice/advise';
import { groupClash, noFloor, poorScan } from './failures';
import type { Fit, Misfit } from './fit-result';
import { hasSeveralActs, mostOf } from './format/lookups';
import type { Level } from './format/schema';
import { searching, type Job } from './job';
import { pinnedOptions } from './pinned/fit-pinned';
import type { Pins } from './pinned/pin';
import { clashIn } from './plan/group';
import { onGround, onTopOf, platformAt, type Foothold } from './plan/plan';
import { actTasksOf } from './plan/tasks';
import { Search } from './search';
import { isLaneOpen } from './site/clearance';
import { nodeAt, nodesAround, SPACING_M } from './site/lattice';
import { siteOf, type Site } from './site/site';
import { canHold, EMPTY_SPACE } from './space/space';

export interface FitOptions extends Partial<Player> {
  seed: number;
  /** Where the hero appears. By default, the spawn for `head`. */
  start?: Vec3;
  /** The player's. By default, a person standing in the largest free area. */
  head?: Head;
  /** Places that must land exactly there, as an editor wants what was just put down. */
  pins?: Pins;
  /** With false, a level that fails is not tried again with changes, which is quicker and gives no advice. */
  advises?: boolean;
  /** From 0 to 1, never falling. */
  onProgress?: (fraction: number) => void;
}

/** Each pass aims for this share of the jumps that the room seems to have space for. */
const PASS_SCALES = [1, 0.8, 0.5, 0.3];
/** Over each square metre of ground there is air for about this many jumps. */
const JUMPS_PER_M2 = 7;
const LAVA = { depthM: 0.06, floorsWithinM: 0.25, raftM: 0.07, raftSideM: 0.32, raftReachM: 1.5 } as const;

/** Just over the site's own floors. Another level of the home, well above them, stays dry. */
function lavaLevel({ lattice, start }: Site): number {
  const floors = lattice.nodes.filter(
    ({ at, heightM }) => heightM === 0 && at[1] - start[1] < LAVA.floorsWithinM,
  );
  const heights = floors.map(({ at }) => at[1]).sort((a, b) => a - b);
  return Math.max(start[1], heights[Math.floor(0.9 * heights.length)] ?? -Infinity) + LAVA.depthM;
}

/** Over lava the hero starts on a platform, as near to the spawn as one fits. */
function raftFor(job: Job): Foothold | undefined {
  const { site, lavaY, level, old } = job;
  const kept = old?.basis.plan.start;
  if (kept?.piece && canHold(site, EMPTY_SPACE, kept.piece)) return kept;
  const space = { ...EMPTY_SPACE, stand: standOfPlayer(job).stand };
  const points = nodesAround(site.lattice, site.start, LAVA.raftReachM)
    .map(({ at }) => at)
    .filter((at) => at[1] < lavaY)
    .sort((a, b) => distance(a, site.start) - distance(b, site.start));
  for (const [x, , z] of [site.start, ...points]) {
    const piece = platformAt(
      [x, lavaY + LAVA.raftM, z],
      LAVA.raftSideM,
      hasSeveralActs(level) ? { acts: [0] } : {},
    );
    const hold = onTopOf(piece);
    if (canHold(site, space, piece) && isLaneOpen(site, { type: 'jump', from: hold, to: hold })) return hold;
  }
  return undefined;
}

/** Only one act's figures are in the air at a time. */
function roomScale({ level, site }: Job): number {
  const wished = actTasksOf(level).map(({ main }) =>
    main.reduce(
      (sum, { route: { shape = 'direct', jumps = 6 } }) => sum + (shape === 'direct' ? 0 : mostOf(jumps)),
      0,
    ),
  );
  const points = site.lattice.byPoint.filter((nodes) => nodes.length > 0).length;
  return clamp((JUMPS_PER_M2 * points * SPACING_M * SPACING_M) / Math.max(...wished), 0.4, 1);
}

function searchSite(given: Omit<Job, 'lavaY'>): Fit | Misfit {
  const { level, site, old } = given;
  for (const [name, group] of Object.entries(level.groups ?? {})) {
    const clash = clashIn(level, group);
    if (clash) return groupClash(level, name, clash);
  }
  let progress = 0;
  const onProgress = (fraction: number): void =>
    given.onProgress?.((progress = Math.max(progress, fraction)));
  const job = { ...given, onProgress, lavaY: level.rules?.lava ? lavaLevel(site) : -Infinity };
  const start = level.rules?.lava ? raftFor(job) : onGround(site.start);
  if (!start || !nodeAt(site.lattice, site.start)) return noFloor(site.survey);

  const passes = PASS_SCALES.map((scale, number) => ({
    number,
    scale: scale * roomScale(job),
    oldLegs: [],
  }));
  const mending = old ? passes.slice(0, 2).map((pass) => ({ ...pass, oldLegs: old.basis.plan.legs })) : [];
  let result: Fit | Misfit = noFloor(site.survey);
  let search: Search | undefined;
  for (const pass of [...mending, ...passes]) {
    search = new Search(job, pass, search);
    result = search.run(start);
    if (result.ok || search.isHopeless) break;
  }
  onProgress(1);
  return result.ok || isPlayable(site.survey.scan) ? result : poorScan(site.survey);
}

/** Fits a level to a site. With `old`, it first tries to keep as much of that fit as still holds. */
export const fitToSite = (job: Omit<Job, 'lavaY'>): Fit | Misfit => searching(job, () => searchSite(job));

function fitAsWritten(level: Level, survey: Survey, world: World, given: FitOptions): Fit | Misfit {
  if (!survey.floor) return noFloor(survey);
  const pinned = level.pinned && pinnedOptions(level.pinned, survey);
  if (pinned && 'reason' in pinned) return pinned;
  const { seed, pins, seated, bounds, onProgress, ...options } = { ...given, ...pinned };
  const head = options.head ?? defaultHead(survey);
  const start = options.start ?? findSpawn(survey, head);
  if (!start) return noFloor(survey);
  const player = { head, ...(seated && { seated }), ...(bounds && { bounds }) };
  return fitToSite({
    level,
    seed,
    pins,
    site: siteOf(survey, start, head.position[1]),
    world,
    player,
    onProgress,
  });
}

/**
 * Fits a level to a room and proves it there. `world` must hold `survey.collision`.
 * The same level, survey and options always give the same course.
 */
export function fitLevel(level: Level, survey: Survey, world: World, given: FitOptions): Fit | Misfit {
  const result = fitAsWritten(level, survey, world, given);
  if (result.ok || result.need.type === 'floor' || given.advises === false) return result;
  return withAdvice(
    level,
    result,
    (changed) => fitAsWritten(changed, survey, world, { ...given, onProgress: undefined }).ok,
  );
}
