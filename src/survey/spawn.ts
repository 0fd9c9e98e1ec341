import { yawDirection, type Head } from '../math/pose';
import { addScaled, flatDistance, lerp, raise, type Vec3 } from '../math/vector';
import { BODY, PERSON } from './body-size';
import { FLOOR_STEP_M } from './floor/floors';
import { isBoxClear } from './queries/clearance';
import { isOverDrop } from './queries/drop';
import { floorUnder, isOnFloor } from './queries/floor';
import { spotPosition } from './queries/ground';
import { DOWN, isLineClear, raycast } from './queries/raycast';
import type { Survey } from './types';

const AHEAD_M = 2;
/** A little inside 0.5 and 3 m, so that rounding never puts a spawn outside them. */
export const SPAWN_RANGE_M = { nearest: 0.52, furthest: 2.98 };
const { nearest: NEAREST_M, furthest: FURTHEST_M } = SPAWN_RANGE_M;

interface Standard {
  /** Free floor round the hero's body. */
  marginM: number;
  headroomM: number;
  /** From the floor's own height: keeps the hero off books and shoes. */
  unevenM: number;
  patchM2: number;
  fromDropM: number;
  onAddedFloor: boolean;
}

/** Each is tried only when no spot meets the one before. */
const STANDARDS: Standard[] = [
  { marginM: 0.07, headroomM: 1.2, unevenM: 0.02, patchM2: 1, fromDropM: 0.4, onAddedFloor: false },
  { marginM: 0.05, headroomM: 1, unevenM: Infinity, patchM2: 0, fromDropM: 0.25, onAddedFloor: true },
  {
    marginM: 0,
    headroomM: 2 * BODY.heightM,
    unevenM: Infinity,
    patchM2: 0,
    fromDropM: 0.1,
    onAddedFloor: true,
  },
];

/** How far from the ideal place spots are looked for. The first ring nearly always has one, and is quick to sort. */
const RINGS_M = [
  [0, 0.4],
  [0.4, Infinity],
];

/** Free floor in the player's sight, as near to 2 m ahead of them as the room allows. */
export function findSpawn(survey: Survey, head: Head): Vec3 | null {
  const { ground } = survey;
  const rings: number[][] = [];
  for (const standard of STANDARDS) {
    for (const [ring, missM] of RINGS_M.entries()) {
      for (const spot of (rings[ring] ??= spotsByPreference(survey, head, missM))) {
        if (!meets(survey, spot, standard)) continue;
        const feet = spotPosition(ground, spot);
        if (!isInSight(survey, head, feet) || !hasRoom(survey, feet, standard)) continue;
        return raycast(survey, raise(feet, BODY.stepM), DOWN, 2 * BODY.stepM)?.point ?? feet;
      }
    }
  }
  return null;
}

/** A person who stands in the largest free area and looks the way that has most free floor. */
export function defaultHead(survey: Survey): Head {
  const { people, bounds, floor } = survey;
  const middle = lerp(bounds.min, bounds.max, 0.5);
  middle[1] = floor?.y ?? bounds.min[1];
  const widest = survey.ground.patches.filter(({ kind }) => kind === 'floor').sort((a, b) => b.area - a.area);
  const feet = people[0] ?? widest[0]?.middle ?? middle;
  const position = raise(feet, PERSON.eyeHeightM);
  const near = people.filter(
    (other) =>
      flatDistance(other, feet) <= FURTHEST_M && isLineClear(survey, position, raise(other, BODY.stepM)),
  );
  const views = Array.from({ length: 24 }, (_, at) => {
    const yaw = 15 * at;
    const target = addScaled(feet, yawDirection(yaw), AHEAD_M);
    return {
      yaw,
      freeFloor: near.reduce((sum, other) => sum + Math.max(0, AHEAD_M - flatDistance(other, target)), 0),
    };
  });
  return { position, yaw: views.reduce((best, view) => (view.freeFloor > best.freeFloor ? view : best)).yaw };
}

/** The floor spots of the player's storey that are in range, nearest to the ideal place first. */
function spotsByPreference(survey: Survey, { position, yaw }: Head, [least, most]: number[]): number[] {
  const { ground } = survey;
  const target = addScaled(position, yawDirection(yaw), AHEAD_M);
  const storeyY = floorUnder(survey, raise(position, -2 * FLOOR_STEP_M))?.y ?? 0;
  const ranked: { spot: number; miss: number }[] = [];
  for (let spot = 0; spot < ground.y.length; spot++) {
    if (ground.y[spot] > position[1] || ground.y[spot] < storeyY - PERSON.eyeHeightM) continue;
    const feet = spotPosition(ground, spot);
    const miss = flatDistance(feet, target);
    if (miss < least || miss >= most) continue;
    const away = flatDistance(feet, position);
    if (away < NEAREST_M || away > FURTHEST_M || !isOnFloor(survey, spot)) continue;
    ranked.push({ spot, miss });
  }
  return ranked.sort((a, b) => a.miss - b.miss).map(({ spot }) => spot);
}

function meets({ ground, floors }: Survey, spot: number, standard: Standard): boolean {
  return (
    ground.margin[spot] >= standard.marginM &&
    ground.headroom[spot] >= standard.headroomM &&
    (standard.onAddedFloor || !ground.isAdded[spot]) &&
    ground.patches[ground.patch[spot]].area >= standard.patchM2 &&
    floors.some(({ y }) => Math.abs(ground.y[spot] - y) <= standard.unevenM)
  );
}

/** The whole hero shows, from its feet to its head and from side to side. */
function isInSight(survey: Survey, { position }: Head, [x, y, z]: Vec3): boolean {
  const [r, low] = [BODY.radiusM, y + BODY.stepM / 2];
  const outline: Vec3[] = [
    [x, low, z],
    [x, y + BODY.heightM / 2, z],
    [x, y + BODY.heightM, z],
    [x - r, low, z],
    [x + r, low, z],
    [x, low, z - r],
    [x, low, z + r],
  ];
  return outline.every((point) => isLineClear(survey, point, position));
}

function hasRoom(survey: Survey, feet: Vec3, { marginM, headroomM, fromDropM }: Standard): boolean {
  const [side, height] = [Math.SQRT2 * BODY.radiusM + marginM, headroomM - BODY.stepM];
  const air = { center: raise(feet, BODY.stepM + height / 2), size: [side, height, side] as Vec3, yaw: 0 };
  return isBoxClear(survey, air) && !isOverDrop(survey, raise(feet, BODY.heightM), fromDropM);
}
