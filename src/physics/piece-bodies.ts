import type { Pose } from '../math/pose';
import { distance, length, type Vec3 } from '../math/vector';
import { poseOf, type PieceBox } from './piece-box';
import { toTransform, type Collider } from './space';
import type { World } from './world';

/** A piece that goes further than this in a step was put there, and must not fling toys on its way. */
const TELEPORT_M = 0.1;

interface PieceBody extends Collider {
  box: PieceBox;
  center: Vec3;
  yaw: number;
  isMoving: boolean;
}

/** Bodies that follow the solid pieces, for toys to rest on and be carried by. */
export class PieceBodies {
  /** By the index of their piece. */
  private readonly bodies: (PieceBody | undefined)[] = [];

  constructor(private readonly world: World) {}

  follow(): void {
    const { bodies, world } = this;
    for (let index = 0; index < bodies.length; index++) {
      const body = bodies[index];
      if (!body) continue;
      const isThere = world.pieceBox(index) === body.box;
      if (
        isThere &&
        (body.center === body.box.center || distance(body.box.center, body.center) < TELEPORT_M)
      ) {
        this.move(body);
      } else {
        world.space.remove(body);
        bodies[index] = undefined;
      }
    }
    for (let at = 0; at < world.pieces.length; at++) {
      const box = world.pieces[at];
      if (!box.isEnabled || bodies[box.index]) continue;
      const collider = world.space.add(world.space.boxShape(box.size), 'piece', poseOf(box));
      bodies[box.index] = { ...collider, box, center: box.center, yaw: box.yaw, isMoving: false };
    }
  }

  /** Whether any piece within this reach of some balls has come, gone or moved since the last `follow`. */
  hasChangedNear(balls: readonly { pose: Pose; radius: number }[], metres: number): boolean {
    const { pieces } = this.world;
    for (let at = 0; at < pieces.length; at++) {
      const box = pieces[at];
      const body = this.bodies[box.index];
      if (box.isEnabled ? body?.center === box.center && body.yaw === box.yaw : !body) continue;
      for (let ball = 0; ball < balls.length; ball++)
        if (
          distance(box.center, balls[ball].pose.position) <
          balls[ball].radius + metres + length(box.size) / 2
        )
          return true;
    }
    return false;
  }

  dispose(): void {
    for (const body of this.bodies.splice(0)) if (body) this.world.space.remove(body);
  }

  private move(body: PieceBody): void {
    const { box } = body;
    const isMoving = body.center !== box.center || body.yaw !== box.yaw;
    // A body keeps the velocity of its last target, so it takes one more to stop.
    if (!isMoving && !body.isMoving) return;
    this.world.space.havok.HP_Body_SetTargetQTransform(body.body, toTransform(poseOf(box)));
    Object.assign(body, { center: box.center, yaw: box.yaw, isMoving });
  }
}
