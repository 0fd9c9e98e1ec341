import { turnByYaw, yawRotation, type Pose } from '../../math/pose';
import { wrapDegrees } from '../../math/trig';
import { distance, scale } from '../../math/vector';
import type { Room } from '../../room/room';
import { Cloud, mover, spreadOver, type Move } from './cloud';
import { compareClouds } from './compare';
import { proposeMoves } from './propose';
import { refineMove } from './refine';
import { signatureOf } from './signature';

/** Every proposal gets a quick try on a few samples, and the best few a careful one. Tolerances are in metres. */
const QUICK = { samples: 200, tolerances: [0.2, 0.12, 0.07, 0.04] };
const CAREFUL = { samples: 1500, tolerances: [0.06, 0.04, 0.03, 0.02, 0.02] };
const FINALISTS = { count: 4, leastFit: 0.3, leastShareOfBest: 0.7, apartM: 0.15, apartDeg: 3 };

/** What it takes to be the same room. Areas count both scans. */
const SAME_ROOM = {
  leastAgreeingM2: 16,
  leastShareOfSmaller: 0.5,
  leastBracingM2: 1.5,
  mostConflictShare: 0.1,
  /** A chair in two places. Each m² of furniture that has stayed put excuses some more. */
  excusedM2: 5,
  excusedPerFurnitureM2: 1.5,
  /** Two scans of one room differ at edges and in clutter, in step with its size. */
  excusedShare: 0.015,
};
/** When poses are ranked, a conflict outweighs this much agreement. */
const CONFLICT_COST = 3;
/** Poses whose merits differ by less than this share are equally good, as in a bare symmetric room. */
const TIE_SHARE = 0.004;

export interface RoomMatch {
  /** Takes the known room's coordinates to the seen room's. */
  pose: Pose;
}

interface Verdict {
  move: Move;
  merit: number;
  isSameRoom: boolean;
}

/** Where a known room lies in a new scan, or null if the scan is of another room. */
export function matchRooms(known: Room, seen: Room): RoomMatch | null {
  return matchClouds(new Cloud(signatureOf(known)), new Cloud(signatureOf(seen)));
}

function matchClouds(known: Cloud, seen: Cloud): RoomMatch | null {
  // The smaller scan is laid on the larger, where most of its samples will find a partner.
  const isKnownSmaller = known.area <= seen.area;
  const [small, large] = isKnownSmaller ? [known, seen] : [seen, known];
  const verdicts = finalists(small, large).map((move) => judge(small, large, move));
  const topMerit = Math.max(...verdicts.map(({ merit }) => merit));
  const turnOf = ({ move }: Verdict): number => Math.abs(wrapDegrees(move.yaw));
  const best = verdicts
    .filter(({ merit }) => merit >= topMerit * (1 - TIE_SHARE))
    .sort((a, b) => turnOf(a) - turnOf(b))
    .at(0);
  if (!best?.isSameRoom) return null;
  const { yaw, shift } = isKnownSmaller ? best.move : inverse(best.move);
  return {
    pose: { position: shift, rotation: yawRotation(wrapDegrees(yaw)) },
  };
}

const inverse = ({ yaw, shift }: Move): Move => ({ yaw: -yaw, shift: turnByYaw(scale(shift, -1), -yaw) });

function finalists(from: Cloud, onto: Cloud): Move[] {
  const few = spreadOver(from.samples, QUICK.samples);
  const tried = proposeMoves(from, onto)
    .map((move) => refineMove(few, onto, move, QUICK.tolerances))
    .sort((a, b) => b.fit - a.fit);
  const areAlike = (a: Move, b: Move): boolean =>
    Math.abs(wrapDegrees(a.yaw - b.yaw)) < FINALISTS.apartDeg &&
    distance(mover(a)(few[0]).point, mover(b)(few[0]).point) < FINALISTS.apartM;

  const chosen: Move[] = [];
  for (const { move, fit } of tried) {
    if (
      chosen.length === FINALISTS.count ||
      fit < Math.max(FINALISTS.leastFit, FINALISTS.leastShareOfBest * tried[0].fit)
    )
      break;
    if (!chosen.some((other) => areAlike(move, other))) chosen.push(move);
  }
  const many = spreadOver(from.samples, CAREFUL.samples);
  return chosen.map((move) => refineMove(many, onto, move, CAREFUL.tolerances).move);
}

function judge(small: Cloud, large: Cloud, move: Move): Verdict {
  const [there, back] = [compareClouds(small, large, move), compareClouds(large, small, inverse(move))];
  const agreeing = there.agreeing + back.agreeing;
  const conflicting = there.conflicting + back.conflicting;
  const excused =
    SAME_ROOM.excusedM2 +
    SAME_ROOM.excusedShare * agreeing +
    SAME_ROOM.excusedPerFurnitureM2 * (there.furniture + back.furniture);
  const isSameRoom =
    agreeing >= SAME_ROOM.leastAgreeingM2 &&
    there.agreeing >= SAME_ROOM.leastShareOfSmaller * small.area &&
    there.bracing >= SAME_ROOM.leastBracingM2 &&
    conflicting <= Math.min(excused, SAME_ROOM.mostConflictShare * agreeing);
  return { move, merit: agreeing - CONFLICT_COST * conflicting, isSameRoom };
}
