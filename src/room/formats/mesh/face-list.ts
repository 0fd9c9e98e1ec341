import { dot } from '../../../math/vector';
import { areaNormal, vertexAt } from '../../geometry';
import { polygonNormal, triangulatePolygon } from '../../polygon';
import { checkCount } from '../limits';

/** Collects a file's faces as triangles. */
export class FaceList {
  /** Three for each triangle so far. */
  length = 0;
  private indices: Uint32Array;
  /** Where each face of more than three corners starts, and how many it has. */
  private readonly polygons: number[] = [];

  constructor(expectedFaces: number) {
    checkCount(expectedFaces, 'triangles');
    this.indices = new Uint32Array(3 * expectedFaces);
  }

  /** A polygon is kept as a fan until the end, because its vertices may come later in the file. */
  add(corners: readonly number[], count: number): void {
    if (count < 3) return;
    const end = this.length + 3 * (count - 2);
    checkCount(end / 3, 'triangles');
    if (count > 3) {
      checkCount(count, 'corners in one polygon');
      this.polygons.push(this.length, count);
    }
    if (end > this.indices.length) {
      const grown = new Uint32Array(2 * end);
      grown.set(this.indices);
      this.indices = grown;
    }
    for (let corner = 2; corner < count; corner++) {
      this.indices[this.length++] = corners[0];
      this.indices[this.length++] = corners[corner - 1];
      this.indices[this.length++] = corners[corner];
    }
  }

  finish(positions: Float32Array): Uint32Array {
    const indices = this.indices.slice(0, this.length);
    for (let at = 0; at < this.polygons.length; at += 2) {
      const start = this.polygons[at];
      mendFan(indices.subarray(start, start + 3 * (this.polygons[at + 1] - 2)), positions);
    }
    return indices;
  }
}

/** The fan of a concave polygon folds over itself and covers what the polygon does not. */
function mendFan(fan: Uint32Array, positions: Float32Array): void {
  const corners = [fan[0], fan[1]];
  for (let at = 2; at < fan.length; at += 3) corners.push(fan[at]);
  const polygon = corners.map((index) => vertexAt(positions, index));
  const normal = polygonNormal(polygon);
  const folds = polygon.some(
    (point, at) => at >= 2 && dot(areaNormal(polygon[0], polygon[at - 1], point), normal) < 0,
  );
  if (!folds) return;
  const mended = triangulatePolygon(polygon).slice(0, fan.length);
  // Corners in a straight line need no triangle; the places left over hold triangles with no area.
  fan.fill(corners[0]).set(mended.map((corner) => corners[corner]));
}
