import type { Head } from '../../math/pose';
import type { Vec3 } from '../../math/vector';
import { PERSON } from '../body-size';
import { cellAt, cellX, cellZ, sideSteps } from '../grid';
import { UPRIGHT_NORMAL_Y } from '../mesh/triangles';
import { floorUnder } from '../queries/floor';
import { DOWN, raycast, UP } from '../queries/raycast';
import { indexOf } from '../queries/triangle-index';
import { around, flood, groupsOf, markLine, ringSteps, uprightCells } from '../repair/cells';
import { pointOn } from '../surfaces/rectangle';
import type { Floor, FloorPlan, Grid, Surface, Survey } from '../types';
import { FLOOR_STEP_M } from './floors';

type Known = Pick<Survey, 'collision' | 'floors' | 'floorPlan' | 'surfaces'>;

/** Of eight directions. With walls in this many a place is indoors, whatever else is known. */
const ENCLOSED = 7;
/** The inner side of a wall has walls in at least this many more directions than its outer side. */
const MORE_ENCLOSED = 2;
const BARELY_ENCLOSED = 3;
const SMALLEST_ROOM_M2 = 4;
/** Under the lowest eaves. */
const SEAL_M = 0.6;
const THICKEST_WALL_M = 0.6;
const KNEE_WALL = { heightM: 0.6, areaM2: 1 };
const SMALLEST_OUTSIDE_M2 = 0.5;

/**
 * Marks the ground that lies beyond the walls. Missing walls prove nothing, as a scan may be half done. So a
 * place is outside only if most walls that it sees have a more enclosed floor on their far side.
 */
export function markOutside(known: Known, head?: Head): FloorPlan {
  const { floors, floorPlan } = known;
  const isOutside = floors.map((floor) => {
    const isHere = head && floorUnder(known, head.position) === floor;
    const playerCell = isHere ? cellAt(floorPlan, head.position[0], head.position[2]) : -1;
    const marks = new Uint8Array(floorPlan.width * floorPlan.depth);
    // Where a real player stands is their room, whatever it looks like.
    for (const group of outsideGroups(known, floor))
      if (!group.includes(playerCell)) for (const cell of group) marks[cell] = 1;
    return marks;
  });
  return { ...floorPlan, isOutside };
}

function outsideGroups(known: Known, floor: Floor): number[][] {
  const grid = known.floorPlan;
  const isWall = wallCells(known, floor);
  const isSealed = sealedCells(known, floor, isWall);
  const steps = ringSteps(grid);
  const wallsAhead = steps.map((step) => firstWalls(grid, isWall, step));
  const enclosure = new Uint8Array(isWall.length);
  for (const walls of wallsAhead)
    for (let cell = 0; cell < walls.length; cell++) if (walls[cell] >= 0) enclosure[cell]++;

  const over = (cell: number): Vec3 => [cellX(grid, cell), floor.y + FLOOR_STEP_M, cellZ(grid, cell)];
  const hasFloor = (cell: number): boolean => raycast(known, over(cell), DOWN, 2 * FLOOR_STEP_M) !== null;
  const isOuterSide = (wall: number, step: number): boolean => {
    for (let cells = 1; cells <= THICKEST_WALL_M / grid.cellSize; cells++) {
      const beyond = wall + cells * step;
      if (
        isWall[beyond] === 0 &&
        enclosure[beyond] >= Math.min(ENCLOSED, enclosure[wall - step] + MORE_ENCLOSED)
      )
        return hasFloor(beyond);
    }
    return false;
  };
  const hasSealedRoom = isSealed.includes(1);
  const verdicts = steps.map(() => new Int8Array(isWall.length));
  const isBehindWalls = new Uint8Array(isWall.length);
  const isUnsure = new Uint8Array(isWall.length);
  for (let cell = 0; cell < isWall.length; cell++) {
    if (isWall[cell] || isSealed[cell] || enclosure[cell] >= ENCLOSED) continue;
    let outer = 0;
    for (let way = 0; way < steps.length; way++) {
      const wall = wallsAhead[way][cell];
      if (wall >= 0 && (verdicts[way][wall] ||= isOuterSide(wall, steps[way]) ? 1 : -1) > 0) outer++;
    }
    const inner = enclosure[cell] - outer;
    if (outer > 0 && outer >= inner && (inner === 0 || !hasCeiling(known, over(cell))))
      isBehindWalls[cell] = 1;
    else if (enclosure[cell] === 0 || (hasSealedRoom && enclosure[cell] <= BARELY_ENCLOSED))
      isUnsure[cell] = 1;
  }
  // Ground that sees no wall at all, or few beside a room that is whole, goes with the ground round it.
  const leastCells = SMALLEST_OUTSIDE_M2 / (grid.cellSize * grid.cellSize);
  return groupsOf(grid, sideSteps(grid), (cell) => isBehindWalls[cell] || isUnsure[cell]).filter((group) => {
    let found = 0;
    return group.some((cell) => isBehindWalls[cell] && hasFloor(cell) && ++found >= leastCells);
  });
}

/** The rooms that have no way out at knee height. They are indoors, whatever shape their walls are. */
function sealedCells(known: Known, floor: Floor, isWall: Uint8Array): Uint8Array {
  const grid = known.floorPlan;
  const isUpright = uprightCells(grid, indexOf(known).triangles, [floor.y + SEAL_M]);
  const isOpen = new Uint8Array(isWall.length);
  flood(isOpen, [0], sideSteps(grid), (cell) => !isWall[cell] && !isUpright[cell]);
  const isSealed = new Uint8Array(isWall.length);
  for (const group of groupsOf(grid, sideSteps(grid), (cell) => !isOpen[cell])) {
    const freeM2 =
      group.filter((cell) => !isWall[cell] && !isUpright[cell]).length * grid.cellSize * grid.cellSize;
    if (freeM2 >= SMALLEST_ROOM_M2) for (const cell of group) isSealed[cell] = 1;
  }
  return isSealed;
}

const hasCeiling = (known: Known, [x, y, z]: Vec3): boolean =>
  raycast(known, [x, y + PERSON.eyeHeightM, z], UP) !== null;

/** A wall's rectangle spans its doors and windows, so they let nothing in. */
function wallCells({ floorPlan: grid, surfaces }: Known, floor: Floor): Uint8Array {
  const lines = new Uint8Array(grid.width * grid.depth);
  const endsOf = ({ rectangle }: Surface): Vec3[] =>
    [-0.5, 0.5].map((end) => pointOn(rectangle, end * rectangle.size[0], 0));
  const mark = ([from, to]: Vec3[]): void => markLine(grid, lines, from[0], from[2], to[0], to[2]);
  const onStorey = surfaces.filter(
    ({ rectangle }) => Math.abs(rectangle.center[1] - floor.y - 1) <= rectangle.size[1] / 2 + FLOOR_STEP_M,
  );
  for (const surface of onStorey) if (surface.kind === 'wall') mark(endsOf(surface));

  // The wall under the eaves is as low as furniture, but runs from one wall to another.
  const isNearWall = around(grid, (cell) => lines[cell], 2);
  const low = onStorey.filter(
    ({ kind, normal, area, rectangle: { size } }) =>
      kind === 'other' &&
      Math.abs(normal[1]) <= UPRIGHT_NORMAL_Y &&
      area >= KNEE_WALL.areaM2 &&
      size[1] >= KNEE_WALL.heightM,
  );
  for (const ends of low.map(endsOf))
    if (ends.every(([x, , z]) => isNearWall[cellAt(grid, x, z)])) mark(ends);
  return lines;
}

/** For each cell, the first wall cell in one direction, or -1. */
function firstWalls({ width }: Grid, isWall: Uint8Array, step: number): Int32Array {
  const cells = isWall.length;
  const walls = new Int32Array(cells).fill(-1);
  const across = step - Math.round(step / width) * width;
  for (let at = 0; at < cells; at++) {
    const cell = step > 0 ? cells - 1 - at : at;
    const [next, i] = [cell + step, (cell % width) + across];
    if (next < 0 || next >= cells || i < 0 || i >= width) continue;
    // A diagonal could slip between two cells of a wall.
    const isBlocked = isWall[next] || (isWall[cell + across] && isWall[next - across]);
    walls[cell] = isBlocked ? next : walls[next];
  }
  return walls;
}
