import {
  Logger,
  MathUtils,
  WebIO,
  type Accessor,
  type Document,
  type GLTF,
  type mat4,
  type Node,
  type Primitive,
} from '@gltf-transform/core';
import {
  EXTMeshoptCompression,
  KHRDracoMeshCompression,
  KHRMeshQuantization,
} from '@gltf-transform/extensions';
import { dot, type Vec3 } from '../../../math/vector';
import { areaNormal, flipWinding, mergeMeshes, type Triangles } from '../../geometry';
import { InputError } from '../../input-error';
import { mapPositions } from '../../transform';
import { checkIndices, damaged } from '../errors';
import type { Reading, ReadOptions } from '../format';
import { loadBuffers } from './buffers';
import { DRACO, MESHOPT, MODE, outlineOf, type Outline } from './outline';
import { readSavedParts, restoreRoom, type SceneMesh } from './saved-room';

const IDENTITY: mat4 = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export async function readScene(
  json: unknown,
  binary: Uint8Array | undefined,
  options: ReadOptions,
): Promise<Omit<Reading, 'format'>> {
  const outline = outlineOf(json);
  const saved = readSavedParts(outline.extras);
  const resources = await loadBuffers(outline, binary, options);
  const io = await readerFor(outline, options);
  let meshes: SceneMesh[];
  try {
    meshes = meshesIn(await io.readJSON({ json: outline as unknown as GLTF.IGLTF, resources }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw damaged(
      `its geometry cannot be decoded (${error instanceof Error ? error.message : 'the decoder gave up'})`,
    );
  }
  if (saved) return { room: restoreRoom(saved, meshes), certainty: 'saved' };
  return { room: { parts: meshes.map(({ mesh }) => mesh) }, certainty: 'spec' };
}

async function readerFor({ extensionsUsed }: Outline, { loadDraco }: ReadOptions): Promise<WebIO> {
  const io = new WebIO()
    .setLogger(new Logger(Logger.Verbosity.SILENT))
    .registerExtensions([KHRDracoMeshCompression, EXTMeshoptCompression, KHRMeshQuantization]);
  if (extensionsUsed.includes(DRACO)) {
    if (!loadDraco)
      throw new InputError(
        'The file is Draco-compressed, and no decoder is at hand. Export it without compression.',
      );
    io.registerDependencies({ 'draco3d.decoder': await loadDraco() });
  }
  if (extensionsUsed.includes(MESHOPT)) {
    const { MeshoptDecoder } = await import('meshoptimizer/decoder');
    await MeshoptDecoder.ready;
    io.registerDependencies({ 'meshopt.decoder': MeshoptDecoder });
  }
  return io;
}

function meshesIn(gltf: Document): SceneMesh[] {
  const root = gltf.getRoot();
  const scene = root.getDefaultScene() ?? root.listScenes().at(0);
  const tops = scene?.listChildren() ?? root.listNodes().filter((node) => !node.getParentNode());
  const queue = tops.map((node): [Node, mat4] => [node, IDENTITY]);
  const meshes: SceneMesh[] = [];
  for (const [node, outer] of queue) {
    const matrix = multiply(outer, node.getMatrix());
    node.listChildren().forEach((child) => queue.push([child, matrix]));
    const faces = (node.getMesh()?.listPrimitives() ?? []).filter(
      (primitive) => primitive.getMode() >= MODE.triangles,
    );
    if (faces.length === 0) continue;
    const id = node.getName() || 'mesh';
    const local = mergeMeshes(faces.map((primitive) => trianglesOf(primitive, id)));
    meshes.push({ mesh: { type: 'mesh', id, ...place(local, matrix) }, extras: node.getExtras() });
  }
  return meshes;
}

function multiply(outer: mat4, inner: mat4): mat4 {
  const cell = (row: number, column: number): number =>
    [0, 1, 2, 3].reduce((sum, at) => sum + outer[4 * at + row] * inner[4 * column + at], 0);
  return outer.map((_, at) => cell(at % 4, at >> 2)) as mat4;
}

function place(mesh: Triangles, m: mat4): Triangles {
  if (m.every((value, at) => value === IDENTITY[at])) return mesh;
  const positions = mapPositions(mesh.positions, ([x, y, z]) => [
    m[0] * x + m[4] * y + m[8] * z + m[12],
    m[1] * x + m[5] * y + m[9] * z + m[13],
    m[2] * x + m[6] * y + m[10] * z + m[14],
  ]);
  const [right, up, back] = [0, 4, 8].map((at) => m.slice(at, at + 3) as Vec3);
  const mirrors = dot(areaNormal([0, 0, 0], right, up), back) < 0;
  return { positions, indices: mirrors ? flipWinding(mesh.indices) : mesh.indices };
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
