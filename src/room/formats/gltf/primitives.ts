import { MathUtils, type Accessor, type Primitive } from '@gltf-transform/core';
import type { Vec3 } from '../../../math/vector';
import { mergeMeshes, type Triangles } from '../../geometry';
import { linearToSrgb, type Paint } from '../colors/paint';
import { checkIndices, damaged } from '../errors';
import type { GltfMaterial } from './materials';
import { MODE } from './outline';

/** A node's primitives as one mesh. It is painted if the file's materials are given. */
export function joinPrimitives(
  primitives: Primitive[],
  id: string,
  materials: (GltfMaterial | undefined)[] | undefined,
): Triangles & { paint?: Paint } {
  const pieces = primitives.map((primitive) => trianglesOf(primitive, id));
  const mesh = mergeMeshes(pieces);
  if (!materials) return mesh;
  const pieceOf = new Uint32Array(mesh.positions.length / 3);
  let end = 0;
  const looks = primitives.map((primitive, at) => {
    const first = end;
    pieceOf.fill(at, first, (end += pieces[at].positions.length / 3));
    const material = materials[Number(primitive.getExtras().material)];
    const [colors, uvs] = ['COLOR_0', `TEXCOORD_${material?.texture?.uvSet}`].map((name) =>
      primitive.getAttribute(name),
    );
    return { first, material, colors, uvs };
  });
  if (looks.every(({ material, colors }) => !material && !colors)) return mesh;

  const paint: Paint = {
    corners: mesh.indices,
    tintsTextures: true,
    colorAt(vertex) {
      const { first, material, colors } = looks[pieceOf[vertex]];
      if (!material && !colors) return undefined;
      const own = colors?.getElement<number[]>(vertex - first, []);
      return [0, 1, 2].map((at) => linearToSrgb((own?.[at] ?? 1) * (material?.color[at] ?? 1))) as Vec3;
    },
    textureAt: (vertex) => looks[pieceOf[vertex]].material?.texture?.source,
    uvAt(vertex) {
      const { first, material, uvs } = looks[pieceOf[vertex]];
      return uvs ? material?.texture?.place(uvs.getElement(vertex - first, [0, 0])) : undefined;
    },
  };
  return { ...mesh, paint };
}

/** The library's own type names Float16Array, which our target does not have. */
const numbersOf = (accessor: Accessor | null): ArrayLike<number> | undefined =>
  accessor?.getArray() as ArrayLike<number> | undefined;

function trianglesOf(primitive: Primitive, id: string): Triangles {
  const accessor = primitive.getAttribute('POSITION');
  const values = numbersOf(accessor);
  if (!accessor || !values || accessor.getType() !== 'VEC3')
    throw damaged(`mesh ${JSON.stringify(id)} has no positions`);
  const type = accessor.getComponentType();
  const stored = new Float32Array(values);
  const positions = accessor.getNormalized()
    ? stored.map((value) => MathUtils.decodeNormalizedInt(value, type))
    : stored;
  const listed = numbersOf(primitive.getIndices());
  const corners = listed ? new Uint32Array(listed) : new Uint32Array(accessor.getCount()).map((_, at) => at);
  const indices = primitive.getMode() === MODE.triangles ? corners : unroll(corners, primitive.getMode());
  checkIndices(indices, positions.length / 3, `mesh ${JSON.stringify(id)}`);
  return { positions, indices };
}

/** A strip or a fan as separate triangles. */
function unroll(corners: Uint32Array, mode: number): Uint32Array {
  const indices = new Uint32Array(3 * Math.max(0, corners.length - 2));
  for (let at = 0; at + 2 < corners.length; at++) {
    const odd = mode === MODE.strip ? at % 2 : 0;
    indices.set([corners[mode === MODE.fan ? 0 : at], corners[at + 1 + odd], corners[at + 2 - odd]], 3 * at);
  }
  return indices;
}
