import type { Course } from '../../../game/course';
import type { GameState, Shot } from '../../../game/state';
import type { Aim } from '../../../input/frame';
import type { Vec3 } from '../../../math/vector';
import type { ToyPose } from '../../../physics/toys';

/** How the player sees the room. All that it gives is in the room's coordinates. */
export interface Viewer {
  /** Where the stick's "forward" points. */
  readonly viewYaw: number;
  rayOf(aim: Aim): Shot;
  /** From a headset's `local-floor` space. */
  pointInRoom(point: Vec3): Vec3;
}

/** The game that a hand reaches into: our own, or one that is watched over the link. */
export interface HandScene {
  readonly course: Course;
  readonly state: GameState;
  readonly toyPoses: readonly ToyPose[];
}
