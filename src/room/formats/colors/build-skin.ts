import type { Vec3 } from '../../../math/vector';
import type { Skin, SkinImage } from '../../skin';
import type { Paint, PaintedMesh, TextureSource, Uv } from './paint';
import { PatchBuilder } from './patch-builder';
import { loadTextures } from './textures';
import { thinSkin } from './thin-skin';

const WHITE: Vec3 = [1, 1, 1];
const UNPAINTED: Vec3 = [0.8, 0.8, 0.8];
/** Exporters give a model with no colours a few greys. Bytes that differ by this little are a grey. */
const PLACEHOLDER = { mostShades: 8, greyWithin: 12 };
const FARTHEST_UV = 1e6;

/** The skin of these meshes, if they have colours worth drawing, and a sentence for whatever was left out. */
export async function buildSkin(meshes: PaintedMesh[]): Promise<{ skin?: Skin; notes: string[] }> {
  const { images, notes } = await loadTextures(texturesOf(meshes));
  const builders = new Map<SkinImage | undefined, PatchBuilder>();
  for (const { positions, indices, paint } of meshes) {
    for (let first = 0; first < indices.length; first += 3) {
      const source = paint?.textureAt?.(paint.corners[first]);
      const uvs = source && uvsOf(paint!, first);
      const image = uvs && images.get(source);
      let builder = builders.get(image);
      if (!builder) builders.set(image, (builder = new PatchBuilder(image)));
      for (let at = first; at < first + 3; at++) {
        const color = image && !paint?.tintsTextures ? WHITE : paint?.colorAt(paint.corners[at]);
        builder.add(positions, indices[at], color ?? (image ? WHITE : UNPAINTED), uvs?.[at - first]);
      }
    }
  }
  const skin = [...builders.values()].map((builder) => builder.finish());
  const isWorthDrawing = skin.some(({ texture, colors }) => texture ?? !isPlaceholder(colors));
  return isWorthDrawing ? { skin: await thinSkin(skin), notes } : { notes };
}

/** Those on the most triangles first. */
function texturesOf(meshes: PaintedMesh[]): TextureSource[] {
  const uses = new Map<TextureSource, number>();
  for (const { paint } of meshes) {
    for (let first = 0; paint?.textureAt && first < paint.corners.length; first += 3) {
      const source = paint.textureAt(paint.corners[first]);
      if (source) uses.set(source, (uses.get(source) ?? 0) + 1);
    }
  }
  return [...uses].sort((a, b) => b[1] - a[1]).map(([source]) => source);
}

function uvsOf({ corners, uvAt }: Paint, first: number): Uv[] | undefined {
  const uvs = [0, 1, 2].map((at) => uvAt?.(corners[first + at]));
  const isSound = (uv?: Uv): uv is Uv => uv !== undefined && Math.abs(uv[0]) + Math.abs(uv[1]) < FARTHEST_UV;
  return uvs.every(isSound) ? uvs : undefined;
}

/** One colour all over, or a few greys: clay shows such a room better. */
function isPlaceholder(colors: Uint8Array): boolean {
  const shades = [...new Set(new Uint32Array(colors.buffer))];
  const isGrey = (shade: number): boolean => {
    const channels = [0, 8, 16].map((shift) => (shade >> shift) & 255);
    return Math.max(...channels) - Math.min(...channels) <= PLACEHOLDER.greyWithin;
  };
  return shades.length === 1 || (shades.length <= PLACEHOLDER.mostShades && shades.every(isGrey));
}
