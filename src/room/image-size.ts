// Sizes from the headers alone, so that an image too large to decode is never decoded.
// `bytes` is what `atob` gives: one character a byte.

export type ImageSize = [width: number, height: number];

function numberAt(bytes: string, at: number, length: number, isBigEndian = true): number {
  let value = 0;
  for (let byte = 0; byte < length; byte++)
    value = 256 * value + bytes.charCodeAt(at + (isBigEndian ? byte : length - 1 - byte));
  return value;
}

function pngSize(bytes: string): ImageSize | null {
  if (!bytes.startsWith('\x89PNG\r\n\x1a\n') || !bytes.startsWith('IHDR', 12)) return null;
  return [numberAt(bytes, 16, 4), numberAt(bytes, 20, 4)];
}

function webpSize(bytes: string): ImageSize | null {
  if (!bytes.startsWith('RIFF') || !bytes.startsWith('WEBP', 8)) return null;
  const read = (at: number, length: number): number => numberAt(bytes, at, length, false);
  const FOURTEEN_BITS = 0x4000;
  if (bytes.startsWith('VP8X', 12)) return [read(24, 3) + 1, read(27, 3) + 1];
  if (bytes.startsWith('VP8 ', 12)) return [read(26, 2) % FOURTEEN_BITS, read(28, 2) % FOURTEEN_BITS];
  if (!bytes.startsWith('VP8L', 12)) return null;
  const both = read(21, 4);
  return [(both % FOURTEEN_BITS) + 1, (Math.floor(both / FOURTEEN_BITS) % FOURTEEN_BITS) + 1];
}

const JPEG = { marker: 0xff, exif: 0xe1, orientationTag: 0x112, firstOnItsSide: 5 };
/** The markers that begin a frame, each of which gives its size. */
const JPEG_FRAMES = [0xc0, 0xc1, 0xc2];

/** A phone that is held upright stores its photo lying down, with a note to turn it. */
function liesOnItsSide(tiff: string): boolean {
  const read = (at: number, length: number): number => numberAt(tiff, at, length, tiff.startsWith('MM'));
  const table = read(4, 4);
  for (let entry = 0; entry < read(table, 2); entry++) {
    const at = table + 2 + 12 * entry;
    if (at > tiff.length) break;
    if (read(at, 2) === JPEG.orientationTag) return read(at + 8, 2) >= JPEG.firstOnItsSide;
  }
  return false;
}

function jpegSize(bytes: string): ImageSize | null {
  if (!bytes.startsWith('\xff\xd8')) return null;
  let isTurned = false;
  for (let at = 2; at + 4 <= bytes.length && bytes.charCodeAt(at) === JPEG.marker;) {
    const [marker, length] = [bytes.charCodeAt(at + 1), numberAt(bytes, at + 2, 2)];
    if (JPEG_FRAMES.includes(marker)) {
      const [height, width] = [numberAt(bytes, at + 5, 2), numberAt(bytes, at + 7, 2)];
      return isTurned ? [height, width] : [width, height];
    }
    // These have no length, so a decoder would not skip what this walk skips.
    if (marker < 0xc0 || (marker >= 0xd0 && marker <= 0xda)) return null;
    if (marker === JPEG.exif && bytes.startsWith('Exif\0\0', at + 4))
      isTurned = liesOnItsSide(bytes.slice(at + 10, at + 2 + length));
    at += marker === JPEG.marker ? 1 : 2 + length;
  }
  return null;
}

/** Null if the bytes are not a PNG, a JPEG or a WebP. Browsers go by the bytes too, whatever type is claimed. */
export function imageSize(bytes: string): ImageSize | null {
  const size = pngSize(bytes) ?? jpegSize(bytes) ?? webpSize(bytes);
  return size?.every((side) => side > 0) ? size : null;
}
