// A simulated depth scanner: views from standing height are fused in a grid, as a headset fuses them.
import { randomBetween, type Random } from '../../src/math/random';
import type { Bounds, Vec3 } from '../../src/math/vector';
import type { RoomMesh } from '../../src/room/room';
import { raycast } from '../../src/survey/queries/raycast';

const CELL_M = 0.05;
/** A view says nothing of what lies further than this behind a surface. What no view has seen is solid. */
const BEHIND_M = 0.1;
const NOISE_M = 0.012;
const RAYS = { round: 360, up: 180 };

type Counts = [number, number, number];

function depthsFrom(collision: RoomMesh[], eye: Vec3, random: Random): Float32Array {
  const solid = { collision };
  return Float32Array.from({ length: RAYS.round * RAYS.up }, (_, ray) => {
    const yaw = (2 * Math.PI * ((ray % RAYS.round) + 0.5)) / RAYS.round - Math.PI;
    const down = (Math.PI * (Math.floor(ray / RAYS.round) + 0.5)) / RAYS.up;
    const way: Vec3 = [Math.sin(down) * Math.sin(yaw), Math.cos(down), Math.sin(down) * Math.cos(yaw)];
    return (raycast(solid, eye, way)?.distance ?? 0) + randomBetween(random, -NOISE_M, NOISE_M);
  });
}

/** For each corner of the grid, how far in front of a surface the views found it on average. */
function fuse(meshes: RoomMesh[], origin: Vec3, [wide, tall, deep]: Counts, eyes: Vec3[], random: Random) {
  const [sums, views] = [new Float32Array(wide * tall * deep), new Uint8Array(wide * tall * deep)];
  for (const eye of eyes) {
    const depths = depthsFrom(meshes, eye, random);
    for (let at = 0; at < sums.length; at++) {
      const x = origin[0] + CELL_M * (at % wide) - eye[0];
      const y = origin[1] + CELL_M * (Math.floor(at / wide) % tall) - eye[1];
      const z = origin[2] + CELL_M * Math.floor(at / (wide * tall)) - eye[2];
      const away = Math.sqrt(x * x + y * y + z * z);
      const column = Math.floor((Math.atan2(x, z) / (2 * Math.PI) + 0.5) * RAYS.round) % RAYS.round;
      const row = Math.min(RAYS.up - 1, Math.floor((Math.acos(y / away) / Math.PI) * RAYS.up));
      const before = depths[column + RAYS.round * row] - away;
      if (before < -BEHIND_M) continue;
      sums[at] += Math.min(before, BEHIND_M);
      views[at]++;
    }
  }
  return sums.map((sum, at) => (views[at] > 0 ? sum / views[at] : -BEHIND_M));
}

/** Surface nets: a vertex in each cell that the surface cuts, and a quad across each edge that it cuts. */
function surfaceOf(field: Float32Array, origin: Vec3, [wide, tall, deep]: Counts): RoomMesh {
  const steps = [1, wide, wide * tall];
  const sums = new Map<number, { vertex: number; point: Vec3; count: number }>();
  const indices: number[] = [];
  for (let at = 0; at < field.length; at++) {
    const corner = [at % wide, Math.floor(at / wide) % tall, Math.floor(at / steps[2])];
    if (corner.some((step, axis) => step === 0 || step === [wide, tall, deep][axis] - 1)) continue;
    for (let axis = 0; axis < 3; axis++) {
      const [here, next] = [field[at], field[at + steps[axis]]];
      if (here > 0 === next > 0) continue;
      const [u, v] = [steps[(axis + 1) % 3], steps[(axis + 2) % 3]];
      const [a, b, c, d] = [at, at - u, at - u - v, at - v].map((cell) => {
        if (!sums.has(cell)) sums.set(cell, { vertex: sums.size, point: [0, 0, 0], count: 0 });
        const sum = sums.get(cell)!;
        corner.forEach((step, on) => (sum.point[on] += step + (on === axis ? here / (here - next) : 0)));
        sum.count++;
        return sum.vertex;
      });
      indices.push(...(next > 0 ? [a, b, c, a, c, d] : [a, c, b, a, d, c]));
    }
  }
  const positions = [...sums.values()].flatMap(({ point, count }) =>
    point.map((sum, axis) => origin[axis] + (CELL_M * sum) / count),
  );
  return {
    type: 'mesh',
    id: 'scan',
    positions: new Float32Array(positions),
    indices: new Uint32Array(indices),
  };
}

/** One closed mesh of what can be seen from the eyes. Thin legs melt away, and the dark under things fills in. */
export function scan(meshes: RoomMesh[], { min, max }: Bounds, eyes: Vec3[], random: Random): RoomMesh {
  const origin = min.map((least) => least - randomBetween(random, 3, 4) * CELL_M) as Vec3;
  const counts = max.map((most, axis) => Math.ceil((most - origin[axis]) / CELL_M) + 4) as Counts;
  return surfaceOf(fuse(meshes, origin, counts, eyes, random), origin, counts);
}
