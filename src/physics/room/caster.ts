import type { HP_BodyId, HP_CollectorId, HP_ShapeId, Quaternion, ShapeCastResult } from '@babylonjs/havok';
import { turnByYaw } from '../../math/pose';
import { add, dot, subtract, type Vec3 } from '../../math/vector';
import { firstHit, type Capsule, type Hit } from '../cast';
import type { Box } from '../piece-box';
import { FILTERS, toMetres, toUnits, UNITS_PER_METRE, type Space } from '../space';

const UPRIGHT: Quaternion = [0, 0, 0, 1];
const NO_BODY: HP_BodyId = [0n];
/** Enough for every triangle that a hero's move can touch. */
const MOST_HITS = 256;

const isSamePoint = (a: Vec3, b: Vec3): boolean => a[0] === b[0] && a[1] === b[1] && a[2] === b[2];
const isSameCapsule = (a: Capsule, b: Capsule): boolean =>
  a.radius === b.radius && a.low === b.low && a.high === b.high;

function toHit([fraction, own, other]: ShapeCastResult, from: Vec3): Hit {
  const [point, normal] = [toMetres(other[3]), other[4]];
  const depth = fraction > 0 ? 0 : dot(subtract(point, add(from, toMetres(own[3]))), normal);
  return { fraction, point, normal, depth: Math.max(0, depth), piece: null };
}

const holds = ({ center, size, yaw }: Box, point: Vec3): boolean =>
  turnByYaw(subtract(point, center), -yaw).every((offset, axis) => Math.abs(offset) <= size[axis] / 2);

/** Casts capsules at the room's colliders. Triangles block from both sides. */
export class RoomCaster {
  private readonly collector: HP_CollectorId;
  private readonly shapes: { capsule: Capsule; id: HP_ShapeId }[] = [];
  private last?: { shape: HP_ShapeId; from: Vec3; move: Vec3; revision: number; hit: Hit | null };

  constructor(private readonly space: Space) {
    this.collector = space.havok.HP_QueryCollector_Create(MOST_HITS)[1];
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
    this.space.havok.HP_QueryCollector_Release(this.collector);
    for (const { id } of this.shapes) this.space.havok.HP_Shape_Release(id);
  }

  /** Havok's own choice of the closest hit depends on the order of its bodies, so we take them all. */
  private askHavok(shape: HP_ShapeId, from: Vec3, move: Vec3, holes: readonly Box[]): Hit | null {
    const { havok, id } = this.space;
    const [start, end] = [toUnits(from), toUnits(add(from, move))];
    havok.HP_World_ShapeCastWithCollector(id, this.collector, [shape, UPRIGHT, start, end, false, NO_BODY]);
    const count = havok.HP_QueryCollector_GetNumHits(this.collector)[1];
    let first: Hit | null = null;
    for (let index = 0; index < count; index++) {
      const result = havok.HP_QueryCollector_GetShapeCastResult(this.collector, index)[1];
      if (first && result[0] > first.fraction) continue;
      const hit = toHit(result, from);
      if (!holes.some((hole) => holds(hole, hit.point))) first = firstHit(first, hit);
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
