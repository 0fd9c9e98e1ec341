import type { Room } from '../../room/room';
import type { Cloud, Move } from './cloud';
import type { Tolerances } from './finalists';

export interface Scan {
  room: Room;
  cloud: Cloud;
}

export interface Verdict {
  /** Ranks the moves of one pair of scans. */
  merit: number;
  isSameRoom: boolean;
}

/** One way to know a room. */
export interface Method {
  /** The samples that it goes by. */
  cloudOf: (room: Room) => Cloud;
  tolerances: Tolerances;
  /** `move` lays the smaller scan on the larger. */
  judge: (small: Scan, large: Scan, move: Move) => Verdict;
}
