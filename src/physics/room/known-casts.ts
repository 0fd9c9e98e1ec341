import type { Vec3 } from '../../math/vector';
import type { Hit } from '../cast';

/** A start, a move, and the revision of the room. */
const NUMBERS = 7;

/** What Havok answered to earlier casts. Each has one place, and pushes out the one that was there. */
export class KnownCasts {
  private readonly questions: Float64Array;
  private readonly shapes: (object | null)[];
  private readonly hits: (Hit | null | undefined)[];
  private asked = 0;

  /** `places` is a power of two. */
  constructor(private readonly places: number) {
    this.questions = new Float64Array(NUMBERS * places);
    this.shapes = Array<object | null>(places).fill(null);
    this.hits = Array<Hit | null>(places).fill(null);
  }

  /** Undefined if the answer is not known. It should then be given to `remember`. */
  recall(shape: object, from: Vec3, move: Vec3, revision: number): Hit | null | undefined {
    const { questions } = this;
    const mixed =
      7919.1 * from[0] +
      5003.3 * from[1] +
      3001.7 * from[2] +
      911.3 * move[0] +
      1709.9 * move[1] +
      613.1 * move[2];
    const place = (this.asked = (mixed * 1024) & (this.places - 1));
    const at = NUMBERS * place;
    let isKnown = this.shapes[place] === shape && questions[at + 6] === revision;
    for (let axis = 0; axis < 3; axis++) {
      isKnown &&= questions[at + axis] === from[axis] && questions[at + 3 + axis] === move[axis];
      questions[at + axis] = from[axis];
      questions[at + 3 + axis] = move[axis];
    }
    this.shapes[place] = shape;
    questions[at + 6] = revision;
    if (!isKnown) this.hits[place] = undefined;
    return this.hits[place];
  }

  remember(hit: Hit | null): void {
    this.hits[this.asked] = hit;
  }
}
