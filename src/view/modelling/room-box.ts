import { turnByYaw } from '../../math/pose';
import type { Vec3 } from '../../math/vector';
import { dotAt, UPRIGHT_NORMAL_Y, type Triangles } from '../../survey/mesh/triangles';
import type { Box, Survey } from '../../survey/types';
import { RADIANS } from '../draw/ease';

/** This share of the surface may lie outside the box on each side: strays, and glimpses through doors. */
const STRAY_SHARE = 0.002;
const SMALLEST_GROUND_M2 = 0.25;
const BINS = 1024;

/** The yaw, within a quarter turn, that most upright surfaces are square to. */
function squareYaw({ count, normals, areas }: Triangles): number {
  let [cos, sin] = [0, 0];
  for (let triangle = 0; triangle < count; triangle++) {
    if (Math.abs(normals[3 * triangle + 1]) > UPRIGHT_NORMAL_Y) continue;
    const angle = 4 * Math.atan2(normals[3 * triangle], normals[3 * triangle + 2]);
    cos += areas[triangle] * Math.cos(angle);
    sin += areas[triangle] * Math.sin(angle);
  }
  return Math.atan2(sin, cos) / 4 / RADIANS;
}

function spanAlong({ positions, indices, areas }: Triangles, axis: Vec3): [low: number, high: number] {
  const reaches = new Float32Array(positions.length / 3);
  let low = reaches.length > 0 ? Infinity : 0;
  let high = -low;
  for (let vertex = 0; vertex < reaches.length; vertex++) {
    reaches[vertex] = dotAt(positions, vertex, axis);
    low = Math.min(low, reaches[vertex]);
    high = Math.max(high, reaches[vertex]);
  }
  const binM = (high - low) / (BINS - 1) || 1e-6;
  const bins = new Float64Array(BINS);
  for (let corner = 0; corner < indices.length; corner++)
    bins[Math.round((reaches[indices[corner]] - low) / binM)] += areas[Math.floor(corner / 3)];
  const stray = STRAY_SHARE * bins.reduce((a, b) => a + b);
  let [below, above] = [0, 0];
  const first = bins.findIndex((area) => (below += area) >= stray);
  const last = bins.findLastIndex((area) => (above += area) >= stray);
  return [low + first * binM, low + last * binM];
}

/** The lowest place where a hero could stand, if there is any. */
export function lowestGround({ ground }: Survey): number {
  const isRoomy = (spot: number): boolean => ground.patches[ground.patch[spot]].area > SMALLEST_GROUND_M2;
  const lowest = ground.y.reduce((least, y, spot) => (y < least && isRoomy(spot) ? y : least), Infinity);
  return lowest < Infinity ? lowest : -Infinity;
}

/** The box round the body of a room, square to its walls. Scraps below `bottomY` are left out, or the room would float over its board. */
export function boxRound(triangles: Triangles, bottomY = -Infinity): Box {
  const yaw = squareYaw(triangles);
  const axes: Vec3[] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const spans = axes.map((axis) => spanAlong(triangles, turnByYaw(axis, yaw)));
  spans[1][0] = Math.min(spans[1][1], Math.max(spans[1][0], bottomY));
  return {
    center: turnByYaw(spans.map(([low, high]) => (low + high) / 2) as Vec3, yaw),
    size: spans.map(([low, high]) => high - low) as Vec3,
    yaw,
  };
}
