import { SKIN_BUDGET, type SkinImage } from '../../skin';

/** The picture as a JPEG of this size, by the browser's own codecs. */
export async function redraw({ bytes, type }: SkinImage, width: number, height: number): Promise<Uint8Array> {
  const bitmap = await createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>], { type }), {
    resizeWidth: width,
    resizeHeight: height,
    resizeQuality: 'high',
  });
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')!.drawImage(bitmap, 0, 0);
  bitmap.close();
  const jpeg = await canvas.convertToBlob({ type: 'image/jpeg', quality: SKIN_BUDGET.jpegQuality });
  return new Uint8Array(await jpeg.arrayBuffer());
}
