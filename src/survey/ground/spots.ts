import type { Heightfield } from 'navcat';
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
  const newOf = new Int32Array(spots.y.length);
  const keptBefore = new Uint32Array(spots.y.length + 1);
  for (let spot = 0; spot < newOf.length; spot++) {
    newOf[spot] = keep(spot) ? keptBefore[spot] : -1;
    keptBefore[spot + 1] = keptBefore[spot] + (newOf[spot] < 0 ? 0 : 1);
  }
  const count = keptBefore[newOf.length];
  const kept = { ...spots, ...emptySpots(count), firstSpot: spots.firstSpot.slice() };
  for (let cell = 0; cell < kept.firstSpot.length; cell++)
    kept.firstSpot[cell] = keptBefore[kept.firstSpot[cell]];
  for (let spot = 0; spot < newOf.length; spot++) {
    const to = newOf[spot];
    if (to < 0) continue;
    kept.column[to] = spots.column[spot];
    kept.y[to] = spots.y[spot];
    kept.headroom[to] = spots.headroom[spot];
    kept.isAdded[to] = spots.isAdded[spot];
    for (let side = 0; side < 4; side++) {
      const link = spots.links[4 * spot + side];
      if (link >= 0) kept.links[4 * to + side] = newOf[link];
    }
  }
  return kept;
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
  const found: number[] = [];
  for (let column = 0; column < spans.length; column++) {
    for (let span = spans[column]; span; span = span.next) {
      const room = span.next ? (span.next.min - span.max) * cellHeight : Infinity;
      if (span.area === TOP.steep || room < BODY.crouchedHeightM) continue;
      found.push(column, bounds[1] + (span.max - 0.5) * cellHeight, room, span.area === TOP.added ? 1 : 0);
    }
    firstSpot[column + 1] = found.length / 4;
  }
  const spots = { ...grid, ...emptySpots(found.length / 4), firstSpot };
  for (let spot = 0; spot < spots.y.length; spot++) {
    spots.column[spot] = found[4 * spot];
    spots.y[spot] = found[4 * spot + 1];
    spots.headroom[spot] = found[4 * spot + 2];
    spots.isAdded[spot] = found[4 * spot + 3];
  }
  linkSpots(spots);
  return spots;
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
