import type { Decode } from './portrait';

/** A portrait has few pixels, so a texture needs no more than this many a side. */
const SIDE = 512;

export const decodeSmall: Decode = async ({ bytes, type }) => {
  const blob = new Blob([bytes as Uint8Array<ArrayBuffer>], { type });
  const bitmap = await createImageBitmap(blob, { resizeWidth: SIDE, resizeHeight: SIDE }).catch(() => null);
  if (!bitmap) return null;
  const pen = new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: true })!;
  pen.drawImage(bitmap, 0, 0);
  bitmap.close();
  return pen.getImageData(0, 0, SIDE, SIDE);
};
