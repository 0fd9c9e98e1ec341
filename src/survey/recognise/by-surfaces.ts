// Knows a room by all of its surfaces, when little in it has moved.
import type { Room } from '../../room/room';
import { cloudOf, inverse, type Move } from './cloud';
import { compareClouds } from './compare';
import { sharedLandmarks } from './landmarks';
import type { Method, Scan, Verdict } from './method';
import { signatureOf } from './signature';

/** What it takes to be the same room. Areas count both scans, but for signs. */
const SAME_ROOM = {
  leastAgreeingM2: 16,
  leastShareOfSmaller: 0.5,
  leastBracingM2: 1.5,
  /** Any corner fits any other. A wall, a door and a ceiling are each a sign, and the top of furniture is two. */
  leastSigns: 4,
  signM2: 0.5,
  mostConflictShare: 0.1,
  /** A chair in two places. Each m² of furniture that has stayed put excuses some more. */
  excusedM2: 5,
  excusedPerFurnitureM2: 1.5,
  /** Two scans of one room differ at edges and in clutter, in step with its size. */
  excusedShare: 0.015,
};
/** When poses are ranked, a conflict outweighs this much agreement. */
const CONFLICT_COST = 3;

export const BY_SURFACES: Method = {
  cloudOf: (room: Room) => cloudOf(signatureOf(room)),
  tolerances: { quick: [0.2, 0.12, 0.07, 0.04], careful: [0.06, 0.04, 0.03, 0.02, 0.02] },
  judge,
};

function judge(smallScan: Scan, largeScan: Scan, move: Move): Verdict {
  const [small, large] = [smallScan.cloud, largeScan.cloud];
  const [there, back] = [compareClouds(small, large, move), compareClouds(large, small, inverse(move))];
  const agreeing = there.agreeing + back.agreeing;
  const conflicting = there.conflicting + back.conflicting;
  const excused =
    SAME_ROOM.excusedM2 +
    SAME_ROOM.excusedShare * agreeing +
    SAME_ROOM.excusedPerFurnitureM2 * (there.furniture + back.furniture);
  const signs =
    there.walls +
    sharedLandmarks(smallScan.room, largeScan.room, move) +
    Number(there.ceiling >= SAME_ROOM.signM2) +
    2 * Number(there.furniture >= SAME_ROOM.signM2);
  const isSameRoom =
    signs >= SAME_ROOM.leastSigns &&
    agreeing >= SAME_ROOM.leastAgreeingM2 &&
    there.agreeing >= SAME_ROOM.leastShareOfSmaller * small.area &&
    there.bracing >= SAME_ROOM.leastBracingM2 &&
    conflicting <= Math.min(excused, SAME_ROOM.mostConflictShare * agreeing);
  return { merit: agreeing - CONFLICT_COST * conflicting, isSameRoom };
}
