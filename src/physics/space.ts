import type { FilterInfo, HP_BodyId, HP_ShapeId, HP_WorldId } from '@babylonjs/havok';
import type { Pose, Quaternion } from '../math/pose';
import type { Vec3 } from '../math/vector';
import type { Havok } from './bindings';

/**
 * Havok's tolerances suit people, not a toy: it rounds meshes and casts to about a thousandth of a unit.
 * Magnified, that is 0.06 mm. A power of two scales without rounding.
 */
export const UNITS_PER_METRE = 16;

// Havok's bindings box the numbers of each array that they give or are given. V8 would then box those of every vector
// that is made or read by the same code, which doubles the garbage. So these copy, and call no shared helper.
export const toUnits = (metres: Vec3): Vec3 => [
  metres[0] * UNITS_PER_METRE,
  metres[1] * UNITS_PER_METRE,
  metres[2] * UNITS_PER_METRE,
];
export const toMetres = (units: Vec3): Vec3 => [
  units[0] / UNITS_PER_METRE,
  units[1] / UNITS_PER_METRE,
  units[2] / UNITS_PER_METRE,
];
export const toTransform = ({ position, rotation: q }: Pose): [Vec3, Quaternion] => [
  toUnits(position),
  [q[0], q[1], q[2], q[3]],
];

const [ROOM, CAST, TOY, PIECE] = [1, 2, 4, 8];

/** What a shape is, and what it meets. Casts meet only the room, so toys cannot touch the hero. */
export const FILTERS = {
  room: [ROOM, CAST | TOY],
  cast: [CAST, ROOM],
  toy: [TOY, ROOM | TOY | PIECE],
  piece: [PIECE, TOY],
} satisfies Record<string, FilterInfo>;

/** A body in the space, and the shape that it owns. */
export interface Collider {
  readonly body: HP_BodyId;
  readonly shape: HP_ShapeId;
}

/** One Havok world, and the way in and out of it. */
export class Space {
  readonly id: HP_WorldId;
  /** Rises whenever a collider comes or goes. */
  revision = 0;
  private stepS = NaN;

  constructor(readonly havok: Havok) {
    this.id = havok.HP_World_Create()[1];
  }

  boxShape(size: Vec3): HP_ShapeId {
    return this.havok.HP_Shape_CreateBox([0, 0, 0], [0, 0, 0, 1], toUnits(size))[1];
  }

  add(shape: HP_ShapeId, kind: 'room' | 'toy' | 'piece', pose?: Pose): Collider {
    const { havok } = this;
    const { STATIC, DYNAMIC, KINEMATIC } = havok.MotionType;
    const body = havok.HP_Body_Create()[1];
    havok.HP_Shape_SetFilterInfo(shape, FILTERS[kind]);
    havok.HP_Body_SetShape(body, shape);
    havok.HP_Body_SetMotionType(body, { room: STATIC, toy: DYNAMIC, piece: KINEMATIC }[kind]);
    if (pose) havok.HP_Body_SetQTransform(body, toTransform(pose));
    havok.HP_World_AddBody(this.id, body, false);
    this.revision++;
    return { body, shape };
  }

  remove({ body, shape }: Collider): void {
    this.havok.HP_World_RemoveBody(this.id, body);
    this.havok.HP_Body_Release(body);
    // Releasing a body does not release its shape.
    this.havok.HP_Shape_Release(shape);
    this.revision++;
  }

  step(seconds: number): void {
    if (seconds !== this.stepS) this.havok.HP_World_SetIdealStepTime(this.id, (this.stepS = seconds));
    this.havok.HP_World_Step(this.id, seconds);
  }

  /** A step is the only way to ask for this, so it is for a space with no toys in it. */
  sortBodies(): void {
    this.step(0.01);
  }

  dispose(): void {
    this.havok.HP_World_Release(this.id);
  }
}
