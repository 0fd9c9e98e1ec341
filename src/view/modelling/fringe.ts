import { addScaled, normalize, raise, type Vec3 } from '../../math/vector';
import { isInside, isOnFloor } from '../../survey/queries/floor';
import { spotPosition } from '../../survey/queries/ground';
import { DOWN, raycast } from '../../survey/queries/raycast';
import type { Survey } from '../../survey/types';

/** A place on one of the room's real edges, where a theme can make something grow. */
export interface FringeSpot {
  at: Vec3;
  /** Level, from the ground towards the edge. */
  outward: Vec3;
  /** A `rim` has a drop beyond it. A `foot` is where the ground meets a wall or a side. */
  kind: 'rim' | 'foot';
  isOnFloor: boolean;
}

const SPACING_M = 0.055;
const SMALLEST_PATCH_M2 = 0.04;
/** How far beyond the hero's ground the edge itself is looked for, and in what steps. */
const SEARCH = { reachM: 0.14, stepM: 0.015 };
/** Ground that is this much higher or lower is other ground. */
const UNEVEN_M = 0.035;
const OFF_WALL_M = 0.015;
/** Bounds the work in a very large home. */
const MOST_SPOTS = 20_000;

/** The hero's ground stops short of a wall, and may overhang a drop, so rays find the edge itself. */
function edgeFrom(survey: Survey, feet: Vec3, outward: Vec3): Pick<FringeSpot, 'at' | 'kind'> | null {
  const groundAt = (alongM: number): Vec3 | undefined =>
    raycast(survey, raise(addScaled(feet, outward, alongM), UNEVEN_M), DOWN, 2.2 * UNEVEN_M)?.point;
  const wall = raycast(survey, raise(feet, UNEVEN_M), outward, SEARCH.reachM);
  if (wall) {
    const at = groundAt(wall.distance - OFF_WALL_M);
    return at ? { at, kind: 'foot' } : null;
  }
  if (groundAt(SEARCH.reachM)) return null;
  for (let alongM = SEARCH.reachM / 2; alongM > -SEARCH.reachM / 2; alongM -= SEARCH.stepM) {
    const at = groundAt(alongM);
    if (at) return { at, kind: 'rim' };
  }
  return null;
}

/** Places a few centimetres apart along the rims of tops, and along the feet of walls and furniture. */
export function findFringe(survey: Survey): FringeSpot[] {
  const { ground } = survey;
  const fringe: FringeSpot[] = [];
  const taken = new Set<string>();
  for (let spot = 0; spot < ground.y.length && fringe.length < MOST_SPOTS; spot++) {
    const ends = (side: number): number => Number(ground.links[4 * spot + side] < 0);
    const [x, z] = [ends(1) - ends(0), ends(3) - ends(2)];
    if ((x === 0 && z === 0) || ground.patches[ground.patch[spot]].area < SMALLEST_PATCH_M2) continue;
    const feet = spotPosition(ground, spot);
    const key = feet.map((value) => Math.round(value / SPACING_M)).join();
    if (taken.has(key) || !isInside(survey, feet)) continue;
    const outward = normalize([x, 0, z]);
    const edge = edgeFrom(survey, feet, outward);
    if (!edge) continue;
    taken.add(key);
    fringe.push({ ...edge, outward, isOnFloor: isOnFloor(survey, spot) });
  }
  return fringe;
}
