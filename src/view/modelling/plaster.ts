// Light is free of the rule that keeps the model near what is solid. So each point of a wall or a roof is lit as the
// nearest of the room's large planes: bumps and scars vanish, and two planes meet in a straight line.
import { dot, normalize, type Vec3 } from '../../math/vector';
import { fansOf } from '../../survey/mesh/topology';
import { LEVEL_NORMAL_Y, measureTriangles, UPRIGHT_NORMAL_Y, vectorAt } from '../../survey/mesh/triangles';
import { distanceOutside } from '../../survey/surfaces/rectangle';
import type { Surface, Survey } from '../../survey/types';
import type { Rgb } from '../palette';
import { Builder, join, type Drawable } from './drawable';
import { regionsOf } from './neighbours';
import { split } from './slicing';
import { isWallSurface } from './walls';

const SMALLEST_M2 = 0.4;
const STRIP_M = { shortest: 1.5, narrowest: 0.08, widest: 0.45 };
/** A plane counts as reaching this far past its rectangle, because a scan's corners are round. */
const BEYOND_M = 0.1;
/** A smaller plane that is this nearly parallel to a larger one, as a cosine, is lit like it. */
const ALIKE_COS = 0.93;
/** What faces away from a plane by more than this, as a cosine, is the other side of its wall. */
const AWAY_COS = -0.5;

interface Plane extends Surface {
  offset: number;
  lit: Vec3;
}

function planesOf(survey: Survey): Plane[] {
  const isWall = isWallSurface(survey);
  const surfaces = survey.surfaces.filter(
    (surface) =>
      surface.area > SMALLEST_M2 &&
      surface.rectangle.size[0] > STRIP_M.widest &&
      (surface.kind === 'ceiling' || isWall(surface)),
  );
  const lits = surfaces.map(({ normal }) =>
    Math.abs(normal[1]) < UPRIGHT_NORMAL_Y ? normalize([normal[0], 0, normal[2]]) : normal,
  );
  // The survey lists its surfaces largest first.
  return surfaces.map((surface) => ({
    ...surface,
    offset: dot(surface.center, surface.normal),
    lit: lits[surfaces.findIndex((other) => dot(other.normal, surface.normal) > ALIKE_COS)],
  }));
}

const offPlane = ({ normal, offset }: Plane, point: Vec3): number => Math.abs(dot(point, normal) - offset);

const awayFrom = (plane: Plane, point: Vec3): number =>
  offPlane(plane, point) + Math.max(0, distanceOutside(plane.rectangle, point) - BEYOND_M);

function nearestTo(planes: Plane[], point: Vec3, facing: Vec3): Plane | undefined {
  let [nearest, leastM]: [Plane | undefined, number] = [undefined, Infinity];
  for (const plane of planes) {
    if (offPlane(plane, point) >= leastM || dot(plane.normal, facing) < AWAY_COS) continue;
    // A flat ceiling is cut away, so the line where a wall meets it is not worth any triangles.
    if (plane.normal[1] < -LEVEL_NORMAL_Y && facing[1] > -UPRIGHT_NORMAL_Y) continue;
    const awayM = awayFrom(plane, point);
    if (awayM < leastM) [nearest, leastM] = [plane, awayM];
  }
  return nearest;
}

/** Marks the vertices of the tall, narrow facets. They are the sides of pillars and reveals, and keep their own light. */
function findStrips(drawable: Drawable): Uint8Array {
  const triangles = measureTriangles(drawable);
  const { positions, indices, parts } = drawable;
  const isStrip = new Uint8Array(positions.length / 3);
  // Facets share no vertices, so each is a region by itself.
  for (const { members, area } of regionsOf({ triangles, fans: fansOf(drawable) }, () => 0)) {
    if (parts[4 * indices[3 * members[0]] + 1] === 0) continue;
    const vertices = members.flatMap((triangle) => [...indices.subarray(3 * triangle, 3 * triangle + 3)]);
    const heights = Float32Array.from(vertices, (vertex) => positions[3 * vertex + 1]).sort();
    const tallM = heights[heights.length - 1] - heights[0];
    if (tallM < STRIP_M.shortest || area < STRIP_M.narrowest * tallM || area > STRIP_M.widest * tallM)
      continue;
    for (const vertex of vertices) isStrip[vertex] = 1;
  }
  return isStrip;
}

/** Lights anew all that is painted as wall. A triangle that lies by two planes is cut where they meet. */
export function plastered(drawable: Drawable, survey: Survey, color: Rgb): Drawable {
  const { positions, normals, parts, indices } = drawable;
  const planes = planesOf(survey);
  const isStrip = findStrips(drawable);
  const planeAt = Array.from(isStrip, (isKept, vertex) =>
    parts[4 * vertex + 1] > 0 && !isKept
      ? nearestTo(planes, vectorAt(positions, vertex), vectorAt(normals, vertex))
      : undefined,
  );
  const [pieces, whole] = [new Builder(), [] as number[]];
  pieces.isWall = true;
  for (let at = 0; at < indices.length; at += 3) {
    const own = [indices[at], indices[at + 1], indices[at + 2]];
    const [a, b, c] = own.map((vertex) => planeAt[vertex]);
    if (!a || !b || !c || (a.lit === b.lit && b.lit === c.lit)) {
      whole.push(...own);
      continue;
    }
    pieces.wall = parts[4 * own[0]];
    const rivals = [...new Set([a, b, c])];
    for (const plane of rivals) {
      let corners = own.map((vertex) => vectorAt(positions, vertex));
      for (const other of rivals)
        if (other !== plane)
          [corners] = split(corners, (point) => awayFrom(other, point) - awayFrom(plane, point));
      pieces.face(corners, plane.lit, color);
    }
  }
  const relit = { ...drawable, normals: normals.slice(), indices: new Uint32Array(whole) };
  planeAt.forEach((plane, vertex) => plane && relit.normals.set(plane.lit, 3 * vertex));
  return join(relit, pieces.build());
}
