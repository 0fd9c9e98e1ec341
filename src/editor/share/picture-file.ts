import type { Level } from '../../level/format/schema';
import { PICTURE_LIMITS } from '../../level/pictures/image';
import { InputError } from '../../room/input-error';
import { PALETTE } from '../../view/palette';

const MOST_FILE_BYTES = 50_000_000;
/** Leaves room for the level's other pictures. */
const USUAL_CHARACTERS = 220_000;
const QUALITY = 0.85;
const SHRINK = 0.8;
const LEAST_SIDE_PIXELS = 128;

/** Even sides, so that a stereo image still parts in the middle. */
const even = (side: number): number => 2 * Math.max(1, Math.round(side / 2));

function encode(bitmap: ImageBitmap, longerSide: number): string {
  const share = longerSide / Math.max(bitmap.width, bitmap.height);
  const size = { width: even(bitmap.width * share), height: even(bitmap.height * share) };
  const canvas = Object.assign(document.createElement('canvas'), size);
  const context = canvas.getContext('2d')!;
  Object.assign(context, { fillStyle: PALETTE.cream, imageSmoothingQuality: 'high' });
  context.fillRect(0, 0, size.width, size.height);
  context.drawImage(bitmap, 0, 0, size.width, size.height);
  // Lettering is smaller and sharper as a PNG, and a photo as a JPEG.
  const [png, jpeg] = [canvas.toDataURL('image/png'), canvas.toDataURL('image/jpeg', QUALITY)];
  return png.length < jpeg.length ? png : jpeg;
}

/**
 * The designer's own image file as a picture's `image`, small enough to join the level's others.
 * It is encoded anew, which also drops a photo's date and location.
 */
export async function imageFromFile(file: File, { pictures = [] }: Pick<Level, 'pictures'>): Promise<string> {
  if (file.size > MOST_FILE_BYTES)
    throw new InputError(`${file.name}: an image can be at most ${MOST_FILE_BYTES / 1e6} MB.`);
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new InputError(`${file.name}: this browser cannot read it as an image. Use a PNG, JPEG or WebP.`);
  });
  const left = pictures.reduce<number>(
    (rest, { image }) => rest - image.length,
    PICTURE_LIMITS.charactersInAll,
  );
  try {
    let side = Math.min(PICTURE_LIMITS.sidePixels, Math.max(bitmap.width, bitmap.height));
    do {
      const image = encode(bitmap, side);
      if (image.length <= Math.min(left, USUAL_CHARACTERS)) return image;
    } while ((side *= SHRINK) >= LEAST_SIDE_PIXELS);
  } finally {
    bitmap.close();
  }
  throw new InputError(`${file.name}: this level's pictures leave no space for another. Remove one first.`);
}
