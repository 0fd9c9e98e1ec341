import type { HP_ShapeId } from '@babylonjs/havok';
import { turnByYaw } from '../../math/pose';
import { subtract, type Vec3 } from '../../math/vector';
import { firstHit, type Capsule, type Hit } from '../cast';
import type { Box } from '../piece-box';
import { FILTERS, toUnits, UNITS_PER_METRE, type Space } from '../space';
import type { ChunkStore } from './chunk-store';
import { KnownCasts } from './known-casts';
import { ShapeCasts } from './shape-casts';

/** Says true only of a move that touches nothing of the room. */
export type OpenAir = (capsule: Capsule, from: Vec3, move: Vec3) => boolean;

/** A search plays the same steps again and again. In play, only a hero at rest repeats itself. */
const REMEMBERED = { inPlay: 1, inSearch: 65_536 } as const;

const NO_HOLES: readonly Box[] = [];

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
  private known = new KnownCasts(REMEMBERED.inPlay);
  private isOpenAir: OpenAir | null = null;

  constructor(
    private readonly space: Space,
    private readonly store: ChunkStore,
  ) {
    this.casts = new ShapeCasts(space.havok, space.id);
  }

  /** Inside the `holes`, the room is not solid. */
  cast(capsule: Capsule, from: Vec3, move: Vec3, holes: readonly Box[]): Hit | null {
    if (this.isOpenAir?.(capsule, from, move)) return null;
    const shape = this.shapeOf(capsule);
    let hit = this.known.recall(shape, from, move, this.store.revision);
    if (hit === undefined) {
      this.store.buildAround(capsule, from, move);
      this.known.remember((hit = this.askHavok(shape, from, move, NO_HOLES)));
    }
    return hit && isInHole(holes, hit.point) ? this.askHavok(shape, from, move, holes) : hit;
  }

  searching<Result>(isOpenAir: OpenAir, search: () => Result): Result {
    if (this.isOpenAir) return search();
    const { known } = this;
    this.known = new KnownCasts(REMEMBERED.inSearch);
    this.isOpenAir = isOpenAir;
    try {
      return search();
    } finally {
      this.known = known;
      this.isOpenAir = null;
    }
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
    const { shapes } = this;
    for (let at = 0; at < shapes.length; at++)
      if (isSameCapsule(shapes[at].capsule, capsule)) return shapes[at].id;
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
