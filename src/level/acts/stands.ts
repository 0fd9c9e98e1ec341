import type { Piece } from '../../game/course';
import { isOverPolygon, type Polygon } from '../../math/polygon';
import { yawDirection, yawOf } from '../../math/pose';
import type { Random } from '../../math/random';
import { wrapDegrees } from '../../math/trig';
import { add, dot, flatDistance, normalize, raise, scale, subtract, type Vec3 } from '../../math/vector';
import { floorUnder } from '../../survey/queries/floor';
import type { Job } from '../job';
import type { Stand } from '../plan/brief';
import { rimsOf } from '../site/rims';
import { EMPTY_SPACE, STAND_CLEAR_M, withPieces } from '../space/space';
import { flatGap, sweepOf } from '../space/volume';
import { reachOf } from './reach';
import { crowdingAt, sightOf } from './sight';
import { EASY_VIEW, isInView } from './view';

/** Of the samples of the hero's way. It is a little over 90%, so that the whole way is at least that. */
const LEAST_IN_VIEW = 0.92;
const SAME_FLOOR_M = 0.3;
const VIEWING_M = { best: 1.4, far: 2.2, most: 4 } as const;
const TURNS_DEG = [0, 20, -20, 40, -40];
/** A stand that is within reach of the act is close to it, so the way to face must be found more exactly. */
const CLOSE_TURNS_DEG = [0, 10, -10, 20, -20, 30, -30, 40, -40, 50, -50, 60, -60];
/** How far someone who is seated can be asked to turn. */
const SEATED_TURNS_DEG = [0, 25, -25, 50, -50, 80, -80];
/** Sight is slow to judge, so only this many of the best stands are looked out from. */
const LOOKED_FROM = 30;

/** What each is worth when stands are compared: a share of the hero's way, a metre, or a yes. */
const WORTH = {
  easyView: 4,
  sight: 8,
  crowding: 4,
  offBestM: 0.8,
  tooFarM: 2,
  walkM: 0.3,
  stayingPut: 0.8,
  turn: 0.004,
} as const;

const flatWay = (from: Vec3, to: Vec3): Vec3 => normalize([to[0] - from[0], 0, to[2] - from[2]]);

const meanOf = (points: Vec3[]): Vec3 => scale(points.reduce(add), 1 / points.length);

/** Where the player is now. */
export function standOfPlayer({ site, player: { head } }: Job): Stand {
  const [x, , z] = head.position;
  return {
    stand: [x, floorUnder(site.survey, raise(head.position, -0.5))?.y ?? site.start[1], z],
    yaw: wrapDegrees(head.yaw),
  };
}

const isInBounds = (point: Vec3, bounds: Polygon | undefined): boolean =>
  !bounds || bounds.length < 3 || isOverPolygon(point, bounds);

/** The points where the player could be asked to stand, to watch something. */
function standsNear(job: Job, point: Vec3): Vec3[] {
  const { site, player } = job;
  const { stand: here } = standOfPlayer(job);
  if (player.seated) return [here];
  const free = site.survey.people.filter(
    (feet) => Math.abs(feet[1] - site.start[1]) < SAME_FLOOR_M && flatDistance(feet, point) < VIEWING_M.most,
  );
  const allowed = [here, ...free].filter((feet) => isInBounds(feet, player.bounds));
  return allowed.length > 0 || !player.bounds
    ? allowed
    : [meanOf(player.bounds.map(([x, z]) => [x, here[1], z]))];
}

/** A stand to lay an act in front of: one that has the hero in view, and as much furniture as it can. */
export function standToLayFor(job: Job, hero: Vec3, last: Stand, random: Random): Stand {
  if (job.player.seated) return last;
  const rims = rimsOf(job.site).filter((_, index) => index % 3 === 0);
  const options = standsNear(job, hero).flatMap((stand) => {
    const awayM = flatDistance(stand, hero);
    const near = rims.filter(({ at }) => flatDistance(at, stand) < VIEWING_M.most - 1);
    if (awayM < 0.8) return [];
    const view = { stand, yaw: yawOf(subtract(hero, stand)) };
    const inView =
      near.filter(({ at }) => isInView(view, at) && flatDistance(at, stand) > 0.6).length /
      Math.max(1, rims.length);
    return [
      {
        view,
        worth:
          4 * inView -
          WORTH.offBestM * Math.abs(awayM - 1.8) -
          WORTH.walkM * flatDistance(stand, last.stand) +
          random(),
      },
    ];
  });
  return options.sort((a, b) => b.worth - a.worth)[0]?.view ?? last;
}

/**
 * The best stand for an act that has been laid and played. `way` is the hero's feet at even times.
 * It is `isGood` if no solid piece is near it, and the hero is in front of it for nine tenths of the time.
 * `sight` is the share of the act that no furniture hides from it, and `easyView` the share of the way that is
 * seen without a turn of the head.
 */
export function bestStand(
  job: Job,
  way: Vec3[],
  pieces: Piece[],
  last: Stand,
): Stand & { isGood: boolean; sight: number; easyView: number } {
  const solids = pieces.filter(({ solid }) => solid).flatMap(sweepOf);
  const middle = meanOf(way);
  const reach = reachOf(job);
  const inReach = withPieces({ ...EMPTY_SPACE, reach }, pieces).reach;
  const options = (inReach?.stands ?? standsNear(job, middle)).map((stand) => {
    const ways = way.map((feet) => flatWay(stand, feet));
    const isClear = solids.every((volume) => flatGap(volume, stand) >= STAND_CLEAR_M - 1e-9);
    const [ahead, turns] = job.player.seated
      ? [standOfPlayer(job).yaw, SEATED_TURNS_DEG]
      : [yawOf(ways.reduce(add)), inReach?.stands ? CLOSE_TURNS_DEG : TURNS_DEG];
    const shareAt = (turn: number): number =>
      way.filter((feet) => isInView({ stand, yaw: ahead + turn }, feet)).length / way.length;
    const turn = turns.find((each) => shareAt(each) >= LEAST_IN_VIEW);
    const yaw = Math.round(wrapDegrees(ahead + (turn ?? 0)));
    const [facing, walkM] = [yawDirection(yaw), flatDistance(stand, last.stand)];
    const awayM = way.reduce((sum, feet) => sum + flatDistance(feet, stand), 0) / way.length;
    const easyView = ways.filter((each) => dot(each, facing) > EASY_VIEW).length / way.length;
    const worth =
      WORTH.easyView * easyView -
      WORTH.offBestM * Math.abs(awayM - VIEWING_M.best) -
      WORTH.tooFarM * Math.max(0, awayM - VIEWING_M.far) -
      WORTH.turn * Math.abs(wrapDegrees(yaw - last.yaw)) +
      (walkM === 0 ? WORTH.stayingPut : -WORTH.walkM * walkM);
    return {
      stand,
      yaw,
      easyView,
      worth: worth + (turn === undefined ? 10 * shareAt(0) - 20 : 0) - (isClear ? 0 : 40),
      isGood: isClear && turn !== undefined && !reach === !inReach,
    };
  });
  const [best] = options
    .sort((a, b) => b.worth - a.worth)
    .slice(0, LOOKED_FROM)
    .map((option) => {
      const sight = sightOf(job.site, option.stand, way, pieces);
      const worth = option.worth + WORTH.sight * sight - WORTH.crowding * crowdingAt(job.site, option);
      return { ...option, sight, worth };
    })
    .sort((a, b) => b.worth - a.worth);
  return best ?? { ...last, isGood: false, sight: 0, easyView: 0 };
}
