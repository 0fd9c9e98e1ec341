import { addScaled, dot, type Vec3 } from '../../math/vector';
import { cellAt } from '../grid';
import { spotPosition } from '../queries/ground';
import { levelRectangleAlong, levelRectangleRound, longerSideFirst } from '../surfaces/rectangle';
import type { Ground, Rectangle } from '../types';
import { SpotSet } from './spot-set';

/** A level rectangle of ground, as the top of one piece of furniture is. */
export interface Block {
  rectangle: Rectangle;
  spots: number[];
}

/** A duvet rises and falls by this much either way. */
const LEVEL_M = 0.06;
const HEIGHT_STEP_M = 0.02;
const CELL_M = 0.05;
/** The search takes the cube of this, so larger tops get larger cells. */
const MOST_CELLS_A_SIDE = 56;
/** What a cell adds to a block. Open air counts most against it; clutter, and holes in the scan, may hide a top. */
const WORTH = { top: 1, air: -1, hidden: -0.35 };

/** The block that holds most of the spots with least else. `wallAxis` is the way that furniture most often lies. */
export function largestBlock(ground: Ground, spots: number[], wallAxis: Vec3): Block {
  const y = commonestHeight(ground, spots);
  const level = spots.filter((spot) => Math.abs(ground.y[spot] - y) <= LEVEL_M);
  const members = new SpotSet(level);
  // Only the two ends of a row can touch a rectangle that lies round them all.
  const points = level
    .filter((spot) => !members.has(ground.links[4 * spot]) || !members.has(ground.links[4 * spot + 1]))
    .map((spot) => spotPosition(ground, spot));
  const worthAt = (x: number, z: number): number => {
    const column = cellAt(ground, x, z);
    if (column < 0) return WORTH.air;
    const first = ground.firstSpot[column];
    const last = ground.firstSpot[column + 1] - 1;
    for (let spot = first; spot <= last; spot++) if (members.has(spot)) return WORTH.top;
    return last >= first && ground.y[last] < y && !ground.isAdded[last] ? WORTH.air : WORTH.hidden;
  };
  const [own, square] = [levelRectangleRound(points, y), levelRectangleAlong(points, y, wallAxis)].map(
    (within) => bestRectangle(within, worthAt),
  );
  const { rectangle } = own.worth > square.worth ? own : square;
  const { center, axes, size } = rectangle;
  const isWithin = (spot: number, side: number): boolean =>
    Math.abs(dot(spotPosition(ground, spot), axes[side]) - dot(center, axes[side])) <=
    (size[side] + CELL_M) / 2;
  return { rectangle, spots: level.filter((spot) => isWithin(spot, 0) && isWithin(spot, 1)) };
}

export function commonestHeight(ground: Ground, spots: number[]): number {
  const counts = new Map<number, number>();
  for (const spot of spots) {
    const step = Math.round(ground.y[spot] / HEIGHT_STEP_M);
    counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  let [best, most] = [0, 0];
  for (const [step, count] of counts) {
    const near = 2 * count + (counts.get(step - 1) ?? 0) + (counts.get(step + 1) ?? 0);
    if (near > most) [best, most] = [step, near];
  }
  return best * HEIGHT_STEP_M;
}

/** Kadane's search for the part of a rectangle whose cells add up to most. */
function bestRectangle(
  { center, axes: [u, v], size }: Rectangle,
  worthAt: (x: number, z: number) => number,
): { rectangle: Rectangle; worth: number } {
  const [across, along] = size.map((side) => Math.min(MOST_CELLS_A_SIDE, Math.floor(side / CELL_M) + 1));
  const [stepU, stepV] = [size[0] / across, size[1] / along];
  const corner = addScaled(addScaled(center, u, -size[0] / 2), v, -size[1] / 2);
  const worths = new Float32Array(across * along);
  for (let cell = 0; cell < worths.length; cell++) {
    const i = ((cell % across) + 0.5) * stepU;
    const j = (Math.floor(cell / across) + 0.5) * stepV;
    worths[cell] = worthAt(corner[0] + i * u[0] + j * v[0], corner[2] + i * u[2] + j * v[2]);
  }

  let best = { sum: 0, fromI: 0, toI: across, fromJ: 0, toJ: along };
  const columns = new Float32Array(across);
  for (let fromJ = 0; fromJ < along; fromJ++) {
    columns.fill(0);
    for (let j = fromJ; j < along; j++) {
      for (let i = 0, fromI = 0, sum = 0; i < across; i++) {
        if (sum <= 0) {
          sum = 0;
          fromI = i;
        }
        sum += columns[i] += worths[i + j * across];
        if (sum > best.sum) best = { sum, fromI, toI: i + 1, fromJ, toJ: j + 1 };
      }
    }
  }
  const { sum, fromI, toI, fromJ, toJ } = best;
  const middle = addScaled(addScaled(corner, u, ((fromI + toI) / 2) * stepU), v, ((fromJ + toJ) / 2) * stepV);
  const rectangle = longerSideFirst({
    center: middle,
    axes: [u, v],
    size: [(toI - fromI) * stepU, (toJ - fromJ) * stepV],
  });
  return { rectangle, worth: sum * stepU * stepV };
}
