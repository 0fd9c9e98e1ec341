import type { Picture } from '../../level/format/schema';
import { checkImage, eyeSize } from '../../level/pictures/image';
import { PALETTE } from '../palette';

/**
 * The pixels for the left eye and, if they differ, for the right. Halves are cut apart so that
 * filtering cannot bleed one into the other. None if the image is refused or damaged.
 */
export async function decodeEyes({ image, stereo }: Pick<Picture, 'image' | 'stereo'>): Promise<ImageData[]> {
  const checked = checkImage(image);
  if (!checked.ok) return [];
  const blob = new Blob([Uint8Array.from(checked.bytes, (byte) => byte.charCodeAt(0))]);
  const bitmap = await createImageBitmap(blob).catch(() => null);
  if (!bitmap) return [];
  const [width, height] = eyeSize(checked.size, stereo);
  const [fullWidth, fullHeight] = checked.size;
  const context = new OffscreenCanvas(fullWidth, fullHeight).getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = PALETTE.cream;
  context.fillRect(0, 0, fullWidth, fullHeight);
  context.drawImage(bitmap, 0, 0, fullWidth, fullHeight);
  bitmap.close();
  const left = context.getImageData(0, 0, width, height);
  if (width === fullWidth && height === fullHeight) return [left];
  return [left, context.getImageData(fullWidth - width, fullHeight - height, width, height)];
}
