// Knows a room by its walls above the furniture, when the furniture has moved or was scanned differently.
// Many rooms have the same four walls, so there must be more to agree on: more walls, or landmarks.
import { scale } from '../../math/vector';
import { meshesOf, planesOf, type Room } from '../../room/room';
import {
  areaOf,
  Cloud,
  cloudOf,
  groupBy,
  inverse,
  isLevel,
  isUpright,
  mover,
  type Move,
  type Sample,
} from './cloud';
import { bracingOf, standsInOpenSpace } from './compare';
import { countSlanted, flatWalls } from './flat-walls';
import { sharedLandmarks } from './landmarks';
import type { Method, Scan, Verdict } from './method';
import { gapBetween } from './refine';
import { signatureOf } from './signature';

/** Above the floor. Little but walls and wardrobes reaches this high. */
const BAND_M = { bottom: 1.3, top: 2.2 };
const FLOOR = { binM: 0.1, leastShareOfLargest: 0.3 };
/** A phone's scan drifts by several centimetres from one end of a room to the other. */
const SAME_WALL_M = 0.1;
const OTHER_WALL_M = 0.15;

/** Shares are of the walls in the band. */
const SAME_ROOM = {
  leastShareOfSmaller: 0.6,
  leastShareOfLarger: 0.35,
  mostConflictShare: 0.12,
  mostOtherCeilingShare: 0.5,
  leastBracingM2: 1.5,
  leastWalls: 3,
  /** A wall and a landmark are each a sign, and a slanted wall is two. Four walls make any rectangle. */
  leastSigns: 6,
};
/** When poses are ranked, in m² of agreeing wall. */
const MERIT = { conflict: -3, landmark: 3 };

const cache = new WeakMap<Room, Cloud>();

export const BY_WALLS: Method = {
  cloudOf(room) {
    let cloud = cache.get(room);
    if (!cloud) cache.set(room, (cloud = shellOf(room)));
    return cloud;
  },
  tolerances: { quick: [0.25, 0.18, 0.12, 0.1], careful: [0.15, 0.1, 0.1, 0.08, 0.08] },
  judge,
};

/** The floor, the ceiling and a band of the walls. */
function shellOf(room: Room): Cloud {
  const { samples, spacing } = cloudOf(
    signatureOf(meshesOf(room).length > 0 ? room : { parts: planesOf(room) }),
  );
  const floorY = floorHeight(samples);
  const isShell = (sample: Sample): boolean => {
    const height = sample.point[1] - floorY;
    if (isUpright(sample)) return height > BAND_M.bottom && height < BAND_M.top;
    return isLevel(sample) && (sample.normal[1] > 0 ? Math.abs(height) < FLOOR.binM : height > BAND_M.top);
  };
  return new Cloud(samples.filter(isShell), spacing);
}

/** The lowest height at which a good part of the room faces up. */
function floorHeight(samples: Sample[]): number {
  const tops = samples.filter((sample) => isLevel(sample) && sample.normal[1] > 0);
  const bins = [...groupBy(tops, ({ point }) => Math.round(point[1] / FLOOR.binM)).values()];
  const largest = Math.max(...bins.map(areaOf));
  const wide = bins.filter((bin) => areaOf(bin) >= FLOOR.leastShareOfLargest * largest);
  return Math.min(...wide.map((bin) => bin.reduce((sum, { point }) => sum + point[1], 0) / bin.length));
}

function judge(small: Scan, large: Scan, move: Move): Verdict {
  const [there, back] = [
    compareWalls(small.cloud, large.cloud, move),
    compareWalls(large.cloud, small.cloud, inverse(move)),
  ];
  const agreeing = areaOf(there.agreeing) + areaOf(back.agreeing);
  const conflicting = there.conflicting + back.conflicting;
  const walls = flatWalls(there.agreeing);
  const landmarks = sharedLandmarks(small.room, large.room, move);
  const isSameRoom =
    Math.max(there.share, back.share) >= SAME_ROOM.leastShareOfSmaller &&
    Math.min(there.share, back.share) >= SAME_ROOM.leastShareOfLarger &&
    conflicting <= SAME_ROOM.mostConflictShare * agreeing &&
    Math.max(there.otherCeilingShare, back.otherCeilingShare) <= SAME_ROOM.mostOtherCeilingShare &&
    bracingOf(there.agreeing) >= SAME_ROOM.leastBracingM2 &&
    walls.length >= SAME_ROOM.leastWalls &&
    walls.length + countSlanted(walls) + landmarks >= SAME_ROOM.leastSigns;
  return { merit: agreeing + MERIT.conflict * conflicting + MERIT.landmark * landmarks, isSameRoom };
}

interface WallComparison {
  agreeing: Sample[];
  /** Of this scan's walls, what agrees. */
  share: number;
  /** In m². */
  conflicting: number;
  /** Of the ceiling that both saw, what is at another height. */
  otherCeilingShare: number;
}

function compareWalls(from: Cloud, onto: Cloud, move: Move): WallComparison {
  const moved = from.samples.map(mover(move));
  const isOnWall = (sample: Sample): boolean => {
    const wall = onto.nearest(sample);
    return wall !== undefined && Math.abs(gapBetween(sample, wall)) < SAME_WALL_M;
  };
  // One scan may give the back of a wall too, where its floor is wider than the room.
  const walls = moved.filter(
    (sample) =>
      isUpright(sample) && (isOnWall(sample) || !isOnWall({ ...sample, normal: scale(sample.normal, -1) })),
  );
  const agreeing: Sample[] = [];
  let conflicting = 0;
  for (const sample of walls) {
    const wall = onto.nearest(sample);
    const gap = wall ? Math.abs(gapBetween(sample, wall)) : Infinity;
    if (gap < SAME_WALL_M) agreeing.push(sample);
    else if (wall ? gap > OTHER_WALL_M : standsInOpenSpace(sample, onto)) conflicting += sample.area;
  }
  const isCeiling = (sample: Sample): boolean => isLevel(sample) && sample.normal[1] < 0;
  const ceilingGaps = moved
    .filter(isCeiling)
    .map(({ point }) =>
      Math.min(
        ...onto
          .levelsAt(point)
          .filter(isCeiling)
          .map((other) => Math.abs(other.point[1] - point[1])),
      ),
    )
    .filter(Number.isFinite);
  const otherCeilingShare = ceilingGaps.filter((gap) => gap > SAME_WALL_M).length / (ceilingGaps.length || 1);
  return { agreeing, share: areaOf(agreeing) / (areaOf(walls) || 1), conflicting, otherCeilingShare };
}
