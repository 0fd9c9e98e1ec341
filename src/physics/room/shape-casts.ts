import type { HP_CollectorId, HP_ShapeId, HP_WorldId } from '@babylonjs/havok';
import type { Vec3 } from '../../math/vector';
import type { Havok } from '../bindings';
import type { Hit } from '../cast';
import { UNITS_PER_METRE } from '../space';

/** Havok's own C functions, which its package exports but gives no types for. Each `at` is an address in its memory. */
interface CFunctions {
  _HP_World_ShapeCastWithCollector(world: bigint, collector: bigint, inputAt: number): void;
  _HP_QueryCollector_GetNumHits(collector: bigint, countAt: number): void;
  _HP_QueryCollector_GetShapeCastResult(collector: bigint, index: number, resultAt: number): void;
}

/** Enough for every triangle that a hero's move can touch. */
const MOST_HITS = 256;
/** Where the fields of Havok's structs lie, in 32-bit words. `test/physics/shape-casts.test.ts` holds them to its bindings. */
const INPUT = { rotationW: 5, start: 6, end: 9, words: 16 };
const RESULT = { fraction: 0, ownPoint: 10, point: 26, normal: 29, words: 34 };
const WORD_BYTES = 4;
const METRES_PER_UNIT = 1 / UNITS_PER_METRE;

/**
 * Casts upright shapes through Havok's memory. Its JavaScript bindings build some twenty arrays for each hit, and take
 * about as long as the cast itself.
 */
export class ShapeCasts {
  private readonly havok: Havok & CFunctions;
  private readonly collector: HP_CollectorId;
  /** In words. */
  private readonly input: number;
  private readonly result: number;

  constructor(
    havok: Havok,
    private readonly world: HP_WorldId,
  ) {
    this.havok = havok as Havok & CFunctions;
    this.collector = havok.HP_QueryCollector_Create(MOST_HITS)[1];
    this.input = havok._malloc((INPUT.words + RESULT.words) * WORD_BYTES) / WORD_BYTES;
    this.result = this.input + INPUT.words;
    havok.HEAPF32.fill(0, this.input, this.result);
    havok.HEAPF32[this.input + INPUT.rotationW] = 1;
  }

  /** Gives the number of hits. */
  cast(shape: HP_ShapeId, from: Vec3, move: Vec3): number {
    const { havok, input, result, collector } = this;
    havok.HEAPU64[input / 2] = shape[0];
    for (let axis = 0; axis < 3; axis++) {
      havok.HEAPF32[input + INPUT.start + axis] = from[axis] * UNITS_PER_METRE;
      havok.HEAPF32[input + INPUT.end + axis] = (from[axis] + move[axis]) * UNITS_PER_METRE;
    }
    havok._HP_World_ShapeCastWithCollector(this.world[0], collector[0], input * WORD_BYTES);
    havok._HP_QueryCollector_GetNumHits(collector[0], result * WORD_BYTES);
    return havok.HEAPU32[result];
  }

  /** One hit of the last cast, which began at `from`. Null if it lies further along the move than `before` does. */
  hit(index: number, from: Vec3, before: Hit | null): Hit | null {
    const { havok, result } = this;
    havok._HP_QueryCollector_GetShapeCastResult(this.collector[0], index, result * WORD_BYTES);
    const words = havok.HEAPF32;
    const fraction = words[result + RESULT.fraction];
    if (before && fraction > before.fraction) return null;
    const point = vectorAt(words, result + RESULT.point, METRES_PER_UNIT);
    const normal = vectorAt(words, result + RESULT.normal, 1);
    let depth = 0;
    for (let axis = 0; axis < 3 && !(fraction > 0); axis++) {
      const own = from[axis] + words[result + RESULT.ownPoint + axis] * METRES_PER_UNIT;
      depth += (point[axis] - own) * normal[axis];
    }
    return { fraction, point, normal, depth: Math.max(0, depth), piece: null };
  }

  dispose(): void {
    this.havok.HP_QueryCollector_Release(this.collector);
    this.havok._free(this.input * WORD_BYTES);
  }
}

function vectorAt(words: Float32Array, at: number, factor: number): Vec3 {
  return [words[at] * factor, words[at + 1] * factor, words[at + 2] * factor];
}
