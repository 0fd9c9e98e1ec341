import { cosDeg } from '../../math/trig';
import { BODY } from '../body-size';
import type { Mesh } from '../mesh/triangles';
import { indexOf, type Solid } from '../queries/triangle-index';
import { SCANNED_MESH_ID } from '../repair/repair';
import type { Grid } from '../types';
import { Spans, TOP } from './spans';

/** Where a room is solid, column by column. Heights are counted in steps of `stepM` from `minY`. */
export interface Heightfield {
  grid: Grid;
  minY: number;
  maxY: number;
  stepM: number;
  solid: Spans;
}

const FINEST_STEP_M = 0.0025;
const MOST_STEPS = 8000;
/** A steep sliver that stands no higher than this over walkable ground does not spoil it. */
const SLIVER_M = 0.015;

/** The solid spans of every column, between two heights. */
export function buildHeightfield(room: Solid, grid: Grid, bottomY: number, topY: number): Heightfield {
  const stepM = Math.max(FINEST_STEP_M, (topY - bottomY) / MOST_STEPS);
  const field = {
    grid,
    minY: (Math.floor(bottomY / stepM) - 1) * stepM,
    maxY: topY + stepM,
    stepM,
    solid: new Spans(grid.width * grid.depth, Math.floor(SLIVER_M / stepM)),
  };
  const row = { lows: new Float64Array(grid.width), highs: new Float64Array(grid.width) };
  const { triangles } = indexOf(room);
  const leastUp = cosDeg(BODY.slopeDeg + 0.5);
  // A walkable span that is added under a steep one would make its top walkable, so steep ones go last.
  for (const isWalkable of [true, false]) {
    let triangle = 0;
    for (const { id, indices } of room.collision) {
      const kind = !isWalkable ? TOP.steep : id === SCANNED_MESH_ID ? TOP.scanned : TOP.added;
      for (const end = triangle + indices.length / 3; triangle < end; triangle++) {
        if (
          triangles.normals[3 * triangle + 1] >= leastUp === isWalkable &&
          takeUp(field, triangles, triangle)
        )
          addRows(field, row, kind);
      }
    }
  }
  return field;
}

/** The lowest and highest point of a triangle in each column of one row. */
type Row = Record<'lows' | 'highs', Float64Array>;

/** The triangle in hand: its three corners from the least Z to the most, with X and Z in columns. */
const corners = new Float64Array(9);
const [FIRST, SECOND, THIRD] = [0, 3, 6];
/** The part of it that is in one row: X and Y of each corner, going round. */
const outline = new Float64Array(10);

/** Puts a triangle in `corners`. False if it is all over or under the field. */
function takeUp({ grid, minY, maxY }: Heightfield, { positions, indices }: Mesh, triangle: number): boolean {
  const perMetre = 1 / grid.cellSize;
  let beyond = 0;
  for (let corner = 0; corner < 3; corner++) {
    const vertex = 3 * indices[3 * triangle + corner];
    const y = positions[vertex + 1];
    const z = (positions[vertex + 2] - grid.minZ) * perMetre;
    beyond += y > maxY ? 1 : y < minY ? -1 : 0;
    let at = 3 * corner;
    for (; at > 0 && corners[at - 1] > z; at -= 3)
      for (let axis = 0; axis < 3; axis++) corners[at + axis] = corners[at - 3 + axis];
    corners[at] = (positions[vertex] - grid.minX) * perMetre;
    corners[at + 1] = y;
    corners[at + 2] = z;
  }
  return Math.abs(beyond) < 3;
}

/** Sets a corner of the outline to where an edge crosses the line before row `j`, or to its nearer end. */
function crossEdge(corner: number, from: number, to: number, j: number): void {
  const isBefore = j <= corners[from + 2];
  const share = isBefore
    ? 0
    : j >= corners[to + 2]
      ? 1
      : (j - corners[from + 2]) / (corners[to + 2] - corners[from + 2]);
  outline[2 * corner] = share === 1 ? corners[to] : corners[from] + (corners[to] - corners[from]) * share;
  outline[2 * corner + 1] =
    share === 1 ? corners[to + 1] : corners[from + 1] + (corners[to + 1] - corners[from + 1]) * share;
}

function addRows(field: Heightfield, row: Row, kind: number): void {
  const first = Math.floor(corners[FIRST + 2]);
  const last = Math.max(first, Math.ceil(corners[THIRD + 2]) - 1);
  const bend = Math.min(last, Math.floor(corners[SECOND + 2]));
  for (let j = Math.max(0, first) | 0; j <= last && j < field.grid.depth; j++) {
    // One side of the row is on the long edge. The other is on one of the short edges, or bends from one to the next.
    crossEdge(0, FIRST, THIRD, j);
    crossEdge(1, FIRST, THIRD, j + 1);
    if (j < bend) crossEdge(2, FIRST, SECOND, j + 1);
    else crossEdge(2, SECOND, THIRD, j + 1);
    if (j > bend) crossEdge(3, SECOND, THIRD, j);
    else crossEdge(j === bend ? 4 : 3, FIRST, SECOND, j);
    if (j === bend) {
      outline[6] = corners[SECOND];
      outline[7] = corners[SECOND + 1];
    }
    addOutline(field, row, j, j === bend ? 10 : 8, kind);
  }
}

function addOutline(field: Heightfield, { lows, highs }: Row, j: number, length: number, kind: number): void {
  const { width } = field.grid;
  let least = outline[0];
  let most = least;
  for (let at = 2; at < length; at += 2) {
    if (outline[at] < least) least = outline[at];
    if (outline[at] > most) most = outline[at];
  }
  if (least >= width || most < 0) return;
  const first = Math.max(0, least) | 0;
  const last = Math.max(first, Math.min(width, Math.ceil(most)) - 1) | 0;
  for (let i = first; i <= last; i++) {
    lows[i] = Infinity;
    highs[i] = -Infinity;
  }
  // In each column, the lowest and the highest point lie on the outline: at a corner, or where it enters or leaves.
  for (let at = 0, before = length - 2; at < length; before = at, at += 2) {
    const x = outline[at];
    const y = outline[at + 1];
    if (x >= 0 && x <= width) {
      const i = Math.min(last, x | 0);
      if (y < lows[i]) lows[i] = y;
      if (y > highs[i]) highs[i] = y;
    }
    const otherX = outline[before];
    if (otherX === x) continue;
    const slope = (outline[before + 1] - y) / (otherX - x);
    const end = Math.min(last + 1, x < otherX ? otherX : x);
    for (let line = Math.max(first, Math.ceil(x < otherX ? x : otherX)) | 0; line <= end; line++) {
      const height = y + slope * (line - x);
      for (let i = Math.max(first, line - 1); i <= line && i <= last; i++) {
        if (height < lows[i]) lows[i] = height;
        if (height > highs[i]) highs[i] = height;
      }
    }
  }
  const { minY, maxY } = field;
  const perMetre = 1 / field.stepM;
  for (let i = first; i <= last; i++) {
    if (highs[i] < minY || lows[i] > maxY) continue;
    const bottom = ((lows[i] > minY ? lows[i] - minY : 0) * perMetre) | 0;
    const top = Math.ceil(((highs[i] < maxY ? highs[i] : maxY) - minY) * perMetre) | 0;
    field.solid.add(i + j * width, bottom, Math.max(bottom + 1, top), kind);
  }
}
