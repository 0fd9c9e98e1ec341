import type { Bounds } from '../../math/vector';
import type { Lists } from '../modelling/lists';
import { columnAt, layerBit, type SightPlan } from '../modelling/sight-plan';

const RAYS = 120;
/** Cells make a doorway narrower than it is, so each ray is cast from this many cells to either side of the eye. */
const ASIDE_CELLS = 2.5;
/** They also make a wall thicker, so a ray may slide along one for this many cells. */
const MOST_SLIDES = 4;
/** A surface lies at most this many cells from the air that it faces. */
const SKIN_CELLS = 2;
/** A mesh that is this wide both ways is a room's own. The room next door lies within a wall's thickness of its bounds. */
const ROOMY_M = 2;

/** The X and Z of each ray. None lies along an axis. */
const WAYS = Float64Array.from({ length: 2 * RAYS }, (_, at) =>
  (at % 2 ? Math.sin : Math.cos)((2 * Math.PI * (Math.floor(at / 2) + 0.5)) / RAYS),
);

/** Which places of a sight plan an eye can see into, whichever way it turns. It errs towards seeing. */
export class SeenPlaces {
  /** By the place's number, 1 if it can be seen. It is good only while `isInside`. */
  readonly seen: Uint8Array;
  /** The eye is in air that the scan encloses. From anywhere else, anything may be seen. */
  isInside = false;
  /** It goes up whenever `seen` is found afresh. */
  version = 0;
  private readonly reached: Uint8Array;
  private column = -1;

  constructor(private readonly plan: SightPlan) {
    this.seen = new Uint8Array(plan.neighbours.starts.length - 1);
    this.reached = new Uint8Array(plan.neighbours.starts.length - 1);
  }

  lookFrom(eye: ArrayLike<number>): void {
    const { plan, seen, reached } = this;
    const column = columnAt(plan, eye[0], eye[2]);
    this.isInside = column >= 0 && (plan.air[column] & layerBit(plan, eye[1])) !== 0;
    if (!this.isInside || column === this.column) return;
    this.column = column;
    this.version++;
    reached.fill(0);
    for (let ray = 0; ray < RAYS; ray++) {
      this.cast(this.cast(column, (ray + RAYS / 4) % RAYS, true), ray, false);
      this.cast(this.cast(column, (ray + (3 * RAYS) / 4) % RAYS, true), ray, false);
    }
    // The places next to those reached are taken too, because rays miss niches and the head does not keep still.
    seen.set(reached);
    seen[0] = 1;
    const { starts, items } = plan.neighbours;
    for (let place = 1; place < reached.length; place++)
      for (let at = starts[place]; reached[place] && at < starts[place + 1]; at++) seen[items[at]] = 1;
  }

  /** Whether it sees any of the places in one list. */
  seesAny({ starts, items }: Lists, list: number): boolean {
    for (let at = starts[list]; this.isInside && at < starts[list + 1]; at++)
      if (this.seen[items[at]]) return true;
    return !this.isInside;
  }

  /** Whether a mesh within these bounds might be seen. One as wide as a room must reach into the air that is seen. */
  seesInto({ min, max }: Bounds): boolean {
    const { plan, seen } = this;
    const isRoomy = Math.min(max[0] - min[0], max[2] - min[2]) > ROOMY_M;
    const margin = (isRoomy ? -SKIN_CELLS : SKIN_CELLS) * plan.cellM;
    for (let z = min[2] - margin; this.isInside && z <= max[2] + margin; z += plan.cellM) {
      for (let x = min[0] - margin; x <= max[0] + margin; x += plan.cellM) {
        const place = plan.placeOf[columnAt(plan, x, z)];
        if (place > 0 && seen[place]) return true;
      }
    }
    return !this.isInside;
  }

  /** Walks from the middle of a column for as long as sight passes, or only a step aside, and gives the last column. */
  private cast(from: number, ray: number, isAside: boolean): number {
    const { air, placeOf, width } = this.plan;
    const perX = 1 / Math.abs(WAYS[2 * ray]);
    const perZ = 1 / Math.abs(WAYS[2 * ray + 1]);
    const stepX = WAYS[2 * ray] > 0 ? 1 : -1;
    const stepZ = WAYS[2 * ray + 1] > 0 ? width : -width;
    for (let column = from, x = 0.5, z = 0.5, slides = 0; ;) {
      this.reached[placeOf[column]] = 1;
      if (isAside && Math.min(x * perX, z * perZ) > ASIDE_CELLS) return column;
      const isAcross = x * perX < z * perZ;
      let next = column + (isAcross ? stepX : stepZ);
      if (!(air[column] & air[next])) {
        next = column + (isAcross ? stepZ : stepX);
        if (isAside || ++slides > MOST_SLIDES || !(air[column] & air[next])) return column;
      } else if (isAcross) x++;
      else z++;
      column = next;
    }
  }
}
