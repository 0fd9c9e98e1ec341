// The parts of a glTF file that hold geometry, checked before the library allocates anything for them.
import * as z from 'zod';
import { InputError } from '../../input-error';
import { damaged, GAUSSIAN_SPLAT, pointCloud } from '../errors';
import { parseAs, vec3 } from '../json/schema';
import { checkCount, checkFileSize } from '../limits';

export const DRACO = 'KHR_draco_mesh_compression';
export const MESHOPT = 'EXT_meshopt_compression';
const READ_EXTENSIONS = [DRACO, MESHOPT, 'KHR_mesh_quantization'];
/** Extensions that change only how a scan looks. */
const LOOKS = /texture|material|light|_xmp|image/i;
export const MODE = { points: 0, triangles: 4, strip: 5, fan: 6 } as const;
const LARGEST_ELEMENT_BYTES = 16;

const count = z.int().nonnegative();
const listOf = <Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> =>
  z.array(item).default([]);

const COLOR_ATTRIBUTES = ['COLOR_0', 'TEXCOORD_0', 'TEXCOORD_1'] as const;
const ifSound = count.optional().catch(undefined);
const colorAttributes = { COLOR_0: ifSound, TEXCOORD_0: ifSound, TEXCOORD_1: ifSound };

const primitiveSchema = z.object({
  attributes: z.object({ POSITION: count.optional(), ...colorAttributes }),
  material: ifSound,
  indices: count.optional(),
  mode: count.default(MODE.triangles),
  extensions: z
    .object({
      [DRACO]: z
        .object({ bufferView: count, attributes: z.object({ POSITION: count, ...colorAttributes }) })
        .optional(),
    })
    .optional(),
});

/** Whatever is not named here is dropped, so that a missing texture or an odd material is no obstacle. */
const outlineSchema = z.object({
  asset: z.object({ version: z.string().startsWith('2.') }),
  extensionsUsed: listOf(z.string()),
  extensionsRequired: listOf(z.string()),
  extras: z.unknown().optional(),
  scene: count.optional(),
  scenes: listOf(z.object({ nodes: listOf(count), extras: z.unknown().optional() })),
  nodes: listOf(
    z.object({
      name: z.string().optional(),
      mesh: count.optional(),
      children: listOf(count),
      matrix: z.array(z.number()).length(16).optional(),
      translation: vec3.optional(),
      rotation: z.array(z.number()).length(4).optional(),
      scale: vec3.optional(),
      extras: z.unknown().optional(),
    }),
  ),
  meshes: listOf(z.object({ primitives: listOf(primitiveSchema) })),
  accessors: listOf(
    z.looseObject({ count, type: z.string(), bufferView: count.optional(), byteOffset: count.default(0) }),
  ),
  bufferViews: listOf(
    z.looseObject({
      buffer: count,
      byteOffset: count.default(0),
      byteLength: count,
      extensions: z.object({ [MESHOPT]: z.looseObject({ count, byteStride: count }).optional() }).optional(),
    }),
  ),
  buffers: listOf(z.looseObject({ uri: z.string().optional(), byteLength: count })),
});
export type Outline = z.infer<typeof outlineSchema>;

export function outlineOf(json: unknown, keepsColors: boolean): Outline {
  const outline = parseAs(outlineSchema, json);
  if (outline.extensionsUsed.some((name) => name.includes('gaussian_splatting')) && !hasFaces(outline))
    throw new InputError(GAUSSIAN_SPLAT);
  const unread = outline.extensionsRequired.find(
    (name) => !READ_EXTENSIONS.includes(name) && !LOOKS.test(name),
  );
  if (unread) {
    throw new InputError(
      `The file needs the glTF extension ${JSON.stringify(unread)}, which Roomhop does not read. Export it as a plain GLB.`,
    );
  }
  outline.extensionsUsed = READ_EXTENSIONS.filter((name) =>
    [...outline.extensionsUsed, ...outline.extensionsRequired].includes(name),
  );
  outline.extensionsRequired = [];
  for (const { primitives } of outline.meshes) primitives.forEach((each) => prepareColors(each, keepsColors));
  keepUsedAccessors(outline);
  checkTree(outline);
  checkSizes(outline);
  return outline;
}

const hasFaces = ({ meshes }: Outline): boolean =>
  meshes.some(({ primitives }) => primitives.some(({ mode }) => mode >= MODE.triangles));

/** The library is given no materials, so a primitive carries the number of its own as an extra. */
function prepareColors(primitive: z.infer<typeof primitiveSchema>, keepsColors: boolean): void {
  Object.assign(primitive, { material: undefined, extras: { material: primitive.material } });
  for (const name of COLOR_ATTRIBUTES) {
    const packed = primitive.extensions?.[DRACO]?.attributes;
    const isKept = keepsColors && primitive.attributes[name] !== undefined;
    if (!isKept) delete primitive.attributes[name];
    if (!isKept || packed?.[name] === undefined) delete packed?.[name];
  }
}

function keepUsedAccessors(outline: Outline): void {
  const renumbered = new Map<number, number>();
  const keep = (index: number | undefined): number | undefined => {
    if (index === undefined) return undefined;
    if (index >= outline.accessors.length)
      throw damaged(`a mesh names accessor ${index}, which is not there`);
    if (!renumbered.has(index)) renumbered.set(index, renumbered.size);
    return renumbered.get(index);
  };
  for (const mesh of outline.meshes) {
    mesh.primitives = mesh.primitives.filter((primitive) => primitive.attributes.POSITION !== undefined);
    for (const primitive of mesh.primitives) {
      primitive.attributes.POSITION = keep(primitive.attributes.POSITION);
      primitive.indices = keep(primitive.indices);
      for (const name of COLOR_ATTRIBUTES) {
        if (name in primitive.attributes) primitive.attributes[name] = keep(primitive.attributes[name]);
      }
    }
  }
  outline.accessors = [...renumbered.keys()].map((index) => outline.accessors[index]);
}

/** With one parent at most for each node, and none for a root, no walk from a root can loop. */
function checkTree({ nodes, scenes }: Outline): void {
  const children = nodes.flatMap((node) => node.children);
  const distinct = new Set(children);
  const rootIsChild = scenes.some((scene) => scene.nodes.some((root) => distinct.has(root)));
  if (distinct.size < children.length || rootIsChild) throw damaged('its nodes do not form a tree');
}

function checkSizes({ nodes, meshes, accessors, bufferViews }: Outline): void {
  const sizes = meshes.map(({ primitives }) => {
    const size = { triangles: 0, vertices: 0 };
    for (const { attributes, indices, mode } of primitives) {
      const [vertices, corners] = [attributes.POSITION, indices ?? attributes.POSITION].map(
        (index) => accessors[index ?? 0].count,
      );
      size.vertices += vertices;
      if (mode >= MODE.triangles)
        size.triangles += mode === MODE.triangles ? Math.floor(corners / 3) : Math.max(0, corners - 2);
    }
    return size;
  });
  const total = (what: 'triangles' | 'vertices'): number =>
    nodes.reduce((sum, { mesh }) => sum + (mesh === undefined ? 0 : (sizes.at(mesh)?.[what] ?? 0)), 0);
  if (total('triangles') === 0 && total('vertices') > 0) throw pointCloud(total('vertices'));
  checkCount(total('triangles'), 'triangles');
  checkCount(total('vertices'), 'vertices');

  const unpacked = bufferViews.flatMap(({ extensions }) => extensions?.[MESHOPT] ?? []);
  checkFileSize(unpacked.reduce((sum, view) => sum + view.count * view.byteStride, 0));
  checkFileSize(accessors.reduce((sum, accessor) => sum + accessor.count * LARGEST_ELEMENT_BYTES, 0));
}
