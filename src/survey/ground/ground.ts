import { raise, type Bounds } from '../../math/vector';
import { BODY } from '../body-size';
import { gridOver } from '../grid';
import { isInsideSolid } from '../queries/clearance';
import { spotPosition } from '../queries/ground';
import { UP } from '../queries/raycast';
import { surfaceKindAt } from '../queries/surface-kind';
import type { Ground, Patch, Survey } from '../types';
import { buildHeightfield } from './heightfield';
import { isAtEdge, spreadDistances } from './links';
import { findSpots, keepSpots, type Spots } from './standing-room';

const CELL_M = 0.025;
/** Rooms over 750 m² get larger cells. */
const MOST_COLUMNS = 1_200_000;
/** Nothing is played higher than this over the top floor, and leaving ceilings out saves a third of the work. */
const HIGHEST_GROUND_M = 2.3;
const SMALLEST_PATCH_M2 = 0.003;
const PROBES_PER_PATCH = 7;

type Known = Pick<Survey, 'collision' | 'floors' | 'floorPlan' | 'surfaces'>;

export function mapGround(known: Known, bounds: Bounds): Ground {
  const grid = gridOver(bounds, CELL_M, MOST_COLUMNS);
  const top = Math.min(bounds.max[1], (known.floors.at(-1)?.y ?? Infinity) + HIGHEST_GROUND_M);
  const field = buildHeightfield(known, grid, bounds.min[1] - BODY.stepM, top);
  const spots = withoutUselessPatches(known, findSpots(field));

  const margin = marginsOf(spots);
  const { patch, members } = connect(spots);
  return {
    ...spots,
    margin,
    patch,
    patches: members.map((group) => describePatch(known, spots, margin, group)),
  };
}

function marginsOf({ links, y, cellSize }: Spots): Float32Array {
  const margin = new Float32Array(y.length);
  for (let spot = 0; spot < margin.length; spot++) margin[spot] = isAtEdge(links, spot) ? 0 : Infinity;
  spreadDistances(links, margin);
  for (let spot = 0; spot < margin.length; spot++) margin[spot] *= cellSize;
  return margin;
}

/** Drops specks, and ground that is shut inside furniture. */
function withoutUselessPatches(known: Known, spots: Spots): Spots {
  const { patch, members } = connect(spots);
  const isUseful = members.map((group) => {
    if (group.length * spots.cellSize * spots.cellSize < SMALLEST_PATCH_M2) return false;
    const probes = Array.from(
      { length: PROBES_PER_PATCH },
      (_, at) => group[Math.floor(((at + 0.5) * group.length) / PROBES_PER_PATCH)],
    );
    const shutIn = probes.filter((spot) =>
      isInsideSolid(known, raise(spotPosition(spots, spot), BODY.crouchedHeightM / 2)),
    );
    return shutIn.length <= PROBES_PER_PATCH / 2;
  });
  return keepSpots(spots, (spot) => isUseful[patch[spot]]);
}

function connect({ links, y }: Spots): { patch: Int32Array; members: Uint32Array[] } {
  const patch = new Int32Array(y.length).fill(-1);
  const queue = new Uint32Array(y.length);
  const members: Uint32Array[] = [];
  for (let seed = 0, end = 0; seed < patch.length; seed++) {
    if (patch[seed] >= 0) continue;
    const start = end;
    patch[seed] = members.length;
    queue[end++] = seed;
    for (let next = start; next < end; next++) {
      for (let side = 0; side < 4; side++) {
        const link = links[4 * queue[next] + side];
        if (link < 0 || patch[link] >= 0) continue;
        patch[link] = members.length;
        queue[end++] = link;
      }
    }
    members.push(queue.subarray(start, end));
  }
  return { patch, members };
}

/** The first spot of a group that has the most of something, or with a `sign` of -1 the least. */
function extremeOf(group: Uint32Array, values: Float32Array, sign: 1 | -1): number {
  let best = group[0];
  for (let at = 1; at < group.length; at++)
    if (sign * values[group[at]] > sign * values[best]) best = group[at];
  return best;
}

function describePatch(known: Known, spots: Spots, margin: Float32Array, group: Uint32Array): Patch {
  const middle = spotPosition(spots, extremeOf(group, margin, 1));
  return {
    middle,
    area: group.length * spots.cellSize * spots.cellSize,
    minY: spots.y[extremeOf(group, spots.y, -1)],
    maxY: spots.y[extremeOf(group, spots.y, 1)],
    kind: surfaceKindAt(known, middle, UP),
  };
}
