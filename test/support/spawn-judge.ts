import { transformPoint, yawDirection, type Head } from '../../src/math/pose';
import { randomBetween, randomItem, seededRandom } from '../../src/math/random';
import {
  addScaled,
  distance,
  flatDistance,
  normalize,
  raise,
  subtract,
  type Vec3,
} from '../../src/math/vector';
import { boundsOf } from '../../src/room/geometry';
import { meshesOf, type Room } from '../../src/room/room';
import { transformRoom } from '../../src/room/transform';
import { findSpawn } from '../../src/survey/spawn';
import { surveyRoom } from '../../src/survey/survey';
import { randomPose, rawRays } from './scans';

const LATTICE_M = 0.2;
/** A spawn may miss the ideal place by this much more than the best that the judge finds. */
const SLACK_M = 0.3;
const ROUND = Array.from({ length: 8 }, (_, at) => yawDirection(45 * at));

/** The floors of the samples, read from their meshes. */
export const SAMPLE_FLOOR_Y = {
  living_room: 0.002,
  music_room: 0.001,
  meeting_room: 0.037,
  office_large: 0.005,
  office_small: 0.048,
};

/**
 * Turns and shifts a room, asks for spawns for random heads in it, and judges each against the raw triangles.
 * Gives what was wrong with each, or null.
 */
export async function judgeSpawns(room: Room, floorY: number, seed: number, heads: number) {
  const random = seededRandom(seed);
  const pose = randomPose(random);
  const moved = transformRoom(room, pose);
  const survey = await surveyRoom(moved);
  const cast = rawRays(meshesOf(moved));
  const y = floorY + pose.position[1];

  const isFloor = (feet: Vec3) =>
    Math.abs(feet[1] - y) < 0.03 && Math.abs(cast(raise(feet, 0.03), [0, -1, 0], 0.06) - 0.03) <= 0.02;
  const isFree = (feet: Vec3, radius: number, heights: number[]) =>
    heights.every((height) => ROUND.every((way) => cast(raise(feet, height), way, radius) === Infinity));
  const hasHeadroom = (feet: Vec3, height: number) => cast(raise(feet, 0.03), [0, 1, 0], height) === Infinity;
  const isSeen = ({ position }: Head, feet: Vec3) =>
    [0.03, 0.125, 0.25].every((height) => {
      const point = raise(feet, height);
      return cast(point, normalize(subtract(position, point)), distance(point, position)) === Infinity;
    });
  const isInRange = (head: Head, feet: Vec3) =>
    flatDistance(feet, head.position) >= 0.5 && flatDistance(feet, head.position) <= 3;

  const { min, max } = boundsOf(meshesOf(room));
  const open: Vec3[] = [];
  for (let x = min[0]; x < max[0]; x += LATTICE_M) {
    for (let z = min[2]; z < max[2]; z += LATTICE_M) {
      const feet = transformPoint(pose, [x, floorY, z]);
      if (isFloor(feet) && hasHeadroom(feet, 1.9) && isFree(feet, 0.2, [0.06, 0.5, 1])) open.push(feet);
    }
  }

  const faultOf = (head: Head): string | null => {
    const feet = findSpawn(survey, head);
    if (!feet) return 'no spawn';
    if (!isFloor(feet)) return 'not on the floor';
    if (!isInRange(head, feet)) return 'out of range';
    if (!isFree(feet, 0.06, [0.05, 0.15, 0.25])) return 'not free';
    if (!hasHeadroom(feet, 1)) return 'under furniture';
    if (!isSeen(head, feet)) return 'out of sight';
    const target = addScaled(head.position, yawDirection(head.yaw), 2);
    const isBetter = (other: Vec3) => flatDistance(other, target) < flatDistance(feet, target) - SLACK_M;
    return open.some((other) => isBetter(other) && isInRange(head, other) && isSeen(head, other))
      ? 'not the nearest'
      : null;
  };
  const randomHead = (): Head => ({
    position: raise(
      addScaled(randomItem(random, open), yawDirection(360 * random()), 0.1 * random()),
      randomBetween(random, 1.1, 1.85),
    ),
    yaw: randomBetween(random, -180, 180),
  });
  return { survey, pose, faults: Array.from({ length: heads }, () => faultOf(randomHead())) };
}
