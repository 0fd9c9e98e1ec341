import { Game } from '../../game/game';
import { isGrounded } from '../../hero/hero';
import { REACH } from '../../hero/reach';
import { JUMP, LEDGE } from '../../hero/tuning';
import { yawDirection } from '../../math/pose';
import { addScaled, distance, flatDistance, raise, type Bounds, type Vec3 } from '../../math/vector';
import type { World } from '../../physics/world';
import { BODY } from '../../survey/body-size';
import { groundAt, nearestSpot, spotPosition } from '../../survey/queries/ground';
import type { Ground } from '../../survey/types';
import { Bot, type Step } from '../bot/bot';
import { fly, type Style } from '../bot/flight';
import { onGround } from '../plan/plan';
import { perSite, type Site } from '../site/site';

const WAYS = [0, 45, 90, 135, 180, 225, 270, 315].map(yawDirection);
/** How far to the side of its way a slip can carry the hero. */
const SLIPS_M = [0.2, 0.4, 0.65];
const PATH_EVERY_M = 0.25;
const EXIT = {
  reachesM: [0.2, 0.35, 0.5],
  climbM: REACH.highClimbM,
  starts: 24,
  tries: 10,
} as const;
const LEAPS = WAYS.flatMap((way) => EXIT.reachesM.map((reach) => [way, reach] as const));
/** The hero can stand a little beyond the last spot of an edge. */
const UNDERFOOT_M = 2 * BODY.radiusM;
const PIT_CELL_M = 0.2;
const PIT_SLACK_M = 0.03;

/** A way off a patch of ground that is within the jump's limits. */
interface Exit {
  from: Vec3;
  to: Vec3;
  /** Where the real controller ends up, once that has been tried: a patch, or `gone` if the game brought the hero back. */
  result?: number | 'gone' | null;
}

const spotsByPatch = perSite(({ survey: { ground } }): number[][] => {
  const spots = ground.patches.map((): number[] => []);
  for (let spot = 0; spot < ground.patch.length; spot++) spots[ground.patch[spot]].push(spot);
  return spots;
});
const knownExits = perSite(() => new Map<number, Exit[]>());

const patchUnder = ({ survey }: Site, feet: Vec3): number | undefined =>
  survey.ground.patch[nearestSpot(survey, feet, UNDERFOOT_M)];

/** Downwards and onto large ground first, as those most often work. */
function findExits(site: Site, patch: number): Exit[] {
  const { survey } = site;
  const spots = spotsByPatch(site)[patch];
  const starts = spots
    .filter((_, index) => index % Math.ceil(spots.length / EXIT.starts) === 0)
    .map((spot) => spotPosition(survey.ground, spot));
  const exits: (Exit & { ease: number })[] = [];
  for (const from of [survey.ground.patches[patch].middle, ...starts]) {
    for (const [way, reach] of LEAPS) {
      const landing = groundAt(survey, raise(addScaled(from, way, reach), EXIT.climbM));
      if (!landing || survey.ground.patch[landing.spot] === patch) continue;
      const ease =
        Math.min(1, landing.patch.area) -
        Math.max(0, landing.feet[1] - from[1]) -
        reach / 2 +
        Math.min(0.1, landing.margin);
      exits.push({ from, to: landing.feet, ease });
    }
  }
  const chosen: Exit[] = [];
  for (const exit of exits.sort((a, b) => b.ease - a.ease)) {
    const isLike = (other: Exit): boolean => distance(other.to, exit.to) < PATH_EVERY_M;
    if (!chosen.some(isLike) && chosen.push(exit) === EXIT.tries) break;
  }
  return chosen;
}

function tryExit(site: Site, world: World, { from, to }: Exit): Exit['result'] {
  const bot = new Bot(new Game({ start: from, pieces: [], rules: { dropY: site.dropY } }, world));
  const riseM = to[1] - from[1];
  const press: Style['press'] = riseM > JUMP.heightM ? 'high' : 'plain';
  fly(bot, { type: 'jump', from: onGround(from), to: onGround(to) }, { press, lead: 1 });
  if (bot.game.state.falls > 0) return 'gone';
  return isGrounded(bot.hero) ? (patchUnder(site, bot.hero.feet) ?? null) : null;
}

/** The patches under the hero's way, and beside it as far as a slip carries. */
function patchesBelow({ survey, dropY }: Site, steps: Step[]): Set<number> {
  const patches = new Set<number>();
  let last: Vec3 | undefined;
  for (const { feet } of steps) {
    if (last && flatDistance(feet, last) < PATH_EVERY_M) continue;
    last = feet;
    for (const point of [feet, ...WAYS.flatMap((way) => SLIPS_M.map((slip) => addScaled(feet, way, slip)))]) {
      const landing = groundAt(survey, raise(point, LEDGE.reachM));
      if (landing && landing.feet[1] > dropY) patches.add(survey.ground.patch[landing.spot]);
    }
  }
  return patches;
}

/** A few boxes that hold a patch, and little else. */
function boxesRound(ground: Ground, spots: number[]): Bounds[] {
  const boxes = new Map<string, Bounds>();
  for (const point of spots.map((spot) => spotPosition(ground, spot))) {
    const key = `${Math.floor(point[0] / PIT_CELL_M)} ${Math.floor(point[2] / PIT_CELL_M)}`;
    const { min, max } = boxes.get(key) ?? { min: point, max: point };
    boxes.set(key, {
      min: min.map((value, axis) => Math.min(value, point[axis])) as Vec3,
      max: max.map((value, axis) => Math.max(value, point[axis])) as Vec3,
    });
  }
  const grown = (corner: Vec3, by: number): Vec3 =>
    corner.map((value) => Math.round((value + by) * 1000) / 1000) as Vec3;
  return [...boxes.values()].map(({ min, max }) => ({
    min: grown(min, -PIT_SLACK_M),
    max: grown(max, PIT_SLACK_M),
  }));
}

/**
 * The places that the hero can fall to from its way and cannot get back from, as the real controller finds.
 * The course makes them pits, which bring the hero back.
 */
export function pitsAround(site: Site, world: World, lavaY: number, steps: Step[]): Bounds[] {
  const { ground } = site.survey;
  const safe = new Set([patchUnder(site, site.start)]);
  const leadsHome = (patch: number, passed: Set<number>): boolean => {
    if (safe.has(patch) || ground.patches[patch].minY < lavaY) return true;
    if (passed.has(patch)) return false;
    passed.add(patch);
    const exits = knownExits(site).get(patch) ?? findExits(site, patch);
    knownExits(site).set(patch, exits);
    const leads = exits.some((exit) => {
      if (exit.result === undefined) exit.result = tryExit(site, world, exit);
      return exit.result === 'gone' || (typeof exit.result === 'number' && leadsHome(exit.result, passed));
    });
    if (leads) safe.add(patch);
    return leads;
  };
  // The proof itself shows the way on from any ground that it stands on.
  const isTrodden = (patch: number): boolean => {
    const { minY, maxY } = ground.patches[patch];
    const isLevel = (y: number): boolean => y >= minY - UNDERFOOT_M && y <= maxY + UNDERFOOT_M;
    return steps.some(
      ({ support, feet }) => support === 'room' && isLevel(feet[1]) && patchUnder(site, feet) === patch,
    );
  };
  const stuck = new Set<number>();
  for (const patch of patchesBelow(site, steps)) {
    const passed = new Set<number>();
    if (!stuck.has(patch) && !leadsHome(patch, passed)) for (const each of passed) stuck.add(each);
  }
  return [...stuck]
    .filter((patch) => !isTrodden(patch))
    .flatMap((patch) => boxesRound(ground, spotsByPatch(site)[patch]));
}
