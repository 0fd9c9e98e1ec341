import { yawRotation, type Pose } from '../../math/pose';
import { wrapDegrees } from '../../math/trig';
import type { Room } from '../../room/room';
import { BY_SURFACES } from './by-surfaces';
import { BY_WALLS } from './by-walls';
import { inverse, type Move } from './cloud';
import { finalists } from './finalists';
import type { Method } from './method';

/** Poses whose merits differ by less than this share are equally good, as in a bare symmetric room. */
const TIE_SHARE = 0.004;

export interface RoomMatch {
  /** Takes the known room's coordinates to the seen room's. */
  pose: Pose;
}

/** Where a known room lies in a new scan, or null if the scan is of another room. */
export function matchRooms(known: Room, seen: Room): RoomMatch | null {
  const move = matchBy(BY_SURFACES, known, seen) ?? matchBy(BY_WALLS, known, seen);
  return move && { pose: { position: move.shift, rotation: yawRotation(wrapDegrees(move.yaw)) } };
}

function matchBy({ cloudOf, tolerances, judge }: Method, ...rooms: [known: Room, seen: Room]): Move | null {
  const [known, seen] = rooms.map((room) => ({ room, cloud: cloudOf(room) }));
  // The smaller scan is laid on the larger, where most of its samples will find a partner.
  const isKnownSmaller = known.cloud.area <= seen.cloud.area;
  const [small, large] = isKnownSmaller ? [known, seen] : [seen, known];
  const verdicts = finalists(small.cloud, large.cloud, tolerances).map((move) => ({
    move,
    ...judge(small, large, move),
  }));
  const topMerit = Math.max(...verdicts.map(({ merit }) => merit));
  const turnOf = (move: Move): number => Math.abs(wrapDegrees(move.yaw));
  const best = verdicts
    .filter(({ merit }) => merit >= topMerit * (1 - TIE_SHARE))
    .sort((a, b) => turnOf(a.move) - turnOf(b.move))
    .at(0);
  if (!best?.isSameRoom) return null;
  return isKnownSmaller ? best.move : inverse(best.move);
}
