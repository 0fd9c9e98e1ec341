import { getChildren, type FBXObjectMap } from '@babylonjs/loaders/FBX/interpreter/connections.js';
import { resolvePropertyValues } from '@babylonjs/loaders/FBX/interpreter/propertyTemplates.js';
import { findChildByName, getNodeArray, type FBXNode } from '@babylonjs/loaders/FBX/types/fbxTypes.js';
import type { Vec3 } from '../../../math/vector';
import { uvFromBelow, type Paint, type TextureSource, type Uv } from '../colors/paint';
import type { ReadOptions } from '../format';
import { decodeBase64 } from '../json/schema';
import type { Polygons } from '../mesh/polygons';
import { loadNamed } from '../siblings';

/** What a material's own colour is called by each maker. The first that has a picture is shown. */
const COLOR_SLOTS = [/DiffuseColor|base_?color|TEX_color_map/i, /EmissiveColor/];

interface Material {
  color?: Vec3;
  texture?: TextureSource;
}

const wordIn = (node: FBXNode, name: string): string =>
  String(findChildByName(node, name)?.properties[0]?.value ?? '');

/** Gives the materials of a model, in the order by which its faces number them. */
export function materialFinder(objects: FBXObjectMap, options: ReadOptions): (model: number) => Material[] {
  const sources = new Map<string, TextureSource>();
  const sourceOf = (id: number, texture: FBXNode): TextureSource => {
    const name = wordIn(texture, 'RelativeFilename') || wordIn(texture, 'FileName');
    const videos = getChildren(objects, id, 'Video');
    const content = videos.flatMap(
      ({ node }) => findChildByName(node, 'Content')?.properties.map(({ value }) => value) ?? [],
    );
    const load = async (): Promise<Uint8Array | undefined> => {
      const [first = ''] = content;
      if (first === '' || (typeof first === 'object' && first.length === 0)) return loadNamed(name, options);
      return typeof first === 'object' ? (first as Uint8Array) : decodeBase64(content.join(''), 'a texture');
    };
    // Of textures that share a picture, only the first holds it.
    const key = name || String(id);
    if (!sources.has(key)) sources.set(key, { name, load });
    return sources.get(key)!;
  };
  return (model) =>
    getChildren(objects, model, 'Material').map(({ id, node }) => {
      const textures = getChildren(objects, id, 'Texture');
      const shown = COLOR_SLOTS.map((slot) =>
        textures.find(({ propertyName = 'DiffuseColor' }) => slot.test(propertyName)),
      ).find(Boolean);
      const color = resolvePropertyValues(node, undefined, 'DiffuseColor')?.slice(0, 3).map(Number);
      return {
        color: color?.length === 3 ? (color as Vec3) : undefined,
        texture: shown && sourceOf(shown.id, shown.node),
      };
    });
}

export function paintOf(
  geometry: FBXNode,
  { corners, polygonAt }: Polygons,
  vertices: Int32Array,
  materials: Material[],
): Paint {
  /** A layer has values for the whole mesh, or each face, vertex or corner, and may list them by number. */
  const layer = (
    kind: string,
    valuesName: string,
    numbersName: string,
    width: number,
  ): ((corner: number) => number[]) | undefined => {
    const node = findChildByName(geometry, `LayerElement${kind}`);
    const [values, listed] = [valuesName, numbersName].map(
      (name) => node && getNodeArray(findChildByName(node, name)),
    );
    if (!node || !values) return undefined;
    const spread = wordIn(node, 'MappingInformationType');
    const numbers = wordIn(node, 'ReferenceInformationType') === 'Direct' ? undefined : listed;
    return (corner) => {
      const place =
        spread === 'AllSame'
          ? 0
          : spread === 'ByPolygon'
            ? polygonAt[corner]
            : spread === 'ByPolygonVertex'
              ? corner
              : vertices[corner];
      const first = width * (numbers ? numbers[place] : place);
      return Array.from({ length: width }, (_, at) => values[first + at]);
    };
  };
  const [uvs, colors, choices] = [
    layer('UV', 'UV', 'UVIndex', 2),
    layer('Color', 'Colors', 'ColorIndex', 4),
    layer('Material', 'Materials', '', 1),
  ];
  const materialAt = (corner: number): Material | undefined => materials[choices?.(corner)[0] ?? 0];
  return {
    corners,
    colorAt: (corner) => (colors?.(corner).slice(0, 3) as Vec3 | undefined) ?? materialAt(corner)?.color,
    textureAt: (corner) => materialAt(corner)?.texture,
    uvAt: (corner) => uvs && uvFromBelow(...(uvs(corner) as Uv)),
  };
}
