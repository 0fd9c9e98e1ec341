// For Node, which has no codecs of its own. WebP cannot be decoded here.
import { convertIndexedToRgb, decode as decodePng } from 'fast-png';
import jpeg from 'jpeg-js';
import { SKIN_BUDGET, type SkinImage } from '../../skin';

const JPEG_DECODING = { useTArray: true, formatAsRGBA: false, maxMemoryUsageInMB: 2000 } as const;

interface Pixels {
  width: number;
  height: number;
  data: ArrayLike<number>;
  /** Grey or RGB, and either may have alpha after it. */
  channels: number;
  white: number;
}

/** The picture as a JPEG of this size, which is no larger than its own. */
export function redraw(image: SkinImage, width: number, height: number): Uint8Array {
  const data = averaged(decode(image), width, height);
  return new Uint8Array(jpeg.encode({ data, width, height }, 100 * SKIN_BUDGET.jpegQuality).data);
}

function decode({ type, bytes }: SkinImage): Pixels {
  if (type === 'image/jpeg') return { ...jpeg.decode(bytes, JPEG_DECODING), channels: 3, white: 255 };
  const png = decodePng(bytes);
  if (png.palette && png.channels === 1)
    return { ...png, data: convertIndexedToRgb(png), channels: png.palette[0].length, white: 255 };
  if (png.depth < 8) throw new Error('Greys of under a byte are not unpacked.');
  return { ...png, white: (1 << png.depth) - 1 };
}

/** RGBA, each pixel the mean of those that it covers. */
function averaged(from: Pixels, width: number, height: number): Uint8Array {
  const { data, channels, white } = from;
  const step = channels >= 3 ? 1 : 0;
  const rgba = new Uint8Array(4 * width * height).fill(255);
  const edge = (at: number, size: number, fromSize: number): number => Math.round((at * fromSize) / size);
  for (let y = 0; y < height; y++) {
    const [top, bottom] = [edge(y, height, from.height), edge(y + 1, height, from.height)];
    for (let x = 0; x < width; x++) {
      const left = edge(x, width, from.width);
      const right = edge(x + 1, width, from.width);
      const toByte = 255 / white / ((bottom - top) * (right - left));
      for (let channel = 0; channel < 3; channel++) {
        let sum = 0;
        for (let row = top; row < bottom; row++) {
          for (let column = left; column < right; column++)
            sum += data[channels * (row * from.width + column) + step * channel];
        }
        rgba[4 * (y * width + x) + channel] = sum * toByte + 0.5;
      }
    }
  }
  return rgba;
}
