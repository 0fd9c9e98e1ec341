import { isInAct } from '../../game/course';
import { seededRandom } from '../../math/random';
import { raise } from '../../math/vector';
import { PERSON } from '../../survey/body-size';
import { leastOf, mostOf, optionsOf } from '../format/lookups';
import type { Job } from '../job';
import type { Brief, Stand } from '../plan/brief';
import { viewOfMoves } from '../plan/in-view';
import { legsIn, piecesOf, startOfAct, type Foothold, type Leg, type Plan, type Task } from '../plan/plan';
import { raisedTo, type Site } from '../site/site';
import { withMoves, withPieces, type Space } from '../space/space';
import { volumeOf } from '../space/volume';
import { pointingHand, reachOf } from './reach';
import { standOfPlayer } from './stands';

/** One try at an act. */
export interface Try {
  /** What its random choices start from. */
  seeds: number[];
  /** The share of a route's wished jumps to aim for. */
  scale: number;
  /** Where the player is taken to be. Without it, the act goes where it likes and the stand follows. */
  view?: Stand;
  /** The fit that is being mended has these, which are kept where they still hold. */
  oldLegs: Leg[];
  /** Real ground where the bot has failed. Every try adds to the same list. */
  snags: Brief['snags'];
}

/** The air over the hero stays free where the course begins, and where each act does. */
const OVER_START = { sideM: 0.34, fromM: 0.07, atFlagM: 0.5 } as const;
/** A level that asks for more than this height means a tower, and may have one above the player's eyes. */
const TOWER_M = 0.8 * PERSON.eyeHeightM;

const textSeed = (text: string): number =>
  [...text].reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0, 0);

/** What an act has taken so far, and what the legs in `ahead` will. */
export function spaceOfAct(job: Job, plan: Plan, act: number, ahead: Leg[] = []): Space {
  const { site } = job;
  const { at } = startOfAct(plan, act);
  const heightM = act === 0 ? site.eyeY - at[1] : OVER_START.atFlagM;
  const center = raise(at, OVER_START.fromM + heightM / 2);
  const sideM = act === 0 ? OVER_START.sideM : OVER_START.sideM / 2;
  const start = { taken: [], lanes: [volumeOf({ center, size: [sideM, heightM, sideM], yaw: 0 })] };
  const legs = legsIn([...plan.legs, ...plan.branches, ...ahead], act);
  const pieces = [...piecesOf(plan), ...ahead.flatMap((leg) => leg.pieces)].filter((piece) =>
    isInAct(piece, act),
  );
  return withMoves(
    withPieces({ ...start, reach: reachOf(job) }, pieces),
    legs.flatMap(({ moves }) => moves),
  );
}

/** The site, with its top raised if the route, or the way down from the one before, needs that. */
export function siteFor({ level, site }: Job, { route }: Task, from: Foothold): Site {
  const wishes = optionsOf(level, route.to).flatMap(({ height = 0, minHeight = 0 }) => [height, minHeight]);
  const highestM = Math.max(route.peak ?? 0, from.at[1] - site.start[1], ...wishes);
  return highestM > TOWER_M ? raisedTo(site, highestM) : site;
}

export function briefOf(
  job: Job,
  tried: Try,
  plan: Plan,
  task: Task,
  from: Foothold,
  ahead: Leg[] = [],
): Brief {
  const { level, pins, seed, lavaY } = job;
  const { scale, snags } = tried;
  const space = spaceOfAct(job, plan, task.act, ahead);
  // Once an act has a piece to work, the player will be beside that, and the rest is laid in front of them.
  const stands = plan.acts.length === task.act ? space.reach?.stands : undefined;
  const laid = legsIn(plan.legs, task.act).flatMap(({ moves }) => moves);
  const view = stands ? viewOfMoves(stands, laid) : tried.view;
  const { jumps } = task.route;
  return {
    level,
    site: siteFor(job, task, from),
    pins,
    plan,
    task,
    from,
    difficulty: task.difficulty,
    jumps: jumps === undefined ? undefined : [leastOf(jumps), mostOf(jumps)],
    space: { ...space, stand: view?.stand },
    view,
    seat: reachOf(job) ? undefined : pointingHand(job, standOfPlayer(job)),
    random: seededRandom(seed, textSeed(level.name), task.index, plan.legs.length, ...tried.seeds),
    scale,
    snags,
    lowestY: lavaY,
  };
}
