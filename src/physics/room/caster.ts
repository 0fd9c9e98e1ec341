import type { HP_ShapeId } from '@babylonjs/havok';
import { turnByYaw } from '../../math/pose';
import { subtract, type Vec3 } from '../../math/vector';
import { firstHit, type Capsule, type Hit } from '../cast';
import type { Box } from '../piece-box';
import { FILTERS, toUnits, UNITS_PER_METRE, type Space } from '../space';
import { ShapeCasts } from './shape-casts';

const isSamePoint = (a: Vec3, b: Vec3): boolean => a[0] === b[0] && a[1] === b[1] && a[2] === b[2];
const isSameCapsule = (a: Capsule, b: Capsule): boolean =>
  a.radius === b.radius && a.low === b.low && a.high === b.high;

const holds = ({ center, size, yaw }: Box, point: Vec3): boolean =>
  turnByYaw(subtract(point, center), -yaw).every((offset, axis) => Math.abs(offset) <= size[axis] / 2);

const isInHole = (holes: readonly Box[], point: Vec3): boolean =>
  holes.length > 0 && holes.some((hole) => holds(hole, point));

/** Casts capsules at the room's colliders. Triangles block from both sides. */
export class RoomCaster {
  private readonly casts: ShapeCasts;
  private readonly shapes: { capsule: Capsule; id: HP_ShapeId }[] = [];
  private last?: { shape: HP_ShapeId; from: Vec3; move: Vec3; revision: number; hit: Hit | null };

  constructor(private readonly space: Space) {
    this.casts = new ShapeCasts(space.havok, space.id);
  }

  /** Inside the `holes`, the room is not solid. */
  cast(capsule: Capsule, from: Vec3, move: Vec3, holes: readonly Box[]): Hit | null {
    const { last } = this;
    const { revision } = this.space;
    const shape = this.shapeOf(capsule);
    if (holes.length > 0) return this.askHavok(shape, from, move, holes);
    // A hero at rest asks the same question on every step.
    const isRepeat = last?.shape === shape && isSamePoint(last.from, from) && isSamePoint(last.move, move);
    if (isRepeat && last.revision === revision) return last.hit;
    const hit = this.askHavok(shape, from, move, holes);
    this.last = { shape, from: [from[0], from[1], from[2]], move, revision, hit };
    return hit;
  }

  dispose(): void {
    this.casts.dispose();
    for (const { id } of this.shapes) this.space.havok.HP_Shape_Release(id);
  }

  /** Havok's own choice of the closest hit depends on the order of its bodies, so we take them all. */
  private askHavok(shape: HP_ShapeId, from: Vec3, move: Vec3, holes: readonly Box[]): Hit | null {
    const count = this.casts.cast(shape, from, move);
    let first: Hit | null = null;
    for (let index = 0; index < count; index++) {
      const hit = this.casts.hit(index, from, first);
      if (hit && !isInHole(holes, hit.point)) first = firstHit(first, hit);
    }
    return first;
  }

  private shapeOf(capsule: Capsule): HP_ShapeId {
    for (const known of this.shapes) if (isSameCapsule(known.capsule, capsule)) return known.id;
    const { havok } = this.space;
    const [low, high] = [toUnits([0, capsule.low, 0]), toUnits([0, capsule.high, 0])];
    const radius = capsule.radius * UNITS_PER_METRE;
    const [, id] =
      capsule.low === capsule.high
        ? havok.HP_Shape_CreateSphere(low, radius)
        : havok.HP_Shape_CreateCapsule(low, high, radius);
    havok.HP_Shape_SetFilterInfo(id, FILTERS.cast);
    this.shapes.push({ capsule, id });
    return id;
  }
}
