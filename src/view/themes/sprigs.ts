import { turnByYaw } from '../../math/pose';
import { add, addScaled, dot, normalize, scale, type Vec3 } from '../../math/vector';
import type { Geometry } from '../draw/layer';
import { mixColors, type Rgb } from '../palette';

const TOWARDS_LIGHT = normalize([0.42, 0.84, 0.34]);
const SHADE: Rgb = [0.3, 0.26, 0.55];

/** One ring of a turned shape. */
export type Ring = [radius: number, height: number, color: Rgb];

/** Builds the small things that grow on a room's edges into one mesh. Shapes are given from their root. */
export class Sprigs {
  private readonly roots: number[] = [];
  private readonly offsets: number[] = [];
  private readonly colors: number[] = [];
  private readonly indices: number[] = [];
  private root: Vec3 = [0, 0, 0];
  private bends = 0;

  get triangles(): number {
    return this.indices.length / 3;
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
    this.indices.push(first, first + 1, first + 2, first + 2, first + 1, first + 3);
    return this;
  }

  /** A flat shape round a centre, tipped towards a yaw. `radii` go round it, and repeat `times` times. */
  rosette(center: Vec3, radii: number[], times: number, yaw: number, tip: number, colors: [Rgb, Rgb]): this {
    const hub = this.vertex(center, colors[0]);
    const count = radii.length * times;
    for (let at = 0; at < count; at++) {
      const [x, , z] = turnByYaw([radii[at % radii.length], 0, 0], (360 * at) / count);
      this.vertex(add(center, turnByYaw([x, z * Math.sin(tip), z * Math.cos(tip)], yaw)), colors[1]);
      this.indices.push(hub, hub + 1 + at, hub + 1 + ((at + 1) % count));
    }
    return this;
  }

  /** A shape turned on a lathe, from its lowest ring up. `glow` is how far it ignores the light, 0 to 1. */
  turned(base: Vec3, rings: Ring[], sides: number, glow = 0): this {
    const twist = 4000 * (this.root[0] + this.root[2]);
    rings.forEach(([radius, height, color], ring) => {
      const [below, above] = [rings[ring - 1] ?? rings[ring], rings[ring + 1] ?? rings[ring]];
      const slope = normalize([above[1] - below[1], below[0] - above[0], 0]);
      const first = this.roots.length / 3;
      for (let side = 0; side < sides; side++) {
        const yaw = twist + (360 * side) / sides;
        const dark = 0.22 * (1 - glow) * (1 - dot(turnByYaw(slope, yaw), TOWARDS_LIGHT));
        this.vertex(add(base, turnByYaw([radius, height, 0], yaw)), mixColors(color, SHADE, dark));
        const [here, next] = [first + side, first + ((side + 1) % sides)];
        if (ring === 0) continue;
        if (radius > 0) this.indices.push(here - sides, next, here);
        if (below[0] > 0) this.indices.push(here - sides, next - sides, next);
      }
    });
    return this;
  }

  /** A speck that faces the eye and drifts above the root. `seed` is from 0 to 1. */
  mote(across: number, color: Rgb, seed: number): this {
    const first = this.roots.length / 3;
    for (let corner = 0; corner < 6; corner++) {
      const [x, , y] = scale(turnByYaw([1, 0, 0], 60 * corner), across / 2);
      this.vertex([x, y, seed], color, -1);
      if (corner > 1) this.indices.push(first, first + corner - 1, first + corner);
    }
    return this;
  }

  geometry(): Geometry {
    return {
      attributes: {
        position: [new Float32Array(this.roots), 3],
        offset: [new Float32Array(this.offsets), 4],
        paint: [new Uint8Array(this.colors), 4],
      },
      indices: new Uint32Array(this.indices),
    };
  }

  private vertex(offset: Vec3, color: Rgb, bends = this.bends): number {
    this.offsets.push(offset[0], offset[1], offset[2], bends);
    this.colors.push(255 * color[0], 255 * color[1], 255 * color[2], 255);
    return this.roots.push(this.root[0], this.root[1], this.root[2]) / 3 - 1;
  }
}
