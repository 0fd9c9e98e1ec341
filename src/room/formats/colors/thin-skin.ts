import { triangleCount } from '../../geometry';
import { loadSimplifier } from '../../simplifier';
import { SKIN_BUDGET, type Skin, type SkinPatch } from '../../skin';

/** What is drawn stays this near to the scan, even if the budget is then not reached. */
const MOST_ERROR_M = 0.01;
/** A change from black to white counts as much as this distance. */
const COLOR_WEIGHT_M = 0.05;

/** The seams between textures, and between the islands within one, stay where they are. */
export async function thinSkin(skin: Skin, mostTriangles: number = SKIN_BUDGET.triangles): Promise<Skin> {
  const share = mostTriangles / triangleCount(skin);
  if (share >= 1) return skin;
  const simplifier = await loadSimplifier();
  return skin.map((patch) => {
    const { positions, indices, colors } = patch;
    const [kept] = simplifier.simplifyWithAttributes(
      indices,
      positions,
      3,
      Float32Array.from(colors, (byte) => byte / 255),
      4,
      [COLOR_WEIGHT_M, COLOR_WEIGHT_M, COLOR_WEIGHT_M],
      null,
      3 * Math.floor((share * indices.length) / 3),
      MOST_ERROR_M,
      ['ErrorAbsolute', 'LockBorder'],
    );
    return kept.length > 0 ? withTriangles(patch, kept) : patch;
  });
}

function withTriangles({ positions, colors, texture }: SkinPatch, kept: Uint32Array): SkinPatch {
  const used = [...new Set(kept)];
  const renumbered = new Uint32Array(positions.length / 3);
  used.forEach((vertex, at) => (renumbered[vertex] = at));
  const pick = <Values extends Float32Array | Uint8Array>(values: Values, size: number): Values =>
    values
      .slice(0, size * used.length)
      .map((_, at) => values[size * used[Math.floor(at / size)] + (at % size)]) as Values;
  return {
    positions: pick(positions, 3),
    indices: kept.map((vertex) => renumbered[vertex]),
    colors: pick(colors, 4),
    ...(texture && { texture: { image: texture.image, uvs: pick(texture.uvs, 2) } }),
  };
}
