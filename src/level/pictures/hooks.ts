import { yawDirection } from '../../math/pose';
import { addScaled, dot, flatDistance, raise, subtract, type Vec3 } from '../../math/vector';
import { BODY } from '../../survey/body-size';
import { isBoxClear } from '../../survey/queries/clearance';
import { findPlaces } from '../../survey/queries/places';
import { isLineClear } from '../../survey/queries/raycast';
import { canBeSeen } from '../../survey/queries/sight';
import { isSupported } from '../../survey/queries/support';
import type { Box } from '../../survey/types';
import type { Site } from '../site/site';
import { overlaps, volumeOf, type Volume } from '../space/volume';

export interface Wish {
  size: Vec3;
  /** Of its middle, above the floor. */
  height: number;
  near: Vec3;
  /** What it must keep clear of. */
  taken: Volume[];
}

/** A cramped wall gets a smaller picture. */
const SHRINKS = [1, 0.75, 0.5];
/** The most that a picture strays up or down, tried in turn, and how many spots of each try are compared. */
const HEIGHT_SLACKS_M = [0.08, 0.3, 0.8];
const SPOTS_COMPARED = 24;
/** What each costs, as metres of distance from the place. */
const COST_M = { eachMetreOfHeight: 3, eachShrink: 1.5, outOfSight: 3 } as const;
/** Room for the frame. */
const GAP_M = 0.06;
const AIR = { distancesM: [0.7, 1.1, 0.45, 1.6], turns: 12, pathStride: 8 } as const;

const shrunk = ([width, height, depth]: Vec3, share: number): Vec3 => [width * share, height * share, depth];
const frontOf = ({ center, yaw }: Box): Vec3 => addScaled(center, yawDirection(yaw), GAP_M);

function isFree(box: Box, taken: Volume[]): boolean {
  const volume = volumeOf(box);
  return !taken.some((other) => overlaps(volume, other, GAP_M));
}

export function stillHangs({ survey }: Site, box: Box, taken: Volume[]): boolean {
  return isSupported(survey, box, 'wall') && isFree(box, taken) && canBeSeen(survey, frontOf(box));
}

function costOf({ survey, start, eyeY }: Site, { near, height, size }: Wish, box: Box): number {
  const eye: Vec3 = [near[0], eyeY, near[2]];
  const isInSight =
    dot(subtract(eye, box.center), yawDirection(box.yaw)) > 0 && isLineClear(survey, eye, frontOf(box));
  return (
    flatDistance(near, box.center) +
    COST_M.eachMetreOfHeight * Math.abs(box.center[1] - start[1] - height) +
    COST_M.eachShrink * (size[0] / box.size[0] - 1) +
    (isInSight ? 0 : COST_M.outOfSight)
  );
}

export function boxOnWall(site: Site, wish: Wish): Box | undefined {
  const { near, height, taken } = wish;
  const ranked = SHRINKS.flatMap((share) =>
    HEIGHT_SLACKS_M.flatMap((slack) =>
      findPlaces(site.survey, {
        size: shrunk(wish.size, share),
        on: ['wall'],
        near,
        minHeight: height - slack,
        maxHeight: height + slack,
        limit: SPOTS_COMPARED,
      }),
    ),
  )
    .filter(({ box }) => isFree(box, taken))
    .map(({ box }) => ({ box, cost: costOf(site, wish, box) }))
    .sort((a, b) => a.cost - b.cost);
  return ranked.find(({ box }) => canBeSeen(site.survey, frontOf(box)))?.box;
}

/** Facing its place, and out of the way of `path`, which is the hero's feet. */
export function boxInAir({ survey, start }: Site, wish: Wish, path: Vec3[]): Box | undefined {
  const body: Vec3 = [2 * BODY.radiusM, BODY.heightM, 2 * BODY.radiusM];
  const way = path
    .filter((_, step) => step % AIR.pathStride === 0)
    .map((feet) => volumeOf({ center: raise(feet, BODY.heightM / 2), size: body, yaw: 0 }));
  const taken = [...wish.taken, ...way];
  const middle: Vec3 = [wish.near[0], start[1] + wish.height, wish.near[2]];
  const boxes = SHRINKS.flatMap((share) =>
    AIR.distancesM.flatMap((away) =>
      Array.from({ length: AIR.turns }, (_, turn): Box => {
        const yaw = 180 - (360 * turn) / AIR.turns;
        return { center: addScaled(middle, yawDirection(yaw), -away), size: shrunk(wish.size, share), yaw };
      }),
    ),
  );
  return boxes.find(
    (box) => isFree(box, taken) && isBoxClear(survey, box, GAP_M) && canBeSeen(survey, frontOf(box)),
  );
}
