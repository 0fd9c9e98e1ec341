import type { Random } from '../../math/random';
import type { Vec3 } from '../../math/vector';
import type { Level } from '../format/schema';
import type { Pins } from '../pinned/fit-pinned';
import type { Site } from '../site/site';
import type { Space } from '../space/space';
import type { Plan, Stage } from './plan';

/** Ways keep this far from a snag. */
export const SNAG_M = 0.13;

/** All that laying the next leg depends on. */
export interface Draft {
  level: Level;
  site: Site;
  pins?: Pins;
  /** The legs so far. */
  plan: Plan;
  stage: Stage;
  space: Space;
  random: Random;
  /** The share of a route's wished jumps to aim for, below 1 in a small room. */
  scale: number;
  /** Real ground where the bot has failed, to be kept off. */
  snags: Vec3[];
  /** Real ground below this cannot be stood on. */
  lavaY: number;
}
