import type { Vec3 } from '../../math/vector';

/** A small picture drawn without the GPU, which holds one room at a time. */
export class Raster {
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  readonly depths: Float32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Uint8ClampedArray(4 * width * height);
    this.depths = new Float32Array(width * height).fill(Infinity);
  }

  /**
   * Fills a triangle that faces the eye. Its corners are x, y and depth. `colorAt` is given the shares of the first
   * two corners, and gives four bytes, or null to leave the pixel alone.
   */
  fill([a, b, c]: Vec3[], colorAt: (u: number, v: number) => ArrayLike<number> | null): void {
    const { width, height, pixels, depths } = this;
    const cross = (p: Vec3, q: Vec3, x: number, y: number): number =>
      (q[1] - p[1]) * (x - p[0]) - (q[0] - p[0]) * (y - p[1]);
    const area = cross(a, b, c[0], c[1]);
    if (area <= 0) return;
    const first = (axis: number): number => Math.max(0, Math.ceil(Math.min(a[axis], b[axis], c[axis])));
    const last = (axis: number, size: number): number =>
      Math.min(size - 1, Math.max(a[axis], b[axis], c[axis]));
    const [left, right, bottom] = [first(0), last(0, width), last(1, height)];
    for (let y = first(1); y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const u = cross(b, c, x, y) / area;
        const v = cross(c, a, x, y) / area;
        const depth = u * a[2] + v * b[2] + (1 - u - v) * c[2];
        if (u < 0 || v < 0 || u + v > 1 || depth >= depths[y * width + x]) continue;
        const color = colorAt(u, v);
        if (!color) continue;
        depths[y * width + x] = depth;
        pixels.set(color, 4 * (y * width + x));
      }
    }
  }
}
