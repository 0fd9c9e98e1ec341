// Decides what each triangle of the room is part of, so that each thing can have one colour.
import { turnByYaw } from '../../math/pose';
import { subtract, type Vec3 } from '../../math/vector';
import type { Fans } from '../../survey/mesh/topology';
import { UPRIGHT_NORMAL_Y, vectorAt, type Triangles } from '../../survey/mesh/triangles';
import { floorAt, floorUnder, isInside } from '../../survey/queries/floor';
import { groundAt } from '../../survey/queries/ground';
import { distanceOutside } from '../../survey/surfaces/rectangle';
import type { Survey, Thing } from '../../survey/types';
import { wallFinder } from './hangings';
import { commonest, forEachNeighbour, tally } from './neighbours';
import type { Wall } from './walls';

/** An owner of 0 or more is an index into the survey's things, or past their end a lump: clutter, a lamp, a screen. */
export const OWNER = { floor: -1, wall: -2, ceiling: -3, box: -4, shard: -5, none: -6 } as const;

export interface Owners {
  ownerOf: Int32Array;
  /** The number of the wall that each triangle is lowered with, or 0. */
  wallOf: Uint8Array;
  /** How many things and lumps there are. */
  count: number;
}

const FACES_UP = 0.6;
const ON_GROUND_M = 0.04;
/** A thing reaches this far round its tops, and above them. What stands on a table is not part of it. */
const THING_REACH_M = { around: 0.28, above: 0.6, aboveTable: 0.06 };
/** Any higher above its floor, and a triangle that is no thing's is ceiling. One that faces down may be lower. */
const CEILING_M = { any: 2.3, facingDown: 1.9 };
/** A smaller lump joins what it touches. If it touches nothing it is a shard. */
const SMALLEST_LUMP_M2 = 0.09;
const SMALLEST_OUTSIDE_M2 = 1;

/** How far a point is outside a thing's box, seen from above. */
function besideM({ box }: Thing, point: Vec3): number {
  const [x, , z] = turnByYaw(subtract(point, box.center), -box.yaw);
  return Math.max(Math.abs(x) - box.size[0] / 2, Math.abs(z) - box.size[2] / 2);
}

function isNear(thing: Thing, point: Vec3): boolean {
  const { box, kind, tops } = thing;
  const highestY =
    kind === 'table'
      ? tops[0].y + THING_REACH_M.aboveTable
      : box.center[1] + box.size[1] / 2 + THING_REACH_M.above;
  return point[1] < highestY && besideM(thing, point) < THING_REACH_M.around;
}

/** A screen at the back of a desk is within a wall's reach. Taken for wall, a theme would paint it out of sight. */
export const standsOnTable = ({ things }: Survey, point: Vec3): boolean =>
  things.some(
    (thing) =>
      thing.kind === 'table' &&
      point[1] > thing.tops[0].y &&
      point[1] < thing.box.center[1] + thing.box.size[1] / 2 + ON_GROUND_M &&
      besideM(thing, point) < 0,
  );

/** Names what can be named from one triangle alone: the floor, the things' tops, the walls and the ceiling. */
function nameEach(survey: Survey, walls: Wall[], triangles: Triangles, { ownerOf, wallOf }: Owners): void {
  const ceilings = survey.surfaces.filter(({ kind }) => kind === 'ceiling');
  const wallAt = wallFinder(survey, walls);
  const name = (triangle: number): number => {
    const [center, normal] = [vectorAt(triangles.centers, triangle), vectorAt(triangles.normals, triangle)];
    if (normal[1] > FACES_UP) {
      if (floorAt(survey, center)) return OWNER.floor;
      const ground = groundAt(survey, center, ON_GROUND_M);
      const thing = ground ? survey.thingOfSpot[ground.spot] : -1;
      const isClutter = survey.things[thing]?.kind === 'table' && !isNear(survey.things[thing], center);
      if (thing >= 0 && !isClutter) return thing;
    }
    const wall = wallAt(center, normal);
    if (wall > 0 && !standsOnTable(survey, center)) {
      wallOf[triangle] = wall;
      return OWNER.wall;
    }
    const height = center[1] - (floorUnder(survey, center)?.y ?? survey.bounds.min[1]);
    const facesDown = normal[1] < -UPRIGHT_NORMAL_Y;
    const isOn = ({ rectangle, normal: facing }: Survey['surfaces'][number]): boolean =>
      distanceOutside(rectangle, center) < 0.1 &&
      Math.abs(subtract(center, rectangle.center).reduce((sum, part, axis) => sum + part * facing[axis], 0)) <
        0.1;
    const isCeiling =
      height > (facesDown ? CEILING_M.facingDown : CEILING_M.any) || (facesDown && ceilings.some(isOn));
    return isCeiling ? OWNER.ceiling : OWNER.none;
  };
  for (let triangle = 0; triangle < triangles.count; triangle++)
    if (ownerOf[triangle] === OWNER.none) ownerOf[triangle] = name(triangle);
}

/** Every thing spreads from its tops at the same pace, so two that touch meet halfway. */
function spreadThings({ things }: Survey, triangles: Triangles, fans: Fans, { ownerOf }: Owners): void {
  const queue: number[] = [];
  ownerOf.forEach((owner, triangle) => owner >= 0 && queue.push(triangle));
  for (const triangle of queue) {
    const owner = ownerOf[triangle];
    forEachNeighbour({ triangles, fans }, triangle, (other) => {
      if (ownerOf[other] !== OWNER.none || !isNear(things[owner], vectorAt(triangles.centers, other))) return;
      ownerOf[other] = owner;
      queue.push(other);
    });
  }
}

/** Gives an owner to the connected triangles that still have none, starting from one of them. */
function nameLump(survey: Survey, triangles: Triangles, fans: Fans, owners: Owners, seed: number): void {
  const { ownerOf, wallOf } = owners;
  const [members, touched, touchedWalls] = [[seed], new Map<number, number>(), new Map<number, number>()];
  const lump = (ownerOf[seed] = owners.count);
  let area = 0;
  for (const triangle of members) {
    area += triangles.areas[triangle];
    forEachNeighbour({ triangles, fans }, triangle, (other) => {
      const owner = ownerOf[other];
      if (owner === OWNER.none) ownerOf[members[members.push(other) - 1]] = lump;
      else if (owner !== lump) tally(touched, owner);
      if (owner === OWNER.wall) tally(touchedWalls, wallOf[other]);
    });
  }
  const isOutside = !isInside(survey, vectorAt(triangles.centers, seed));
  const stands = touched.has(OWNER.floor) || [...touched.keys()].some((owner) => owner >= 0);
  let owner = lump;
  if (area < SMALLEST_LUMP_M2) owner = commonest(touched) ?? OWNER.shard;
  else if (touched.size === 0 && isOutside && area < SMALLEST_OUTSIDE_M2) owner = OWNER.shard;
  // A curtain, a chimney breast or a stretch of wall that the survey did not name.
  else if (touched.has(OWNER.ceiling) && touched.has(OWNER.wall)) owner = OWNER.wall;
  if (owner === lump) owners.count++;
  // What hangs on a wall goes down with it.
  const wall = owner === OWNER.wall || (owner === lump && !stands) ? (commonest(touchedWalls) ?? 0) : 0;
  for (const triangle of members) [ownerOf[triangle], wallOf[triangle]] = [owner, wall];
}

/** `isBox` tells the triangles of a device's furniture boxes, which are drawn in another way. */
export function findOwners(
  survey: Survey,
  walls: Wall[],
  triangles: Triangles,
  fans: Fans,
  isBox: (triangle: number) => boolean,
): Owners {
  const ownerOf = Int32Array.from({ length: triangles.count }, (_, triangle) =>
    isBox(triangle) ? OWNER.box : OWNER.none,
  );
  const owners = { ownerOf, wallOf: new Uint8Array(triangles.count), count: survey.things.length };
  nameEach(survey, walls, triangles, owners);
  spreadThings(survey, triangles, fans, owners);
  for (let triangle = 0; triangle < triangles.count; triangle++)
    if (ownerOf[triangle] === OWNER.none) nameLump(survey, triangles, fans, owners, triangle);
  return owners;
}
