import { addScaled, cross, dot, normalize, scale, subtract, type Vec3 } from '../../math/vector';
import { clipPolygon, meanPoint, polygonNormal, triangulatePolygon } from '../polygon';
import type { RoomPlane } from '../room';
import { floorAt, footOf, lowestY, type Layout } from './facing';

const UP: Vec3 = [0, 1, 0];
const THICKEST_WALL_M = 0.45;
const SILL_STEP_M = 0.01;
const PARALLEL_COSINE = 0.95;

/** A way through a wall, with floor on both sides. */
export interface Doorway {
  id: string;
  center: Vec3;
  normal: Vec3;
  /** The gap is where `dot(point, direction) < offset` for all of these: two jambs and a lintel. */
  edges: { direction: Vec3; offset: number }[];
  /** Floor for the thickness of the wall, which belongs to neither room. */
  sills: Vec3[][];
}

export function findDoorways(planes: RoomPlane[], layout: Layout): Doorway[] {
  return planes.filter((plane) => isPassable(plane, layout)).map((door) => doorwayOf(door, layout));
}

/** A door that is not known to be open counts only where the device saw a separate room behind it. */
function isPassable({ label, polygon }: RoomPlane, layout: Layout): boolean {
  if (label !== 'door' && label !== 'open door' && label !== 'opening') return false;
  const normal = normalize(polygonNormal(polygon));
  const [front, back] = [1, -1].map((side) =>
    floorAt(layout, addScaled(footOf(polygon), normal, side * THICKEST_WALL_M)),
  );
  return front !== undefined && back !== undefined && (label !== 'door' || front !== back);
}

function doorwayOf({ id, polygon }: RoomPlane, layout: Layout): Doorway {
  const normal = normalize(polygonNormal(polygon));
  const along = normalize(cross(UP, normal));
  const edges = [along, scale(along, -1), UP].map((direction) => ({
    direction,
    offset: polygon.reduce((most, corner) => Math.max(most, dot(corner, direction)), -Infinity),
  }));
  const foot = footOf(polygon);
  const [front, back] = [1, -1].map((side) => firstFloor(foot, scale(normal, side), layout));
  const [right, left] = [edges[0].offset - dot(foot, along), -edges[1].offset - dot(foot, along)];
  const sill = [
    addScaled(front, along, left),
    addScaled(front, along, right),
    addScaled(back, along, right),
    addScaled(back, along, left),
  ];
  const hasGap = dot(subtract(front, back), normal) > 0;
  return { id, center: meanPoint(polygon), normal, edges, sills: hasGap ? [sill] : [] };
}

function firstFloor(foot: Vec3, direction: Vec3, layout: Layout): Vec3 {
  for (let reach = 0; reach < THICKEST_WALL_M + SILL_STEP_M; reach += SILL_STEP_M) {
    const point = addScaled(foot, direction, reach);
    const floor = floorAt(layout, point);
    if (floor) return [point[0], floor.polygon[0][1], point[2]];
  }
  return foot;
}

/** What is left of a face once the doorways through it are taken out. */
export function cutDoorways(face: Vec3[], doorways: Doorway[]): Vec3[][] {
  const through = doorways.filter((doorway) => passesThrough(doorway, face));
  if (through.length === 0) return [face];
  const corners = triangulatePolygon(face).map((corner) => face[corner]);
  const triangles = Array.from({ length: corners.length / 3 }, (_, at) => corners.slice(3 * at, 3 * at + 3));
  return through.reduce((pieces, doorway) => pieces.flatMap((piece) => around(piece, doorway)), triangles);
}

function passesThrough({ center, normal }: Doorway, face: Vec3[]): boolean {
  const faceNormal = normalize(polygonNormal(face));
  return (
    Math.abs(dot(faceNormal, normal)) > PARALLEL_COSINE &&
    Math.abs(dot(subtract(center, face[0]), faceNormal)) < THICKEST_WALL_M &&
    center[1] > lowestY(face) &&
    face.some((corner) => corner[1] > center[1])
  );
}

function around(convex: Vec3[], { edges }: Doorway): Vec3[][] {
  if (edges.some(({ direction, offset }) => convex.every((corner) => dot(corner, direction) >= offset)))
    return [convex];
  let rest = convex;
  const pieces = edges.map(({ direction, offset }) => {
    const outside = clipPolygon(rest, direction, offset);
    rest = clipPolygon(rest, scale(direction, -1), -offset);
    return outside;
  });
  return pieces.filter((piece) => piece.length >= 3);
}
