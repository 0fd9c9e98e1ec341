import type { Head } from '../math/pose';
import { mergeMeshes } from '../room/geometry';
import type { Room } from '../room/room';
import { solidMeshes } from '../room/solid';
import { findFloors } from './floor/floors';
import { unbrokenArea, type Tier } from './floor/tiers';
import { roomWidth } from './floor/width';
import { withExposedAreas } from './mesh/stacked';
import { LEVEL_NORMAL_Y, measureTriangles, type Triangles } from './mesh/triangles';
import { buildIndex } from './queries/triangle-index';
import type { Areas, ScanMeasure } from './types';

/** A scan needs `floorM2` of floor in a room `widthM` wide, and more than any one of the other three areas. */
export interface ScanSettings {
  floorM2: number;
  widthM: number;
  totalM2: number;
  horizontalM2: number;
  wallM2: number;
  /** New surfaces have stopped pouring in when the room grew by less than `settledGrowth` in `settleS`. */
  settleS: number;
  settledGrowth: number;
  /** How long to wait for enough before saying what is missing. */
  timeoutS: number;
}

export const DEFAULT_SCAN_SETTINGS: ScanSettings = {
  floorM2: 2,
  widthM: 1.1,
  totalM2: 50,
  horizontalM2: 25,
  wallM2: 10,
  settleS: 1.5,
  settledGrowth: 0.03,
  timeoutS: 20,
};

export interface ScanOptions {
  head?: Head;
  settings?: Partial<ScanSettings>;
}

/** Area counts as wall within 12° of upright. */
const WALL_NORMAL_Y = 0.2;
/** This share of the floor that is asked for must be in one piece. */
const UNBROKEN_SHARE = 0.75;

export const LOOK_AT_THE_FLOOR = 'look at the floor';
export const LOOK_AT_THE_WALLS = 'look around at the walls';
export const LOOK_AT_MORE = 'look at a wider part of the room';
export const CHECK_THE_SIZE = 'check its size';

/** A level can be played with walls missing, but with nothing else. */
export const isPlayable = ({ missing }: ScanMeasure['scan']): boolean =>
  missing.every((need) => need === LOOK_AT_THE_WALLS);

/** What to do about an incomplete scan, as a clause. */
export const adviceFor = ({ missing }: ScanMeasure['scan']): string =>
  missing.includes(CHECK_THE_SIZE) ? CHECK_THE_SIZE : `scan again, and ${missing.join(' and ')}`;

/** The quick part of the survey, for use while a scan comes in. */
export function measureScan(room: Room, { head, settings }: ScanOptions = {}): ScanMeasure {
  const triangles = withExposedAreas(buildIndex(measureTriangles(mergeMeshes(solidMeshes(room)))));
  return judgeScan(triangles, findFloors(triangles, head).floor, settings);
}

export function judgeScan(
  triangles: Triangles,
  floor: Tier | null,
  settings?: Partial<ScanSettings>,
): ScanMeasure {
  const { floorM2, widthM, totalM2, horizontalM2, wallM2 } = { ...DEFAULT_SCAN_SETTINGS, ...settings };
  const area = measureAreas(triangles);
  const seenM2 = floor ? Math.min(floor.area, unbrokenArea(floor) / UNBROKEN_SHARE) : 0;
  const hasFloor = floor !== null && seenM2 >= floorM2;
  const hasRoom = area.total > totalM2 || area.horizontal > horizontalM2 || area.wall > wallM2;
  const widthShare = hasFloor ? Math.min(1, roomWidth(triangles, floor) / widthM) : 1;
  const missing = [
    ...(hasFloor ? [] : [LOOK_AT_THE_FLOOR]),
    ...(widthShare < 1 ? [LOOK_AT_MORE] : []),
    ...(hasRoom ? [] : [LOOK_AT_THE_WALLS]),
  ];
  const floorShare = hasFloor ? widthShare : seenM2 / floorM2;
  const roomShare = hasRoom
    ? 1
    : Math.max(area.total / totalM2, area.horizontal / horizontalM2, area.wall / wallM2);
  return {
    area,
    floor: floor && { y: floor.y, area: floor.area },
    scan: { complete: missing.length === 0, missing },
    // A threshold of zero with nothing seen gives 0 / 0.
    progress: ((floorShare || 0) + (roomShare || 0)) / 2,
  };
}

/** For what only the whole survey can find missing. */
export const withNeed = (measure: ScanMeasure, need: string): ScanMeasure => ({
  ...measure,
  scan: { complete: false, missing: [need, ...measure.scan.missing.filter((other) => other !== need)] },
  progress: Math.min(measure.progress, 0.5),
});

function measureAreas(triangles: Triangles): Areas {
  const { count, normals, exposed: areas = triangles.areas } = triangles;
  let [total, horizontal, wall] = [0, 0, 0];
  for (let triangle = 0; triangle < count; triangle++) {
    const up = normals[3 * triangle + 1];
    total += areas[triangle];
    if (up >= LEVEL_NORMAL_Y) horizontal += areas[triangle];
    else if (Math.abs(up) <= WALL_NORMAL_Y) wall += areas[triangle];
  }
  return { total, horizontal, wall };
}
