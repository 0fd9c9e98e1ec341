// Plain geometry on a room's triangles, sharing nothing with Havok or the controller that it judges.
import { addScaled, clamp, cross, distance, dot, subtract, type Vec3 } from '../../src/math/vector';
import type { RoomMesh } from '../../src/room/room';

type Triangle = [Vec3, Vec3, Vec3];

const CELL_M = 0.2;
/** Scans hold triangles that are really lines. They are no surface, and Havok leaves them out. */
const LEAST_AREA_M2 = 1e-6;
/** Questions are about things within this distance of a point. */
export const REACH_M = 0.08;

const keyOf = (x: number, y: number, z: number) => (x * 2048 + y) * 2048 + z;
const cellOf = (value: number) => Math.floor(value / CELL_M);

function distanceToEdge(point: Vec3, a: Vec3, b: Vec3): number {
  const edge = subtract(b, a);
  return distance(point, addScaled(a, edge, clamp(dot(subtract(point, a), edge) / dot(edge, edge), 0, 1)));
}

function isOver(point: Vec3, triangle: Triangle, normal: Vec3): boolean {
  return triangle.every(
    (a, at) => dot(cross(subtract(triangle[(at + 1) % 3], a), subtract(point, a)), normal) >= 0,
  );
}

interface Face {
  corners: Triangle;
  normal: Vec3;
  offset: number;
  min: Vec3;
  max: Vec3;
}

export class RawTriangles {
  private readonly cells = new Map<number, Face[]>();

  constructor(
    meshes: readonly RoomMesh[],
    private readonly reachM = REACH_M,
  ) {
    for (const { positions, indices } of meshes) {
      const corner = (at: number): Vec3 => {
        const from = 3 * indices[at];
        return [positions[from], positions[from + 1], positions[from + 2]];
      };
      for (let at = 0; at < indices.length; at += 3) this.add([corner(at), corner(at + 1), corner(at + 2)]);
    }
  }

  /** At most its reach. */
  distanceTo(point: Vec3): number {
    let least = this.reachM;
    for (const { corners, normal, offset, min, max } of this.near(point)) {
      const height = Math.abs(dot(point, normal) - offset);
      if (height >= least || point[0] < min[0] - least || point[0] > max[0] + least) continue;
      if (point[1] < min[1] - least || point[1] > max[1] + least) continue;
      if (point[2] < min[2] - least || point[2] > max[2] + least) continue;
      const [a, b, c] = corners;
      least = isOver(point, corners, normal)
        ? height
        : Math.min(
            least,
            distanceToEdge(point, a, b),
            distanceToEdge(point, b, c),
            distanceToEdge(point, c, a),
          );
    }
    return least;
  }

  /** For a line no longer than its reach. */
  isCrossed(from: Vec3, to: Vec3): boolean {
    return this.near(from).some(({ corners, normal, offset }) => {
      const before = dot(from, normal) - offset;
      const after = dot(to, normal) - offset;
      if (before * after >= 0) return false;
      return isOver(addScaled(from, subtract(to, from), before / (before - after)), corners, normal);
    });
  }

  private near([x, y, z]: Vec3): Face[] {
    return this.cells.get(keyOf(cellOf(x), cellOf(y), cellOf(z))) ?? [];
  }

  private add(corners: Triangle): void {
    const [a, b, c] = corners;
    const area = cross(subtract(b, a), subtract(c, a));
    const size = Math.sqrt(dot(area, area));
    if (!(size / 2 > LEAST_AREA_M2)) return;
    const normal: Vec3 = [area[0] / size, area[1] / size, area[2] / size];
    const min: Vec3 = [Math.min(a[0], b[0], c[0]), Math.min(a[1], b[1], c[1]), Math.min(a[2], b[2], c[2])];
    const max: Vec3 = [Math.max(a[0], b[0], c[0]), Math.max(a[1], b[1], c[1]), Math.max(a[2], b[2], c[2])];
    const face = { corners, normal, offset: dot(a, normal), min, max };
    for (let x = cellOf(min[0] - this.reachM); x <= cellOf(max[0] + this.reachM); x++) {
      for (let y = cellOf(min[1] - this.reachM); y <= cellOf(max[1] + this.reachM); y++) {
        for (let z = cellOf(min[2] - this.reachM); z <= cellOf(max[2] + this.reachM); z++) {
          const cell = this.cells.get(keyOf(x, y, z));
          if (cell) cell.push(face);
          else this.cells.set(keyOf(x, y, z), [face]);
        }
      }
    }
  }
}
