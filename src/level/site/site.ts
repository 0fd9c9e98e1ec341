import { clamp, flatDistance, raise, type Vec3 } from '../../math/vector';
import { PERSON } from '../../survey/body-size';
import { isOverDrop } from '../../survey/queries/drop';
import { canBeSeen } from '../../survey/queries/sight';
import type { Survey } from '../../survey/types';
import { furnitureOf } from './furniture';
import { buildLattice, type Lattice, type Node } from './lattice';

/** The part of a room that a course may use, for one start and one player. Levels share it. */
export interface Site {
  survey: Survey;
  /** On the floor. */
  start: Vec3;
  eyeY: number;
  /** The highest that the hero stands, so that its jumps and their coins stay under the player's eyes. */
  topY: number;
  /** Anything lower is another storey, or the foot of a real drop. */
  dropY: number;
  lattice: Lattice;
  /** By node: 0 until it is known, then 1 if the route may use it and -1 if not. */
  fitness: Int8Array;
}

/** In a whole flat a course stays near its start, and goes further only to take in the nearest furniture. */
const PLAY_RADIUS_M = { least: 4.5, most: 9, pastFurniture: 1 } as const;
/** A player who sits, or crouches to look at the floor, still gets some height. */
const LOWEST_EYE_M = 1.1;
const UNDER_EYES_M = 0.42;
const DROP_M = 0.5;
const BRINK_M = 0.15;
/** The height of the hero's middle when it crawls. */
const CRAWLER_M = 0.08;

const lastSites = new WeakMap<Survey, Site>();

export function siteOf(survey: Survey, start: Vec3, headY: number): Site {
  const eyeY = start[1] + clamp(headY - start[1], LOWEST_EYE_M, PERSON.eyeHeightM);
  const last = lastSites.get(survey);
  if (last?.eyeY === eyeY && last.start.every((value, axis) => value === start[axis])) return last;
  const [topY, dropY] = [eyeY - UNDER_EYES_M, start[1] - DROP_M];
  const furnitureM =
    Math.min(...furnitureOf(survey, start[1]).map(({ center }) => flatDistance(center, start))) +
    PLAY_RADIUS_M.pastFurniture;
  const radius =
    furnitureM <= PLAY_RADIUS_M.most ? Math.max(PLAY_RADIUS_M.least, furnitureM) : PLAY_RADIUS_M.least;
  const lattice = buildLattice(
    survey,
    (at) => at[1] > dropY && at[1] <= topY && flatDistance(at, start) <= radius,
  );
  const site = { survey, start, eyeY, topY, dropY, lattice, fitness: new Int8Array(lattice.nodes.length) };
  lastSites.set(survey, site);
  return site;
}

/** Whether a person can see the hero there, and it is not on the brink of a real drop. */
export function isFitGround({ survey, fitness }: Site, { id, at }: Node): boolean {
  fitness[id] ||= !isOverDrop(survey, at, BRINK_M) && canBeSeen(survey, raise(at, CRAWLER_M)) ? 1 : -1;
  return fitness[id] > 0;
}

/** The same site for a route that asks to go above the player's eyes, to a height over the floor. */
export function raisedTo(site: Site, heightM: number): Site {
  const topY = site.start[1] + heightM;
  return topY > site.topY ? { ...site, topY, eyeY: topY + UNDER_EYES_M } : site;
}

/** Wraps something that is costly to work out about a site's ground, so that it is worked out once. */
export function perSite<Value>(work: (site: Site) => Value): (site: Site) => Value {
  const known = new WeakMap<Lattice, Value>();
  return (site) => {
    if (!known.has(site.lattice)) known.set(site.lattice, work(site));
    return known.get(site.lattice) as Value;
  };
}
