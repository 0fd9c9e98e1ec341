import { invertPose, transformPoint, type Pose } from '../../math/pose';
import type { Vec3 } from '../../math/vector';
import { boxFaces } from '../../room/geometry';
import { boxesOf, type Room, type RoomBox } from '../../room/room';
import { levelRectangleRound } from '../surfaces/rectangle';
import { Nearby } from '../surfaces/nearby';

interface Known {
  box: RoomBox;
  toLocal: Pose;
  topY: number;
}

/** People draw these boxes by hand, a few centimetres off. */
const SLACK_M = 0.08;
/** Ground this far down in a box is not the top of that box. */
const NEAR_TOP_M = 0.12;
/** These have tops at many heights. The box of a lamp on a desk does not take the desk, nor that of a table a chair. */
const HOLLOW = new Set(['couch', 'chair', 'bed', 'shelf', 'other', undefined]);

/** The device's boxes round furniture. */
export class Labels {
  private readonly nearby = new Nearby<Known>();

  constructor(room: Room) {
    for (const box of boxesOf(room)) {
      const corners = boxFaces(box).flat();
      const topY = Math.max(...corners.map((corner) => corner[1]));
      this.nearby.add(
        { box, toLocal: invertPose(box.pose), topY },
        levelRectangleRound(corners, topY),
        SLACK_M,
      );
    }
  }

  /** The box that a point of ground belongs to: best, one that it is well within and at the top of. */
  boxAt(point: Vec3): RoomBox | undefined {
    let best: RoomBox | undefined;
    let least = Infinity;
    for (const { box, toLocal, topY } of this.nearby.at(point)) {
      const depth = Math.abs(topY - point[1]);
      if (depth > NEAR_TOP_M && !HOLLOW.has(box.label)) continue;
      const local = transformPoint(toLocal, point);
      let outside = 0;
      for (let axis = 0; axis < 3; axis++)
        outside = Math.max(outside, Math.abs(local[axis]) - box.size[axis] / 2);
      const misfit = 2 * outside + Math.min(depth, NEAR_TOP_M);
      if (outside <= SLACK_M && misfit < least) [best, least] = [box, misfit];
    }
    return best;
  }
}
