import type { Head } from '../math/pose';
import { mergeMeshes } from '../room/geometry';
import type { Room } from '../room/room';
import { solidMeshes } from '../room/solid';
import { findFloors } from './floor/floors';
import { LEVEL_NORMAL_Y, measureTriangles, type Triangles } from './mesh/triangles';
import type { Areas, Floor, ScanMeasure } from './types';

/** A scan needs `floorM2` of floor, and more than any one of the other three areas. */
export interface ScanSettings {
  floorM2: number;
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

export const LOOK_AT_THE_FLOOR = 'look at the floor';
export const LOOK_AT_THE_WALLS = 'look around at the walls';

/** The quick part of the survey, for use while a scan comes in. */
export function measureScan(room: Room, { head, settings }: ScanOptions = {}): ScanMeasure {
  const triangles = measureTriangles(mergeMeshes(solidMeshes(room)));
  return judgeScan(triangles, findFloors(triangles, head).floor, settings);
}

export function judgeScan(
  triangles: Triangles,
  floor: Floor | null,
  settings?: Partial<ScanSettings>,
): ScanMeasure {
  const { floorM2, totalM2, horizontalM2, wallM2 } = { ...DEFAULT_SCAN_SETTINGS, ...settings };
  const area = measureAreas(triangles);
  const hasFloor = floor !== null && floor.area >= floorM2;
  const hasRoom = area.total > totalM2 || area.horizontal > horizontalM2 || area.wall > wallM2;
  const missing = [...(hasFloor ? [] : [LOOK_AT_THE_FLOOR]), ...(hasRoom ? [] : [LOOK_AT_THE_WALLS])];
  const floorShare = hasFloor ? 1 : (floor?.area ?? 0) / floorM2;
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

function measureAreas({ count, normals, areas }: Triangles): Areas {
  let [total, horizontal, wall] = [0, 0, 0];
  for (let triangle = 0; triangle < count; triangle++) {
    const up = normals[3 * triangle + 1];
    total += areas[triangle];
    if (up >= LEVEL_NORMAL_Y) horizontal += areas[triangle];
    else if (Math.abs(up) <= WALL_NORMAL_Y) wall += areas[triangle];
  }
  return { total, horizontal, wall };
}
