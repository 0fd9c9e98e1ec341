// A scanner misses thin legs and stands, and the older ones whole sides. Glass stands in for them.
import { IDENTITY_POSE, turnByYaw, yawOf, yawRotation } from '../../math/pose';
import { add, raise, type Bounds, type Vec3 } from '../../math/vector';
import { meanPoint } from '../../room/polygon';
import { fansOf, openEdges, triangleOf } from '../../survey/mesh/topology';
import { vectorAt, type Triangles } from '../../survey/mesh/triangles';
import { isBoxClear } from '../../survey/queries/clearance';
import { floorUnder } from '../../survey/queries/floor';
import { DOWN, raycast, UP } from '../../survey/queries/raycast';
import { pointOn } from '../../survey/surfaces/rectangle';
import type { Survey, Thing } from '../../survey/types';
import type { Rgb } from '../palette';
import type { Builder } from './drawable';
import { regionsOf, type Joined } from './neighbours';
import { OWNER, type Owners } from './owners';
import { darker, SECTION } from './tints';

const LEG_M = 0.04;
/** A gap under this needs nothing to hold it. */
const SHORTEST_LEG_M = 0.04;
/** What floats higher than this above its floor hangs from the ceiling. */
const HANGS_ABOVE_M = 1.6;
/** A leg is left out if the scan has anything within this of its foot. */
const OWN_LEG_M = 0.16;
/** Anything narrower stands on one post. */
const NARROWEST_WITH_LEGS_M = 0.4;
/** A thing with more open edges than this for each triangle was seen only in patches. */
const PATCHY = 0.085;
const HIGHEST_ON_LEGS_M = 1.15;
const STILT = { shortestM: 0.4, wideM: 0.16, inM: 0.5, apartM: 2.5 };

/** A post from a point down to whatever is under it, if anything is. */
export function buildPost(glass: Builder, survey: Survey, top: Vec3, yaw: number, color: Rgb): void {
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

/** A leg near each corner of a top that has none there. */
function buildLegs(glass: Builder, survey: Survey, { box, floorY, tops }: Thing, color: Rgb): void {
  for (const corner of [0, 1, 2, 3]) {
    // A round or ragged top does not reach its box's corners, so the leg moves in until it is under it.
    for (const inM of [0.06, 0.12, 0.2, 0.3]) {
      const reach = (axis: number): number => Math.max(0.15 * box.size[axis], box.size[axis] / 2 - inM);
      const [x, , z] = add(
        box.center,
        turnByYaw([corner & 1 ? reach(0) : -reach(0), 0, corner & 2 ? reach(2) : -reach(2)], box.yaw),
      );
      const foot: Vec3 = [x, floorY + OWN_LEG_M * 0.75, z];
      if (
        !isBoxClear(survey, { center: foot, size: [2 * OWN_LEG_M, OWN_LEG_M / 2, OWN_LEG_M], yaw: box.yaw })
      )
        break;
      const underside = raycast(survey, foot, UP, tops[0].y + SHORTEST_LEG_M - foot[1]);
      if (!underside) continue;
      buildPost(glass, survey, raise(underside.point, -0.003), box.yaw, color);
      break;
    }
  }
}

/** What a patchy thing most likely is: a block if it is low or soft, and otherwise a slab on legs. */
function buildWhole(glass: Builder, { box, floorY, tops, soft }: Thing, color: Rgb): void {
  const [[x, , z], [width, , depth]] = [box.center, box.size];
  const frame = { position: [x, floorY, z] as Vec3, rotation: yawRotation(box.yaw) };
  const height = tops[0].y - floorY - SHORTEST_LEG_M;
  const thick = soft || height < 0.65 ? height : Math.min(height, LEG_M);
  glass.box(frame, [0, height - thick / 2, 0], [width, thick, depth], color, 0.02);
  for (let corner = 0; corner < 4 && thick < height; corner++) {
    const at: Vec3 = [
      ((corner & 1) - 0.5) * (width - LEG_M),
      (height - thick) / 2,
      ((corner >> 1) - 0.5) * (depth - LEG_M),
    ];
    glass.box(frame, at, [LEG_M, height - thick, LEG_M], darker(color, 0.12));
  }
}

interface Body extends Bounds {
  touchesFloor: boolean;
  touchesWall: boolean;
  touchesOther: boolean;
}

function bodiesOf({ positions, indices }: Triangles, { ownerOf, count }: Owners): Body[] {
  const bodies = Array.from({ length: count }, (): Body => ({
    min: [Infinity, Infinity, Infinity],
    max: [-Infinity, -Infinity, -Infinity],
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
    for (let axis = 0; axis < 3; axis++) {
      body.min[axis] = Math.min(body.min[axis], positions[3 * vertex + axis]);
      body.max[axis] = Math.max(body.max[axis], positions[3 * vertex + axis]);
    }
    body.touchesFloor ||= other === OWNER.floor;
    body.touchesWall ||= other === OWNER.wall || other === OWNER.ceiling;
    body.touchesOther ||= other >= 0 && other !== owner;
  });
  return bodies;
}

/** A post under each part of a thing that hovers over its main top, as a lamp does whose stem was missed. */
export function buildStems(glass: Builder, survey: Survey, joined: Joined, { ownerOf }: Owners): void {
  const { centers } = joined.triangles;
  for (const { members } of regionsOf(joined, (triangle) => ownerOf[triangle] === OWNER.shard)) {
    const isAloft = (triangle: number): boolean =>
      ownerOf[triangle] >= 0 &&
      centers[3 * triangle + 1] >
        (survey.things.at(ownerOf[triangle])?.tops[0].y ?? Infinity) + SHORTEST_LEG_M;
    if (!members.every(isAloft)) continue;
    const points = members.map((triangle) => vectorAt(centers, triangle));
    const [x, y, z] = meanPoint(points);
    const lowest: Vec3 = [x, points.reduce((least, point) => Math.min(least, point[1]), y) - 0.002, z];
    const underside = raycast(survey, lowest, UP, y - lowest[1])?.point ?? lowest;
    buildPost(glass, survey, raise(underside, -0.002), 0, SECTION);
  }
}

/** Legs for tables and seats, and a post or a cord for whatever else floats. They are not solid, so they are glass. */
export function buildSupports(
  glass: Builder,
  survey: Survey,
  triangles: Triangles,
  owners: Owners,
  colorOf: (owner: number) => Rgb,
): void {
  const [sizes, open] = [new Uint32Array(owners.count), new Uint32Array(owners.count)];
  for (const owner of owners.ownerOf) if (owner >= 0) sizes[owner]++;
  // Rims have been trimmed, so the open edges are those of what is drawn.
  const drawnOwners = owners.ownerOf.filter((owner) => owner !== OWNER.shard);
  const indices = triangles.indices.filter((_, corner) => owners.ownerOf[triangleOf(corner)] !== OWNER.shard);
  const drawn = { positions: triangles.positions, indices };
  for (const edge of openEdges(drawn, fansOf(drawn)))
    if (drawnOwners[triangleOf(edge)] >= 0) open[drawnOwners[triangleOf(edge)]]++;
  bodiesOf(triangles, owners).forEach((body, owner) => {
    const { min, max } = body;
    if (min[1] > max[1]) return;
    const thing = survey.things[owner] as Thing | undefined;
    const isHeld = body.touchesFloor || body.touchesWall || body.touchesOther;
    if (thing && thing.box.size[0] > NARROWEST_WITH_LEGS_M) {
      // What is high and touches a wall hangs on it.
      if (body.touchesWall && thing.tops[0].y - thing.floorY > HIGHEST_ON_LEGS_M) return;
      if (open[owner] > PATCHY * sizes[owner]) return buildWhole(glass, thing, colorOf(owner));
      if (!isHeld || (thing.under && thing.kind !== 'shelf' && thing.kind !== 'other'))
        return buildLegs(glass, survey, thing, colorOf(owner));
    }
    if (isHeld) return;
    const middle: Vec3 = [(min[0] + max[0]) / 2, min[1], (min[2] + max[2]) / 2];
    if (min[1] - (floorUnder(survey, middle)?.y ?? min[1]) > HANGS_ABOVE_M) {
      const length = raycast(survey, [middle[0], max[1] + 0.01, middle[2]], UP)?.distance ?? 0;
      const from = (min[1] + max[1]) / 2;
      const size: Vec3 = [LEG_M / 3, max[1] + length - from, LEG_M / 3];
      glass.box(IDENTITY_POSE, [middle[0], from + size[1] / 2, middle[2]], size, darker(colorOf(owner)));
      return;
    }
    const underside = raycast(survey, raise(middle, -0.002), UP, max[1] - min[1])?.point ?? middle;
    buildPost(glass, survey, raise(underside, -0.002), 0, colorOf(owner));
  });
}
