import { distance, length, type Vec3 } from '../math/vector';
import { poseOf, type PieceBox } from './piece-box';
import { toTransform, type Collider } from './space';
import type { World } from './world';

/** A piece that goes further than this in a step was put there, and must not fling toys on its way. */
const TELEPORT_M = 0.1;

interface PieceBody extends Collider {
  center: Vec3;
  yaw: number;
  isMoving: boolean;
}

/** Bodies that follow the solid pieces, for toys to rest on and be carried by. */
export class PieceBodies {
  private readonly bodies = new Map<PieceBox, PieceBody>();

  constructor(private readonly world: World) {}

  follow(): void {
    const { space, pieces } = this.world;
    for (const [box, body] of this.bodies) {
      if (this.world.pieceBox(box.index) === box && distance(box.center, body.center) < TELEPORT_M) {
        this.move(body, box);
      } else {
        space.remove(body);
        this.bodies.delete(box);
      }
    }
    for (const box of pieces) {
      if (!box.isEnabled || this.bodies.has(box)) continue;
      const collider = space.add(space.boxShape(box.size), 'piece', poseOf(box));
      this.bodies.set(box, { ...collider, center: box.center, yaw: box.yaw, isMoving: false });
    }
  }

  /** Whether any piece within this reach of a point has come, gone or moved since the last `follow`. */
  hasChangedNear(point: Vec3, metres: number): boolean {
    for (const box of this.world.pieces) {
      const body = this.bodies.get(box);
      const isSame = box.isEnabled ? body?.center === box.center && body.yaw === box.yaw : !body;
      if (!isSame && distance(box.center, point) < metres + length(box.size) / 2) return true;
    }
    return false;
  }

  dispose(): void {
    for (const body of this.bodies.values()) this.world.space.remove(body);
    this.bodies.clear();
  }

  private move(body: PieceBody, box: PieceBox): void {
    const isMoving = body.center !== box.center || body.yaw !== box.yaw;
    // A body keeps the velocity of its last target, so it takes one more to stop.
    if (isMoving || body.isMoving) {
      const { position, rotation } = poseOf(box);
      this.world.space.havok.HP_Body_SetTargetQTransform(body.body, toTransform({ position, rotation }));
    }
    Object.assign(body, { center: box.center, yaw: box.yaw, isMoving });
  }
}
