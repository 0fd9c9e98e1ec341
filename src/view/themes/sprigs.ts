import { turnByYaw } from '../../math/pose';
import { add, addScaled, dot, normalize, scale, type Vec3 } from '../../math/vector';
import type { Geometry } from '../draw/layer';
import type { Chunks } from '../modelling/chunks';
import { listsOf } from '../modelling/lists';
import { mixColors, type Rgb } from '../palette';

const TOWARDS_LIGHT = normalize([0.42, 0.84, 0.34]);
const SHADE: Rgb = [0.3, 0.26, 0.55];

const FIRST_VERTICES = 4096;

function doubled<Numbers extends Float32Array | Uint8Array | Uint32Array>(numbers: Numbers): Numbers {
  const larger = new (numbers.constructor as new (length: number) => Numbers)(2 * numbers.length);
  larger.set(numbers);
  return larger;
}

/** One ring of a turned shape. */
export type Ring = [radius: number, height: number, color: Rgb];

/** Builds the small things that grow on a room's edges into one mesh. Shapes are given from their root. */
export class Sprigs {
  private roots = new Float32Array(3 * FIRST_VERTICES);
  private offsets = new Float32Array(4 * FIRST_VERTICES);
  private colors = new Uint8Array(4 * FIRST_VERTICES);
  private indices = new Uint32Array(6 * FIRST_VERTICES);
  private vertices = 0;
  private corners = 0;
  private readonly chunked = { starts: [0], boxes: [] as number[], places: [] as number[][] };
  private root: Vec3 = [0, 0, 0];
  private bends = 0;

  get triangles(): number {
    return this.corners / 3;
  }

  /** Starts a new thing. `bends` is how far the wind and the hero push it over, 0 to 1. */
  plant(root: Vec3, bends = 0): this {
    this.root = root;
    this.bends = bends;
    return this;
  }

  /** A leaf that rises from the root and arches over to its tip. */
  blade(tip: Vec3, width: number, yaw: number, low: Rgb, high: Rgb): this {
    const side = turnByYaw([width / 2, 0, 0], yaw);
    const knee: Vec3 = [0.3 * tip[0], 0.58 * tip[1], 0.3 * tip[2]];
    const middle = mixColors(low, high, 0.65);
    const first = this.vertex([0, -0.01, 0], low);
    this.vertex(addScaled(knee, side, -1), middle);
    this.vertex(add(knee, side), middle);
    this.vertex(tip, high);
    this.triangle(first, first + 1, first + 2);
    this.triangle(first + 2, first + 1, first + 3);
    return this;
  }

  /** A flat shape round a centre, tipped towards a yaw. `radii` go round it, and repeat `times` times. */
  rosette(center: Vec3, radii: number[], times: number, yaw: number, tip: number, colors: [Rgb, Rgb]): this {
    const hub = this.vertex(center, colors[0]);
    const count = radii.length * times;
    for (let at = 0; at < count; at++) {
      const flat = turnByYaw([radii[at % radii.length], 0, 0], (360 * at) / count);
      this.vertex(
        add(center, turnByYaw([flat[0], flat[2] * Math.sin(tip), flat[2] * Math.cos(tip)], yaw)),
        colors[1],
      );
      this.triangle(hub, hub + 1 + at, hub + 1 + ((at + 1) % count));
    }
    return this;
  }

  /** A shape turned on a lathe, from its lowest ring up. `glow` is how far it ignores the light, 0 to 1. */
  turned(base: Vec3, rings: Ring[], sides: number, glow = 0): this {
    const twist = 4000 * (this.root[0] + this.root[2]);
    rings.forEach(([radius, height, color], ring) => {
      const [below, above] = [rings[ring - 1] ?? rings[ring], rings[ring + 1] ?? rings[ring]];
      const slope = normalize([above[1] - below[1], below[0] - above[0], 0]);
      const first = this.vertices;
      for (let side = 0; side < sides; side++) {
        const yaw = twist + (360 * side) / sides;
        const dark = 0.22 * (1 - glow) * (1 - dot(turnByYaw(slope, yaw), TOWARDS_LIGHT));
        this.vertex(add(base, turnByYaw([radius, height, 0], yaw)), mixColors(color, SHADE, dark));
        const here = first + side;
        const next = first + ((side + 1) % sides);
        if (ring === 0) continue;
        if (radius > 0) this.triangle(here - sides, next, here);
        if (below[0] > 0) this.triangle(here - sides, next - sides, next);
      }
    });
    return this;
  }

  /** A speck that faces the eye and drifts above the root. `seed` is from 0 to 1. */
  mote(across: number, color: Rgb, seed: number): this {
    const first = this.vertices;
    for (let corner = 0; corner < 6; corner++) {
      const [x, , y] = scale(turnByYaw([1, 0, 0], 60 * corner), across / 2);
      this.vertex([x, y, seed], color, -1);
      if (corner > 1) this.triangle(first, first + corner - 1, first + corner);
    }
    return this;
  }

  /** Makes one chunk of all that was added since the last. `box` and `places` are as in `Chunks`. */
  endChunk(box: number[], places: number[]): void {
    const { chunked, corners } = this;
    if (chunked.starts.at(-1) === corners) return;
    chunked.starts.push(corners);
    chunked.boxes.push(...box);
    chunked.places.push(places);
  }

  geometry(): Geometry & { chunks: Chunks } {
    const { vertices, chunked } = this;
    const indices = this.indices.subarray(0, this.corners);
    return {
      attributes: {
        position: [this.roots.subarray(0, 3 * vertices), 3],
        offset: [this.offsets.subarray(0, 4 * vertices), 4],
        paint: [this.colors.subarray(0, 4 * vertices), 4],
      },
      indices,
      chunks: {
        indices,
        starts: new Uint32Array(chunked.starts),
        boxes: new Float32Array(chunked.boxes),
        places: listsOf(chunked.places),
      },
    };
  }

  private triangle(a: number, b: number, c: number): void {
    if (this.corners === this.indices.length) this.indices = doubled(this.indices);
    this.indices[this.corners++] = a;
    this.indices[this.corners++] = b;
    this.indices[this.corners++] = c;
  }

  private vertex(offset: Vec3, color: Rgb, bends = this.bends): number {
    if (3 * this.vertices === this.roots.length)
      [this.roots, this.offsets, this.colors] = [
        doubled(this.roots),
        doubled(this.offsets),
        doubled(this.colors),
      ];
    const { roots, offsets, colors, vertices } = this;
    for (let axis = 0; axis < 3; axis++) {
      roots[3 * vertices + axis] = this.root[axis];
      offsets[4 * vertices + axis] = offset[axis];
      colors[4 * vertices + axis] = 255 * color[axis];
    }
    offsets[4 * vertices + 3] = bends;
    colors[4 * vertices + 3] = 255;
    return this.vertices++;
  }
}
