import type { Lens } from '../draw/lens';
import type { Chunks } from '../modelling/chunks';
import type { SightPlan } from '../modelling/sight-plan';
import { SeenPlaces } from './seen-places';

/** The eyes may move this far, in metres, and the view's sides turn this far, in radians, before chunks are judged again. */
const DRIFT = { metres: 0.03, radians: 0.03 };
/** A chunk within this much of the view is needed. It allows for the drift, and for shaders that move a vertex a little. */
const NEEDED = { metres: 0.07, radians: 0.04 };
/** One within this much is sent along with those, so that a turning head seldom needs a new list. */
const NEAR = { metres: 0.12, radians: 0.17 };

export const SIGHT = { unseen: 0, near: 1, needed: 2 } as const;

/** What of the room the eyes can see: that which is in view, and over passthrough that which no wall hides. */
export class Outlook {
  /** It goes up whenever the answers may have changed. */
  version = 0;
  /** Null while walls hide nothing. */
  places: SeenPlaces | null = null;
  private plan: SightPlan | null = null;
  private readonly eye = new Float64Array(3).fill(NaN);
  /** For each eye, the four sides of its view. Each is an inward normal and an offset. */
  private sides = new Float64Array(0);
  private fresh = new Float64Array(0);

  setPlan(plan: SightPlan | null): void {
    if (plan === this.plan) return;
    this.plan = plan;
    this.places = plan && new SeenPlaces(plan);
    this.eye.fill(NaN);
  }

  /** The lenses are in room coordinates. */
  look(lenses: readonly Lens[]): void {
    if (this.sides.length !== 16 * lenses.length)
      [this.sides, this.fresh] = [new Float64Array(16 * lenses.length), new Float64Array(16 * lenses.length)];
    this.readSides(lenses);
    if (this.hasHeldStill(lenses[0].numbers)) return;
    this.sides.set(this.fresh);
    for (let axis = 0; axis < 3; axis++) this.eye[axis] = lenses[0].numbers[16 + axis];
    this.places?.lookFrom(this.eye);
    this.version++;
  }

  /** Writes one of `SIGHT` for each chunk. */
  judge({ boxes, places }: Chunks, sights: Uint8Array): void {
    for (let chunk = 0; chunk < sights.length; chunk++) {
      const isHidden = this.places && !this.places.seesAny(places, chunk);
      sights[chunk] = isHidden ? SIGHT.unseen : this.sightOf(boxes, 6 * chunk);
    }
  }

  /** By whichever eye has the box that begins at `at` furthest inside its view. */
  private sightOf(boxes: Float32Array, at: number): number {
    const { eye, sides } = this;
    const x = Math.abs(boxes[at] - eye[0]) + boxes[at + 3];
    const y = Math.abs(boxes[at + 1] - eye[1]) + boxes[at + 4];
    const z = Math.abs(boxes[at + 2] - eye[2]) + boxes[at + 5];
    const away = Math.sqrt(x * x + y * y + z * z);
    let best: number = SIGHT.unseen;
    for (let first = 0; first < sides.length && best !== SIGHT.needed; first += 16) {
      let sight: number = SIGHT.needed;
      for (let side = first; side < first + 16 && sight !== SIGHT.unseen; side += 4) {
        let inside = sides[side + 3];
        for (let axis = 0; axis < 3; axis++)
          inside +=
            sides[side + axis] * boxes[at + axis] + Math.abs(sides[side + axis]) * boxes[at + 3 + axis];
        if (!(-inside < NEAR.metres + NEAR.radians * away)) sight = SIGHT.unseen;
        else if (-inside >= NEEDED.metres + NEEDED.radians * away) sight = SIGHT.near;
      }
      best = Math.max(best, sight);
    }
    return best;
  }

  private readSides(lenses: readonly Lens[]): void {
    const { fresh } = this;
    for (let side = 0; side < fresh.length / 4; side++) {
      const { numbers } = lenses[side >> 2];
      const at = 4 * side;
      for (let part = 0; part < 4; part++)
        fresh[at + part] =
          numbers[4 * part + 3] + (side & 1 ? -1 : 1) * numbers[4 * part + ((side >> 1) & 1)];
      const length = Math.sqrt(
        fresh[at] * fresh[at] + fresh[at + 1] * fresh[at + 1] + fresh[at + 2] * fresh[at + 2],
      );
      for (let part = 0; part < 4; part++) fresh[at + part] /= length;
    }
  }

  private hasHeldStill(numbers: Float32Array): boolean {
    const { eye, sides, fresh } = this;
    let moved = 0;
    for (let axis = 0; axis < 3; axis++) moved += (numbers[16 + axis] - eye[axis]) ** 2;
    for (let at = 0; at < sides.length; at += 4) {
      const cosine = sides[at] * fresh[at] + sides[at + 1] * fresh[at + 1] + sides[at + 2] * fresh[at + 2];
      if (!(cosine > 1 - DRIFT.radians ** 2 / 2)) return false;
    }
    return moved < DRIFT.metres ** 2;
  }
}
