import type { Act } from '../../game/course';
import type { Vec3 } from '../../math/vector';
import type { Level } from '../format/schema';
import type { Setting } from '../pieces/fitting';
import type { Pins } from '../pinned/pin';
import type { Space } from '../space/space';
import type { Foothold, Plan, Task } from './plan';

/** New ways keep this far from ground where the bot has failed. */
export const SNAG_M = 0.13;

export type Stand = Pick<Act, 'stand' | 'yaw'>;

/** All that laying the next leg depends on. */
export interface Brief extends Setting {
  level: Level;
  pins?: Pins;
  /** What has been laid so far. */
  plan: Plan;
  task: Task;
  /** Where the leg begins. */
  from: Foothold;
  space: Space;
  /** Where the player is expected to be. The leg should lie in front of it. */
  view?: Stand;
  /** The share of a route's wished jumps to aim for, below 1 in a small room. */
  scale: number;
  /** Real ground where the bot has failed. */
  snags: Vec3[];
  /** Real ground below this cannot be stood on. */
  lowestY: number;
}
