import type { Course } from '../game/course';
import type { Medal, Medals } from '../level/medals';
import { textFingerprint } from '../room/fingerprint';
import { RULES_VERSION } from '../room/rules-version';

export interface CoinCount {
  got: number;
  total: number;
}

/** The fastest run of one course. Its coins and medal are the best won there, and may be from other runs. */
export interface BestTime {
  /** Unique within its record. Its ghost is kept under it. */
  id: string;
  /** From `courseId`. Null if the course is not known, because its ghost was lost. */
  course: string | null;
  rulesVersion: number;
  seed?: number;
  seconds: number;
  coins: CoinCount;
  medal: Medal | null;
  /** The times that win a medal on this course. Release 0.1 did not keep them. */
  medals?: Medals;
  /** Whether the fastest run had an assist on. */
  assisted: boolean;
  /** When the fastest run was made, in milliseconds since 1970. */
  setAt: number;
  /** When the course was last finished, in any time. */
  finishedAt: number;
}

/** All that a player has won on one level in one room. Only its times belong to a course. */
export interface LevelRecord {
  medal: Medal | null;
  coins: CoinCount;
  /** The numbers of the gems found, from 0, in order. */
  gems: number[];
  /** The history: one for each course, the last finished first. It is empty if no finish could be timed. */
  times: BestTime[];
}

export const MEDALS_WORST_FIRST = [null, 'bronze', 'silver', 'gold'] as const;

function withSortedKeys(_: string, value: unknown): unknown {
  if (!value || typeof value !== 'object' || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The same for courses that play the same, so a theme has no say. It is stored, and must never change. */
export function courseId(course: Course, rulesVersion: number): string {
  return textFingerprint(JSON.stringify([rulesVersion, { ...course, theme: undefined }], withSortedKeys));
}

/** The times set on this course, fastest first. There are several only if the room has changed under it. */
export function timesOn(record: LevelRecord | null | undefined, course: string): BestTime[] {
  return (record?.times ?? []).filter((time) => time.course === course).sort((a, b) => a.seconds - b.seconds);
}

/** The time to show for a level whose course is not fitted yet. One set by older rules is only history. */
export const latestTime = (record: LevelRecord | undefined, seed?: number): BestTime | undefined =>
  record?.times.find(
    (time) => time.rulesVersion === RULES_VERSION && (seed === undefined || time.seed === seed),
  );

type Winnings = Pick<LevelRecord, 'coins' | 'medal'>;

function bestWinnings(old: Winnings, offered: Winnings): Winnings {
  const share = ({ coins }: Winnings): number => (coins.total > 0 ? coins.got / coins.total : 0);
  const rank = ({ medal }: Winnings): number => MEDALS_WORST_FIRST.indexOf(medal);
  return {
    coins: (share(offered) > share(old) ? offered : old).coins,
    medal: (rank(offered) > rank(old) ? offered : old).medal,
  };
}

function mergeTimes(old: BestTime, offered: BestTime): BestTime {
  // Of two equal times the old one stands, unless it has lost its date.
  const isBetter = offered.seconds < old.seconds || (offered.seconds === old.seconds && old.setAt === 0);
  const [slower, faster] = isBetter ? [old, offered] : [offered, old];
  const finishedAt = Math.max(old.finishedAt, offered.finishedAt);
  return { ...slower, ...faster, ...bestWinnings(old, offered), finishedAt };
}

/** The best of both. Merging the same record in again changes nothing. */
export function mergeRecords(old: LevelRecord | null, offered: LevelRecord): LevelRecord {
  if (!old) return offered;
  const byId = new Map<string, BestTime>();
  for (const time of [...offered.times, ...old.times]) {
    const twin = byId.get(time.id);
    byId.set(time.id, twin ? mergeTimes(time, twin) : time);
  }
  const times = [...byId.values()];
  const isPlacedElsewhere = ({ course, setAt, seconds }: BestTime): boolean =>
    course === null && times.some((each) => each.course && each.setAt === setAt && each.seconds === seconds);
  return {
    ...bestWinnings(old, offered),
    gems: [...new Set([...old.gems, ...offered.gems])].sort((a, b) => a - b),
    times: times.filter((time) => !isPlacedElsewhere(time)).sort((a, b) => b.finishedAt - a.finishedAt),
  };
}
