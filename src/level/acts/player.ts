import type { Head } from '../../math/pose';

/** Who a course is fitted for. */
export interface Player {
  head: Head;
  /** Every act's stand is under the head. */
  seated?: boolean;
  /** The corners of the area that the player may walk in, as [x, z]. No stand lies outside it. */
  bounds?: [number, number][];
}
