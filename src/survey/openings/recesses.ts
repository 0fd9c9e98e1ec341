import { addScaled, normalize, scale, type Vec3 } from '../../math/vector';
import { sideSteps } from '../grid';
import { isOverDrop } from '../queries/drop';
import { raycast } from '../queries/raycast';
import { groupsOf } from '../repair/cells';
import { pointOn } from '../surfaces/rectangle';
import type { Grid, Surface } from '../types';
import type { Found, Known } from './labelled';

/** A wall seen from the room, in cells that run along it and up from the floor. */
interface Elevation extends Grid {
  seen: Uint8Array;
  pointAt: (i: number, j: number) => Vec3;
}

/** What a cell shows: nothing of the wall, the wall itself, or something behind it or nothing at all. */
const SEEN = { hidden: 0, wall: 1, beyond: 2 };

const CELL_M = 0.08;
/** Cells start over the skirting board. */
const LOWEST_M = 0.12;
const HIGHEST_M = 3.2;
const LONGEST_WALL_M = 40;
const IN_FRONT_M = 0.3;
/** A scanned wall bulges by less than this, and a window's reveal is deeper. */
const RECESS_M = 0.045;
/** A frame or a curtain's edge stands this far proud of the wall. */
const FRAME_M = 0.12;
const FILLED_SHARE = 0.7;
const FRAMED_SHARE = 0.6;
const DOOR = { widthsM: [0.55, 2.6], topsM: [1.8, 2.6] };
const WINDOW = { widthsM: [0.4, 4], leastHeightM: 0.5, sillsM: [0.3, 1.8], lowestTopM: 1.4 };

const within = (value: number, [least, most]: number[]): boolean => value >= least && value <= most;

/** The holes and recesses in a wall that are square, have wall all round, and are the size of a door or a window. */
export function recessesIn(known: Known, wall: Surface): Found[] {
  if (wall.rectangle.size[0] > LONGEST_WALL_M) return [];
  const elevation = elevationOf(known, wall);
  const { width, seen, pointAt } = elevation;
  const normal = normalize([wall.normal[0], 0, wall.normal[2]]);
  return groupsOf(elevation, sideSteps(elevation), (cell) => seen[cell] === SEEN.beyond).flatMap((cells) => {
    const [left, right] = spanOf(cells.map((cell) => cell % width));
    const [bottom, top] = spanOf(cells.map((cell) => Math.floor(cell / width)));
    const [across, up] = [right - left + 1, top - bottom + 1];
    const [sillM, topM] = [bottom === 0 ? 0 : LOWEST_M + bottom * CELL_M, LOWEST_M + (top + 1) * CELL_M];
    const size: Found['size'] = [across * CELL_M, topM - sillM];
    const kind = kindOf(size[0], sillM, topM);
    const isFramed = (): boolean =>
      isWallAlong(elevation, [left - 1, bottom], [0, 1], up) &&
      isWallAlong(elevation, [right + 1, bottom], [0, 1], up) &&
      isWallAlong(elevation, [left, top + 1], [1, 0], across) &&
      (bottom === 0 || isWallAlong(elevation, [left, bottom - 1], [1, 0], across, true));
    if (!kind || cells.length < FILLED_SHARE * across * up || !isFramed()) return [];
    const center = pointAt((left + right) / 2, ((sillM + topM) / 2 - LOWEST_M) / CELL_M - 0.5);
    // The outside of a modelled wall has the same holes.
    return isOverDrop(known, addScaled(center, normal, IN_FRONT_M)) ? [] : [{ kind, center, normal, size }];
  });
}

function kindOf(widthM: number, sillM: number, topM: number): Found['kind'] | null {
  if (sillM === 0) return within(widthM, DOOR.widthsM) && within(topM, DOOR.topsM) ? 'door' : null;
  const isTallEnough = topM - sillM >= WINDOW.leastHeightM && topM >= WINDOW.lowestTopM;
  return within(widthM, WINDOW.widthsM) && within(sillM, WINDOW.sillsM) && isTallEnough ? 'window' : null;
}

/** From the first to the last row or column that is at least a third as full as the fullest. That trims ragged ends. */
function spanOf(lines: number[]): [number, number] {
  const counts = new Map<number, number>();
  for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
  const fullest = Math.max(...counts.values());
  const full = [...counts].filter(([, count]) => 3 * count >= fullest).map(([line]) => line);
  return [Math.min(...full), Math.max(...full)];
}

/** Furniture often stands under a window, so there what is hidden may count as wall. */
function isWallAlong(
  { width, depth, seen }: Elevation,
  [i, j]: number[],
  [stepI, stepJ]: number[],
  cells: number,
  mayBeHidden = false,
): boolean {
  if (i < 0 || i >= width || j >= depth) return false;
  const line = Array.from({ length: cells }, (_, at) => seen[i + at * stepI + (j + at * stepJ) * width]);
  const isWall = (what: number): boolean => what === SEEN.wall || (mayBeHidden && what === SEEN.hidden);
  return line.filter(isWall).length >= FRAMED_SHARE * cells;
}

function elevationOf(known: Known, { rectangle, normal, center, height }: Surface): Elevation {
  const [length, tall] = rectangle.size;
  const belowMiddle = rectangle.center[1] - (center[1] - height);
  // A column of nothing at each end keeps a group of cells from wrapping round to the next row.
  const width = Math.ceil(length / CELL_M) + 2;
  const depth = Math.max(0, Math.ceil((Math.min(HIGHEST_M, belowMiddle + tall / 2) - LOWEST_M) / CELL_M));
  const pointAt = (i: number, j: number): Vec3 =>
    pointOn(rectangle, (i + 0.5 - width / 2) * CELL_M, LOWEST_M + (j + 0.5) * CELL_M - belowMiddle);
  const inwards = scale(normal, -1);
  const seen = new Uint8Array(width * depth);
  for (let j = 0; j < depth; j++) {
    for (let i = 1; i < width - 1; i++) {
      const hit = raycast(
        known,
        addScaled(pointAt(i, j), normal, IN_FRONT_M),
        inwards,
        IN_FRONT_M + RECESS_M,
      );
      if (!hit) seen[i + j * width] = SEEN.beyond;
      else if (hit.distance >= IN_FRONT_M - FRAME_M) seen[i + j * width] = SEEN.wall;
    }
  }
  for (const step of [1, width]) joinPanes(seen, step);
  return { minX: 0, minZ: 0, cellSize: CELL_M, width, depth, seen, pointAt };
}

/** A bar between two panes is one cell wide. */
function joinPanes(seen: Uint8Array, step: number): void {
  const before = seen.slice();
  for (let cell = step; cell < seen.length - step; cell++)
    if (before[cell - step] === SEEN.beyond && before[cell + step] === SEEN.beyond) seen[cell] = SEEN.beyond;
}
