// A scanner misses thin legs and stands. Glass stands in for them.
import { IDENTITY_POSE, turnByYaw, yawOf, yawRotation } from '../../math/pose';
import { add, flatDistance, raise, type Vec3 } from '../../math/vector';
import { meanPoint } from '../../room/polygon';
import { triangleOf } from '../../survey/mesh/topology';
import { vectorAt, type Triangles } from '../../survey/mesh/triangles';
import { isBoxClear } from '../../survey/queries/clearance';
import { floorUnder } from '../../survey/queries/floor';
import { DOWN, raycast, UP } from '../../survey/queries/raycast';
import { pointOn } from '../../survey/surfaces/rectangle';
import type { Survey, Thing } from '../../survey/types';
import type { Rgb } from '../palette';
import type { Builder } from './drawable';
import { regionsOf } from './neighbours';
import { OWNER, type Owners } from './owners';
import type { Shape } from './shape';
import { FLAT_AREA_M2 } from './smoothing';
import { darker, SECTION } from './tints';
import type { Torn } from './torn';

const LEG_M = 0.04;
const FOOT_M = { wide: 0.17, high: 0.022 };
/** A gap under this needs nothing to hold it. */
const SHORTEST_LEG_M = 0.04;
/** What floats higher than this above its floor hangs from the ceiling. */
const HANGS_ABOVE_M = 1.6;
/** A leg is left out if the scan has anything within this of its foot. */
const OWN_LEG_M = 0.16;
/** Anything narrower stands on one post. */
const NARROWEST_WITH_LEGS_M = 0.4;
const HIGHEST_ON_LEGS_M = 1.15;
const STILT = { shortestM: 0.4, wideM: 0.16, inM: 0.5, apartM: 2.5 };

/** A post from a point down to whatever is under it, if anything is. One that stands alone has a foot. */
export function buildPost(
  glass: Builder,
  survey: Survey,
  top: Vec3,
  yaw: number,
  color: Rgb,
  footM = 0,
): void {
  const floorY = floorUnder(survey, top)?.y ?? top[1];
  const under = raycast(survey, raise(top, -SHORTEST_LEG_M), DOWN, top[1] - floorY);
  if (!under?.isFront) return;
  const height = top[1] - under.point[1];
  glass.box(
    { position: top, rotation: yawRotation(yaw) },
    [0, -height / 2, 0],
    [LEG_M, height, LEG_M],
    darker(color, 0.12),
  );
  if (footM > 0)
    glass.box(
      { position: under.point, rotation: yawRotation(yaw) },
      [0, FOOT_M.high / 2, 0],
      [footM, FOOT_M.high, footM],
      darker(color, 0.12),
    );
}

/** Pillars under an upper floor, where nothing was scanned beneath it. */
export function buildStilts(glass: Builder, survey: Survey): void {
  for (const { kind, rectangle } of survey.surfaces) {
    const height = rectangle.center[1] - survey.floors[0]?.y;
    if (kind !== 'floor' || !(height > STILT.shortestM)) continue;
    const [across, along] = rectangle.size.map((side) => {
      const gaps = Math.ceil(side / STILT.apartM);
      return Array.from({ length: gaps + 1 }, (_, at) => (at / gaps - 0.5) * (side - 2 * STILT.inM));
    });
    for (const top of across.flatMap((u) => along.map((v) => pointOn(rectangle, u, v)))) {
      const hasFloor = raycast(survey, raise(top, LEG_M), DOWN, 2 * LEG_M);
      if (!hasFloor || raycast(survey, raise(top, -LEG_M), DOWN)) continue;
      const frame = { position: top, rotation: yawRotation(yawOf(rectangle.axes[0])) };
      glass.box(frame, [0, -height / 2 - 0.01, 0], [STILT.wideM, height, STILT.wideM], SECTION);
    }
  }
}

/** A leg near each corner of a top that has none there. `hasOwn` says that the scan reaches the floor somewhere. */
function buildLegs(
  glass: Builder,
  survey: Survey,
  { box, floorY, tops }: Thing,
  color: Rgb,
  hasOwn: boolean,
): void {
  for (const corner of [0, 1, 2, 3]) {
    // A round or ragged top does not reach its box's corners, so the leg moves in until it is under it.
    for (const inM of [0.06, 0.12, 0.2, 0.3]) {
      const reach = (axis: number): number => Math.max(0.15 * box.size[axis], box.size[axis] / 2 - inM);
      const [x, , z] = add(
        box.center,
        turnByYaw([corner & 1 ? reach(0) : -reach(0), 0, corner & 2 ? reach(2) : -reach(2)], box.yaw),
      );
      const center: Vec3 = [x, floorY + OWN_LEG_M * 0.75, z];
      const size: Vec3 = [2 * OWN_LEG_M, OWN_LEG_M / 2, OWN_LEG_M];
      if (hasOwn && !isBoxClear(survey, { center, size, yaw: box.yaw })) break;
      const foot: Vec3 = [x, floorY + SHORTEST_LEG_M, z];
      const underside = raycast(survey, foot, UP, tops[0].y + SHORTEST_LEG_M - foot[1]);
      if (!underside) continue;
      buildPost(glass, survey, raise(underside.point, -0.003), box.yaw, color);
      break;
    }
  }
}

interface Body {
  touchesFloor: boolean;
  touchesWall: boolean;
  touchesOther: boolean;
}

function bodiesOf({ positions, indices }: Triangles, { ownerOf, count }: Owners): Body[] {
  const bodies = Array.from({ length: count }, (): Body => ({
    touchesFloor: false,
    touchesWall: false,
    touchesOther: false,
  }));
  const lowestOwnerAt = new Int32Array(positions.length / 3).fill(count);
  indices.forEach((vertex, corner) => {
    const owner = ownerOf[triangleOf(corner)];
    if (owner !== OWNER.shard) lowestOwnerAt[vertex] = Math.min(lowestOwnerAt[vertex], owner);
  });
  indices.forEach((vertex, corner) => {
    const [owner, other] = [ownerOf[triangleOf(corner)], lowestOwnerAt[vertex]];
    if (owner < 0) return;
    const body = bodies[owner];
    body.touchesFloor ||= other === OWNER.floor;
    body.touchesWall ||= other === OWNER.wall || other === OWNER.ceiling;
    body.touchesOther ||= other >= 0 && other !== owner;
  });
  return bodies;
}

/** A cord for a part that is high up, and otherwise a post from its underside, as near its middle as may be. */
function holdUp(glass: Builder, survey: Survey, points: Vec3[], color: Rgb): void {
  const middle = meanPoint(points);
  const lowY = points.reduce((least, point) => Math.min(least, point[1]), Infinity);
  const offCentre = (point: Vec3): number => flatDistance(point, middle) + 0.5 * (point[1] - lowY);
  const foot = points.reduce((best, point) => (offCentre(point) < offCentre(best) ? point : best));
  const below: Vec3 = [foot[0], lowY - SHORTEST_LEG_M, foot[2]];
  const underside = raycast(survey, below, UP, foot[1] - below[1] + SHORTEST_LEG_M)?.point ?? foot;
  if (lowY - (floorUnder(survey, middle)?.y ?? lowY) <= HANGS_ABOVE_M)
    return buildPost(glass, survey, raise(underside, -0.002), 0, color, FOOT_M.wide);
  const highY = points.reduce((most, point) => Math.max(most, point[1]), -Infinity);
  const height = highY - foot[1] + (raycast(survey, [foot[0], highY + 0.01, foot[2]], UP)?.distance ?? 0);
  glass.box(IDENTITY_POSE, raise(foot, height / 2), [LEG_M / 3, height, LEG_M / 3], darker(color));
}

/** Holds up each part that is joined to no floor, wall or ceiling, unless it is of a thing that has its legs already. */
function buildStems(
  glass: Builder,
  survey: Survey,
  joined: Shape,
  { ownerOf }: Owners,
  colorOf: (owner: number) => Rgb,
  hasLegs: Set<number>,
  torn: Torn,
): void {
  const { centers, indices } = joined.triangles;
  // A rim that is not ragged meets the ceiling, or another chunk of the scan.
  const goesOn = (triangle: number): boolean =>
    !joined.isRound?.[triangle] &&
    [0, 1, 2].some(
      (at) =>
        joined.across[3 * triangle + at] < 0 &&
        !joined.isRagged[indices[3 * triangle + at]] &&
        joined.triangles.areas[triangle] < FLAT_AREA_M2,
    );
  for (const { members } of regionsOf(joined, (triangle) => ownerOf[triangle] === OWNER.shard)) {
    const isHeld = (triangle: number): boolean =>
      ownerOf[triangle] < 0 ||
      goesOn(triangle) ||
      torn.boxes.has(ownerOf[triangle]) ||
      (hasLegs.has(ownerOf[triangle]) &&
        centers[3 * triangle + 1] < survey.things[ownerOf[triangle]].tops[0].y + SHORTEST_LEG_M);
    if (members.some(isHeld)) continue;
    const points = members.map((triangle) => vectorAt(centers, triangle));
    holdUp(glass, survey, points, colorOf(ownerOf[members[0]]));
  }
}

/** Legs for tables and seats, and a post or a cord for whatever else floats. They are not solid, so they are glass. */
export function buildSupports(
  glass: Builder,
  survey: Survey,
  joined: Shape,
  owners: Owners,
  torn: Torn,
  colorOf: (owner: number) => Rgb,
): void {
  const { triangles } = joined;
  const sizes = new Uint32Array(owners.count);
  for (const owner of owners.ownerOf) if (owner >= 0) sizes[owner]++;
  const bodies = bodiesOf(triangles, owners);
  const hasLegs = new Set<number>();
  survey.things.forEach((thing, owner) => {
    const { touchesFloor, touchesWall, touchesOther } = bodies[owner];
    if (sizes[owner] === 0 || torn.boxes.has(owner)) return;
    // What is high and touches a wall hangs on it.
    if (touchesWall && thing.tops[0].y - thing.floorY > HIGHEST_ON_LEGS_M) return;
    const isHeld = touchesFloor || touchesWall || touchesOther;
    const before = glass.triangles;
    // A thing of no kind is most often a stool or a lamp, so it has legs only if it is wide both ways.
    const isWide = thing.box.size[thing.kind === 'other' ? 2 : 0] > NARROWEST_WITH_LEGS_M;
    const isLegged = !!thing.under && thing.kind !== 'shelf' && thing.kind !== 'other';
    if (isWide && (!isHeld || isLegged)) buildLegs(glass, survey, thing, colorOf(owner), touchesFloor);
    if (isLegged && !touchesFloor && glass.triangles === before) {
      const points = [...owners.ownerOf.keys()]
        .filter((triangle) => owners.ownerOf[triangle] === owner)
        .map((triangle) => vectorAt(triangles.centers, triangle));
      holdUp(glass, survey, points, colorOf(owner));
    }
    if (glass.triangles > before) hasLegs.add(owner);
  });
  buildStems(glass, survey, joined, owners, colorOf, hasLegs, torn);
}
