import type { Heightfield, HeightfieldSpan } from 'navcat';
import { BODY } from '../body-size';
import { sideSteps } from '../grid';
import type { Grid, Ground } from '../types';
import { TOP } from './heightfield';
import { spreadDistances } from './links';

export type Spots = Omit<Ground, 'margin' | 'patch' | 'patches'>;

/** Where the hero's whole body fits: the open tops of spans, less those too near to something solid. */
export function findSpots(field: Heightfield, grid: Grid): Spots {
  const tops = openTops(field, grid);
  const { links, headroom, column, y } = tops;
  const steps = sideSteps(grid);
  const fromSolid = new Float32Array(y.length).fill(Infinity);
  for (let link = 0; link < links.length; link++) {
    const spot = link >> 2;
    if (links[link] < 0 && blocksBody(field, column[spot] + steps[link & 3], y[spot])) fromSolid[spot] = 1;
  }
  spreadDistances(links, fromSolid);

  const radiusCells = BODY.radiusM / grid.cellSize;
  for (let round = 0; round < Math.round(radiusCells); round++) {
    const before = headroom.slice();
    for (let link = 0; link < links.length; link++) {
      if (links[link] >= 0) headroom[link >> 2] = Math.min(headroom[link >> 2], before[links[link]]);
    }
  }
  // The solid thing can be anywhere in its column.
  return keepSpots(tops, (spot) => fromSolid[spot] > radiusCells + 0.25);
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
function openTops({ spans, bounds, cellHeight }: Heightfield, grid: Grid): Spots {
  const firstSpot = new Uint32Array(spans.length + 1);
  const roomOver = ({ max, next }: HeightfieldSpan): number =>
    next ? (next.min - max) * cellHeight : Infinity;
  const open: HeightfieldSpan[] = [];
  for (let column = 0; column < spans.length; column++) {
    for (let span = spans[column]; span; span = span.next) {
      if (span.area !== TOP.steep && roomOver(span) >= BODY.crouchedHeightM) open.push(span);
    }
    firstSpot[column + 1] = open.length;
  }
  const spots = emptySpots(open.length);
  for (let spot = 0, column = 0; spot < open.length; spot++) {
    while (firstSpot[column + 1] <= spot) column++;
    spots.column[spot] = column;
    spots.y[spot] = bounds[1] + (open[spot].max - 0.5) * cellHeight;
    spots.headroom[spot] = roomOver(open[spot]);
    spots.isAdded[spot] = open[spot].area === TOP.added ? 1 : 0;
  }
  const tops = { ...grid, ...spots, firstSpot };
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
function blocksBody({ spans, bounds, cellHeight }: Heightfield, column: number, y: number): boolean {
  const low = (y + BODY.stepM - bounds[1]) / cellHeight;
  const high = (y + BODY.crouchedHeightM - bounds[1]) / cellHeight;
  for (let span = spans[column]; span && span.min < high; span = span.next) if (span.max > low) return true;
  return false;
}
