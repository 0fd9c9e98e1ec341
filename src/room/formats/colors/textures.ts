import { imageSize } from '../../image-size';
import { SKIN_BUDGET, type SkinImage } from '../../skin';
import { headOf } from '../bytes';
import { formatCount, LIMITS } from '../limits';
import { fileNameOf, quoted } from '../siblings';
import type { TextureSource } from './paint';

/** A JPEG gives its size after its thumbnail and its colour profile. */
const HEADER_BYTES = 1 << 20;
/** A picture that takes more than this, as a photo in a PNG does, is kept as a JPEG. */
const BULKY = { bytesPerPixel: 1.5, overBytes: 100_000 };

const LEFT_OUT = {
  missing: 'could not be found. Open the scan together with its textures, or as the zip that the app made',
  unreadable: `could not be read. Textures must be JPEG, PNG or WebP, of at most ${formatCount(LIMITS.texturePixels)} pixels`,
  unscalable: 'could not be scaled down. Export the scan with smaller JPEG textures',
  surplus: `would pass the limit of ${SKIN_BUDGET.textures} textures`,
};

/** The pictures within the budget. One that cannot be had costs its colours and a sentence, never the room. */
export async function loadTextures(
  sources: TextureSource[],
): Promise<{ images: Map<TextureSource, SkinImage>; notes: string[] }> {
  const faults: [TextureSource, keyof typeof LEFT_OUT][] = [];
  const images = new Map<TextureSource, SkinImage>();
  for (const [at, source] of sources.entries()) {
    const found = at < SKIN_BUDGET.textures ? await loadImage(source) : 'surplus';
    if (typeof found === 'string') faults.push([source, found]);
    else images.set(source, found);
  }

  const scaleOf = budgetScale([...images.values()]);
  const isScaled = [...images.values()].some((image) => scaleOf(image) < 1);
  for (const [source, image] of images) {
    try {
      images.set(source, await fitted(image, scaleOf(image)));
    } catch {
      images.delete(source);
      faults.push([source, 'unscalable']);
    }
  }

  const notes = Object.entries(LEFT_OUT).flatMap(([fault, why]) => {
    const [first, ...others] = faults
      .filter(([, each]) => each === fault)
      .map(([{ name }]) => fileNameOf(name));
    const more = others.length > 0 ? ` and ${formatCount(others.length)} more` : '';
    return first === undefined ? [] : [`Left out the texture ${quoted(first)}${more}, which ${why}.`];
  });
  if (isScaled && images.size > 0) notes.push('Scaled the textures down, so that a headset can draw them.');
  return { images, notes };
}

async function loadImage(source: TextureSource): Promise<SkinImage | 'missing' | 'unreadable'> {
  const bytes = await source.load().catch(() => null);
  if (bytes === undefined) return 'missing';
  const size = bytes && imageSize(headOf(bytes, HEADER_BYTES));
  if (!size || size[0] * size[1] > LIMITS.texturePixels) return 'unreadable';
  const type = bytes[0] === 0xff ? 'image/jpeg' : bytes[0] === 0x89 ? 'image/png' : 'image/webp';
  return { type, bytes, width: size[0], height: size[1] };
}

/** The largest pictures give way first: all are held to the longest side at which they fit together. */
function budgetScale(images: SkinImage[]): (image: SkinImage) => number {
  const scaleAt = (side: number, { width, height }: SkinImage): number =>
    Math.min(1, side / Math.max(width, height));
  const fits = (side: number): boolean =>
    images.reduce((sum, image) => sum + image.width * image.height * scaleAt(side, image) ** 2, 0) <=
    SKIN_BUDGET.pixels;
  let [fitting, tooLong] = [1, SKIN_BUDGET.longestSide + 1];
  while (tooLong - fitting > 1) {
    const side = (fitting + tooLong) >> 1;
    if (fits(side)) fitting = side;
    else tooLong = side;
  }
  return (image) => scaleAt(fitting, image);
}

async function fitted(image: SkinImage, scale: number): Promise<SkinImage> {
  const isBulky = image.bytes.length > BULKY.overBytes + BULKY.bytesPerPixel * image.width * image.height;
  // A copy lets go of the file that the picture was in.
  if (scale === 1 && !isBulky) return { ...image, bytes: new Uint8Array(image.bytes) };
  const [width, height] = [image.width, image.height].map((side) => Math.max(1, Math.floor(side * scale)));
  const { redraw } =
    typeof OffscreenCanvas === 'undefined'
      ? await import('./redraw-in-script')
      : await import('./redraw-on-canvas');
  return { type: 'image/jpeg', bytes: await redraw(image, width, height), width, height };
}
