import { turnByYaw } from '../../math/pose';
import type { Vec3 } from '../../math/vector';
import { cellAt, cellX, cellZ, gridOver, sideSteps } from '../../survey/grid';
import { sampleTriangle, vectorAt, type Triangles } from '../../survey/mesh/triangles';
import { floorUnder, isInside } from '../../survey/queries/floor';
import { DOWN, raycast } from '../../survey/queries/raycast';
import type { Survey } from '../../survey/types';
import type { Rgb } from '../palette';
import type { Builder } from './drawable';
import { OWNER, type Owners } from './owners';
import { alongWall, offWall, type Wall } from './walls';

const CELL_M = 0.05;
const MOST_CELLS = 250_000;
/** A lid lies this high, and is looked for from a little higher, clear of a scan's rounded foot, starting under a thing's sides. */
const ABOVE_FLOOR_M = { lid: 0.035, probe: 0.12, sides: 0.4 };
/** No part of a thing's inside is further than this from its sides. */
const DEEPEST_CELLS = 24;
/** A wall that stands out this far has an inside too. */
const BULGE_M = 0.05;
const LOOK_M = 2;
const WAYS = [0, 60, 120, 180, 240, 300].map((yaw) => turnByYaw([1, 0, 0], yaw));

/** From inside something, more of what is seen all round is the back of a surface than its front. */
function isEnclosed(survey: Survey, point: Vec3): boolean {
  let [backs, fronts] = [0, 0];
  for (let way = 0; way < WAYS.length && fronts < 2; way++) {
    const hit = raycast(survey, point, WAYS[way], LOOK_M);
    if (hit?.isFront) fronts++;
    else if (hit) backs++;
  }
  return fronts < 2 && backs > fronts + 1 && isInside(survey, point);
}

/** Outside a wall, too, all that is seen is the backs of surfaces. */
const isOutdoors = (walls: Wall[], point: Vec3): boolean =>
  walls.some((wall) => {
    const [off, along] = [offWall(wall, point), alongWall(wall, point)];
    const isBehind = off < 0 && off > -LOOK_M && along > wall.from + off && along < wall.to - off;
    return isBehind && wall.isOuter && wall.seen > 0.5;
  });

/**
 * Closes the bottoms of solid things, spreading inwards from their sides. A lid faces down, so that through a cut it
 * is seen as more of the cap, and hides the floor that the survey put there.
 */
export function buildLids(
  caps: Builder,
  survey: Survey,
  walls: Wall[],
  triangles: Triangles,
  { ownerOf, wallOf }: Owners,
  colorOf: (owner: number) => Rgb,
): void {
  const grid = gridOver(survey.bounds, CELL_M, MOST_CELLS);
  const half = grid.cellSize / 2;
  const hasInside = (triangle: number): boolean => {
    if (ownerOf[triangle] !== OWNER.wall) return ownerOf[triangle] >= 0;
    return (
      wallOf[triangle] > 0 &&
      offWall(walls[wallOf[triangle] - 1], vectorAt(triangles.centers, triangle)) > BULGE_M
    );
  };
  for (const floor of survey.floors) {
    const probeY = floor.y + ABOVE_FLOOR_M.probe;
    const queue: [cell: number, owner: number, depth: number][] = [];
    const isQueued = new Uint8Array(grid.width * grid.depth);
    const reach = (cell: number, owner: number, depth: number): void => {
      if (isQueued[cell] !== 0) return;
      isQueued[cell] = 1;
      queue.push([cell, owner, depth]);
    };
    for (let triangle = 0; triangle < triangles.count; triangle++) {
      if (
        Math.abs(triangles.centers[3 * triangle + 1] - probeY) > ABOVE_FLOOR_M.sides ||
        !hasInside(triangle)
      )
        continue;
      sampleTriangle(triangles, triangle, CELL_M, (x, _, z) =>
        reach(cellAt(grid, x, z), ownerOf[triangle], 0),
      );
    }
    const lids = new Map<number, number>();
    for (const [cell, owner, depth] of queue) {
      const [x, z] = [cellX(grid, cell), cellZ(grid, cell)];
      const isLid =
        floorUnder(survey, [x, probeY, z]) === floor &&
        !isOutdoors(walls, [x, probeY, z]) &&
        isEnclosed(survey, [x, probeY, z]);
      if (isLid) lids.set(cell, owner);
      if (depth === 0 || (isLid && depth < DEEPEST_CELLS))
        for (const step of sideSteps(grid)) reach(cell + step, owner, depth + 1);
    }
    for (const [cell, owner] of lids) {
      // A cell or two by themselves are a chance view of a torn rim's back.
      if (sideSteps(grid).filter((step) => lids.has(cell + step)).length < 2) continue;
      const at = (across: number, along: number): Vec3 => [
        cellX(grid, cell) + across * half,
        floor.y + ABOVE_FLOOR_M.lid,
        cellZ(grid, cell) + along * half,
      ];
      caps.face([at(-1, -1), at(1, -1), at(1, 1), at(-1, 1)], DOWN, colorOf(owner));
    }
  }
}
