import type { HP_BodyId } from '@babylonjs/havok';
import type { Pose } from '../math/pose';
import type { Vec3 } from '../math/vector';
import type { Havok } from './bindings';
import { UNITS_PER_METRE } from './space';

/** Havok's own C functions, which its package exports but gives no types for. `at` is an address in its memory. */
interface CFunctions {
  _HP_Body_GetQTransform(body: bigint, at: number): void;
  _HP_Body_GetLinearVelocity(body: bigint, at: number): void;
}

const WORD_BYTES = 4;
/** A position, and then a rotation. */
const POSE_WORDS = 7;

/** Reads bodies through Havok's memory. Its JavaScript bindings make half a kilobyte of garbage for each answer. */
export class BodyReader {
  private readonly havok: Havok & CFunctions;
  /** In words. */
  private readonly at: number;

  constructor(havok: Havok) {
    this.havok = havok as Havok & CFunctions;
    this.at = havok._malloc(POSE_WORDS * WORD_BYTES) / WORD_BYTES;
  }

  /** Null if the body is still exactly at `last`. */
  newPoseOf(body: HP_BodyId, { position, rotation }: Pose): Pose | null {
    const { havok, at } = this;
    havok._HP_Body_GetQTransform(body[0], at * WORD_BYTES);
    const words = havok.HEAPF32;
    let isSame = words[at + 6] === rotation[3];
    for (let axis = 0; axis < 3; axis++)
      isSame &&=
        words[at + axis] === position[axis] * UNITS_PER_METRE && words[at + 3 + axis] === rotation[axis];
    if (isSame) return null;
    return {
      position: this.inMetres(),
      rotation: [words[at + 3], words[at + 4], words[at + 5], words[at + 6]],
    };
  }

  velocityOf(body: HP_BodyId): Vec3 {
    this.havok._HP_Body_GetLinearVelocity(body[0], this.at * WORD_BYTES);
    return this.inMetres();
  }

  dispose(): void {
    this.havok._free(this.at * WORD_BYTES);
  }

  private inMetres(): Vec3 {
    const { at } = this;
    const words = this.havok.HEAPF32;
    return [words[at] / UNITS_PER_METRE, words[at + 1] / UNITS_PER_METRE, words[at + 2] / UNITS_PER_METRE];
  }
}
