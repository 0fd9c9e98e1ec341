import { dot, type Vec3 } from '../../../math/vector';
import { areaNormal, vertexAt } from '../../geometry';
import { polygonNormal, triangulatePolygon } from '../../polygon';
import { checkCount } from '../limits';

/** Collects a file's faces as triangles. */
export class FaceList {
  /** Three for each triangle so far. */
  length = 0;
  /** The vertex at each corner of each face, in the file's order. */
  private vertices: Uint32Array;
  private cornerCount = 0;
  /** Places in `vertices`, three for each triangle. */
  private corners: Uint32Array;
  /** Where each face of more than three corners starts, and how many it has. */
  private readonly polygons: number[] = [];

  constructor(expectedFaces: number) {
    checkCount(expectedFaces, 'triangles');
    this.vertices = new Uint32Array(3 * expectedFaces);
    this.corners = new Uint32Array(3 * expectedFaces);
  }

  /** A polygon is kept as a fan until the end, because its vertices may come later in the file. */
  add(vertices: ArrayLike<number>, count: number): void {
    const first = this.cornerCount;
    this.vertices = withRoomFor(this.vertices, first + count);
    for (let at = 0; at < count; at++) this.vertices[this.cornerCount++] = vertices[at];
    if (count < 3) return;
    const end = this.length + 3 * (count - 2);
    checkCount(end / 3, 'triangles');
    if (count > 3) {
      checkCount(count, 'corners in one polygon');
      this.polygons.push(this.length, count);
    }
    this.corners = withRoomFor(this.corners, end);
    for (let corner = 2; corner < count; corner++) {
      this.corners[this.length++] = first;
      this.corners[this.length++] = first + corner - 1;
      this.corners[this.length++] = first + corner;
    }
  }

  /** For each triangle: its vertices, and which corners of the file's faces those are, counted from the first face. */
  finish(positions: Float32Array): { indices: Uint32Array; corners: Uint32Array } {
    const corners = this.corners.subarray(0, this.length);
    for (let at = 0; at < this.polygons.length; at += 2) {
      const [start, count] = [this.polygons[at], this.polygons[at + 1]];
      const polygon = Array.from({ length: count }, (_, corner) =>
        vertexAt(positions, this.vertexAt(corners[start] + corner)),
      );
      mendFan(corners.subarray(start, start + 3 * (count - 2)), polygon);
    }
    return { indices: corners.map((corner) => this.vertices[corner]), corners };
  }

  vertexAt(corner: number): number {
    return this.vertices[corner];
  }
}

function withRoomFor(list: Uint32Array, length: number): Uint32Array {
  if (length <= list.length) return list;
  const grown = new Uint32Array(2 * length);
  grown.set(list);
  return grown;
}

/** The fan of a concave polygon folds over itself and covers what the polygon does not. */
function mendFan(fan: Uint32Array, polygon: Vec3[]): void {
  const normal = polygonNormal(polygon);
  const folds = polygon.some(
    (point, at) => at >= 2 && dot(areaNormal(polygon[0], polygon[at - 1], point), normal) < 0,
  );
  if (!folds) return;
  const [first] = fan;
  const mended = triangulatePolygon(polygon).slice(0, fan.length);
  // Corners in a straight line need no triangle; the places left over hold triangles with no area.
  fan.fill(first).set(mended.map((corner) => first + corner));
}
