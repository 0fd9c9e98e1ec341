import { BODY } from '../body-size';
import { sideSteps } from '../grid';
import type { Grid, Ground } from '../types';
import type { Heightfield } from './heightfield';
import { spreadDistances } from './links';
import { SPAN, TOP } from './spans';

export type Spots = Omit<Ground, 'margin' | 'patch' | 'patches'>;

/** Where the hero's whole body fits: the open tops of spans, less those too near to something solid. */
export function findSpots(field: Heightfield): Spots {
  const tops = openTops(field);
  const radiusCells = BODY.radiusM / field.grid.cellSize;
  const fromSolid = cellsFromSolid(field, tops);
  for (let round = 0; round < Math.round(radiusCells); round++) spreadLowHeadroom(tops);
  // The solid thing can be anywhere in its column.
  return keepSpots(tops, (spot) => fromSolid[spot] > radiusCells + 0.25);
}

function cellsFromSolid(field: Heightfield, { links, column, y }: Spots): Float32Array {
  const steps = sideSteps(field.grid);
  const fromSolid = new Float32Array(y.length).fill(Infinity);
  for (let link = 0; link < links.length; link++) {
    const spot = link >> 2;
    if (links[link] < 0 && blocksBody(field, column[spot] + steps[link & 3], y[spot])) fromSolid[spot] = 1;
  }
  spreadDistances(links, fromSolid);
  return fromSolid;
}

/** Gives each spot the least headroom of itself and its four neighbours. */
function spreadLowHeadroom({ links, headroom }: Spots): void {
  const before = headroom.slice();
  for (let link = 0; link < links.length; link++) {
    if (links[link] >= 0 && before[links[link]] < headroom[link >> 2])
      headroom[link >> 2] = before[links[link]];
  }
}

export function keepSpots(spots: Spots, keep: (spot: number) => boolean): Spots {
  const { column, y, headroom, isAdded, links } = spots;
  const newOf = new Int32Array(spots.y.length);
  const keptBefore = new Uint32Array(spots.y.length + 1);
  for (let spot = 0; spot < newOf.length; spot++) {
    newOf[spot] = keep(spot) ? keptBefore[spot] : -1;
    keptBefore[spot + 1] = keptBefore[spot] + (newOf[spot] < 0 ? 0 : 1);
  }
  const count = keptBefore[newOf.length];
  const kept = emptySpots(count);
  const firstSpot = spots.firstSpot.slice();
  for (let cell = 0; cell < firstSpot.length; cell++) firstSpot[cell] = keptBefore[firstSpot[cell]];
  for (let spot = 0; spot < newOf.length; spot++) {
    const to = newOf[spot];
    if (to < 0) continue;
    kept.column[to] = column[spot];
    kept.y[to] = y[spot];
    kept.headroom[to] = headroom[spot];
    kept.isAdded[to] = isAdded[spot];
    for (let side = 0; side < 4; side++) {
      const link = links[4 * spot + side];
      if (link >= 0) kept.links[4 * to + side] = newOf[link];
    }
  }
  return { ...spots, ...kept, firstSpot };
}

function emptySpots(count: number): Omit<Spots, keyof Grid | 'firstSpot'> {
  return {
    column: new Uint32Array(count),
    y: new Float32Array(count),
    headroom: new Float32Array(count),
    isAdded: new Uint8Array(count),
    links: new Int32Array(4 * count).fill(-1),
  };
}

/** The walkable tops of spans with room to crawl over them. */
function openTops({ grid, minY, stepM, solid: { lowest, spans, count: most } }: Heightfield): Spots {
  const firstSpot = new Uint32Array(lowest.length + 1);
  const [columns, y, headroom, isAdded] = [
    new Uint32Array(most),
    new Float32Array(most),
    new Float32Array(most),
    new Uint8Array(most),
  ];
  let count = 0;
  for (let column = 0; column < lowest.length; column++) {
    for (let span = lowest[column]; span !== 0; span = spans[span + SPAN.next]) {
      const above = spans[span + SPAN.next];
      const room = above === 0 ? Infinity : (spans[above + SPAN.bottom] - spans[span + SPAN.top]) * stepM;
      if (spans[span + SPAN.kind] === TOP.steep || room < BODY.crouchedHeightM) continue;
      columns[count] = column;
      y[count] = minY + (spans[span + SPAN.top] - 0.5) * stepM;
      headroom[count] = room;
      isAdded[count++] = spans[span + SPAN.kind] === TOP.added ? 1 : 0;
    }
    firstSpot[column + 1] = count;
  }
  const tops = {
    ...grid,
    column: columns.subarray(0, count),
    y: y.subarray(0, count),
    headroom: headroom.subarray(0, count),
    isAdded: isAdded.subarray(0, count),
    links: new Int32Array(4 * count).fill(-1),
    firstSpot,
  };
  linkSpots(tops);
  return tops;
}

function linkSpots({ firstSpot, column, y, headroom, links, width }: Spots): void {
  for (let spot = 0; spot < y.length; spot++) {
    for (let side = 1; side < 4; side += 2) {
      const beside = column[spot] + (side === 1 ? 1 : width);
      for (let other = firstSpot[beside]; other < firstSpot[beside + 1]; other++) {
        const gap =
          Math.min(y[spot] + headroom[spot], y[other] + headroom[other]) - Math.max(y[spot], y[other]);
        if (Math.abs(y[other] - y[spot]) > BODY.stepM || gap < BODY.crouchedHeightM) continue;
        links[4 * spot + side] = other;
        links[4 * other + side - 1] = spot;
      }
    }
  }
}

/** Whether a column is solid between the highest step and the head of a hero who crawls at height `y`. */
function blocksBody(
  { minY, stepM, solid: { lowest, spans } }: Heightfield,
  column: number,
  y: number,
): boolean {
  if (column < 0 || column >= lowest.length) return false;
  const low = (y + BODY.stepM - minY) / stepM;
  const high = (y + BODY.crouchedHeightM - minY) / stepM;
  for (
    let span = lowest[column];
    span !== 0 && spans[span + SPAN.bottom] < high;
    span = spans[span + SPAN.next]
  )
    if (spans[span + SPAN.top] > low) return true;
  return false;
}
