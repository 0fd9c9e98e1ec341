import { add, addScaled, distance, lerp, scale, subtract, type Vec3 } from '../../math/vector';
import { boxFaces, dropUnusedVertices, vertexAt } from '../../room/geometry';
import type { Room, RoomMesh, RoomPart } from '../../room/room';
import type { Work } from '../work';
import { cellKey, type Voxels } from './voxels';

const CHUNK_M = 0.6;
/** Points this far apart leave no gap between the voxels that they fill. */
const SPACING_M = 0.1;
const MOST_STEPS = 150;
/** One point in each cube of this size stands for a patch when asking whether it is seen. */
const PROBE_M = 0.4;
/** In the units of `Work`. */
const POINT_COST = 20;

/** What a scan reveals in one go: a chunk of a mesh, a plane or a box. */
export interface Patch {
  probes: Map<number, Vec3>;
  toPart(): RoomPart;
}

function pointsOver(a: Vec3, b: Vec3, c: Vec3): Vec3[] {
  const longest = Math.max(distance(a, b), distance(b, c), distance(c, a));
  if (longest < SPACING_M) return [a];
  const steps = Math.min(MOST_STEPS, Math.ceil(longest / SPACING_M));
  const [toB, toC] = [subtract(b, a), subtract(c, a)];
  const points: Vec3[] = [];
  for (let along = 0; along <= steps; along++) {
    for (let across = 0; along + across <= steps; across++) {
      points.push(addScaled(addScaled(a, toB, along / steps), toC, across / steps));
    }
  }
  return points;
}

function extract(mesh: RoomMesh, id: string, triangles: number[]): RoomMesh {
  const indices = new Uint32Array(triangles.flatMap((at) => [...mesh.indices.subarray(at, at + 3)]));
  return { ...mesh, id, ...dropUnusedVertices({ positions: mesh.positions, indices }) };
}

function* cutMesh(mesh: RoomMesh, voxels: Voxels, patches: Set<Patch>): Work {
  const chunks = new Map<number, Patch & { triangles: number[] }>();
  for (let at = 0; at < mesh.indices.length; at += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => vertexAt(mesh.positions, mesh.indices[at + corner]));
    const key = cellKey(scale(add(add(a, b), c), 1 / 3), CHUNK_M);
    let chunk = chunks.get(key);
    if (!chunk) {
      const [triangles, id] = [[] as number[], `${mesh.id}/${chunks.size}`];
      chunks.set(key, (chunk = { triangles, probes: new Map(), toPart: () => extract(mesh, id, triangles) }));
    }
    chunk.triangles.push(at);
    const points = pointsOver(a, b, c);
    for (const point of points) {
      voxels.fill(point);
      chunk.probes.set(cellKey(point, PROBE_M), point);
    }
    yield points.length * POINT_COST;
  }
  for (const chunk of chunks.values()) patches.add(chunk);
}

function pointsOverPolygon(polygon: Vec3[]): Vec3[] {
  const middle = polygon.reduce((mean, corner, index) => lerp(mean, corner, 1 / (index + 1)), [0, 0, 0]);
  return polygon.flatMap((corner, index) =>
    pointsOver(middle, corner, polygon[(index + 1) % polygon.length]),
  );
}

/** Cuts a room into patches and fills the voxels that block sight. No triangle is changed. */
export function* cutRoom(room: Room, voxels: Voxels, patches: Set<Patch>): Work {
  for (const part of room.parts) {
    if (part.type === 'mesh') {
      yield* cutMesh(part, voxels, patches);
      continue;
    }
    const points =
      part.type === 'box' ? boxFaces(part).flatMap(pointsOverPolygon) : pointsOverPolygon(part.polygon);
    patches.add({
      probes: new Map(points.map((point) => [cellKey(point, PROBE_M), point])),
      toPart: () => part,
    });
    yield points.length * POINT_COST;
  }
}
