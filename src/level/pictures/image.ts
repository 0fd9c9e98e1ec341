import type { Picture } from '../format/schema';
import { imageSize, type ImageSize } from '../../room/image-size';

/** All of a level's images fit in a link and in storage, and take at most 90 MB of a headset's graphics memory. */
export const PICTURE_LIMITS = { sidePixels: 2048, charactersInAll: 900_000 } as const;

const DATA_URI = /^data:image\/(?:png|jpeg|webp);base64,/;

export type CheckedImage = { ok: true; bytes: string; size: ImageSize } | { ok: false; reason: string };

const refuse = (reason: string): CheckedImage => ({ ok: false, reason });

function fromBase64(text: string): string | null {
  try {
    return atob(text);
  } catch {
    return null;
  }
}

/** Checks a `data:` URI without decoding its image. `bytes` has one character a byte. */
export function checkImage(uri: string): CheckedImage {
  const prefix = DATA_URI.exec(uri)?.[0];
  if (!prefix)
    return refuse(
      'A level carries its images inside it. Give a PNG, JPEG or WebP as a data: URI, such as "data:image/png;base64,…".',
    );
  const bytes = fromBase64(uri.slice(prefix.length));
  const size = bytes && imageSize(bytes);
  if (!size) return refuse('This is not a PNG, JPEG or WebP image in base64. Was it cut off?');
  const { sidePixels } = PICTURE_LIMITS;
  if (size.some((side) => side > sidePixels))
    return refuse(`This image is ${size.join(' × ')} pixels. Scale it down to at most ${sidePixels} a side.`);
  return { ok: true, bytes, size };
}

/** The size of what one eye sees of an image. */
export function eyeSize([width, height]: ImageSize, stereo: Picture['stereo']): ImageSize {
  const half = (side: number): number => Math.max(1, Math.floor(side / 2));
  return [stereo === 'side-by-side' ? half(width) : width, stereo === 'over-under' ? half(height) : height];
}
