import { Logger, WebIO, type Document, type GLTF, type Node } from '@gltf-transform/core';
import {
  EXTMeshoptCompression,
  KHRDracoMeshCompression,
  KHRMeshQuantization,
} from '@gltf-transform/extensions';
import { InputError } from '../../input-error';
import { damaged } from '../errors';
import type { Reading, ReadOptions } from '../format';
import { IDENTITY, multiply, placeMesh, type Matrix } from '../matrix';
import { loadBuffers, loadImage } from './buffers';
import { materialsOf, type GltfMaterial } from './materials';
import { DRACO, MESHOPT, MODE, outlineOf, type Outline } from './outline';
import { joinPrimitives } from './primitives';
import { isSolidScene, readSavedParts, restoreRoom, type SceneMesh } from './saved-room';

type Scene = Omit<Reading, 'format'>;

/** A file whose colours are damaged still opens without them. */
export async function readScene(
  json: unknown,
  binary: Uint8Array | undefined,
  options: ReadOptions,
): Promise<Scene> {
  try {
    return await decodeScene(json, binary, options);
  } catch (error) {
    if (options.colors === false || !(error instanceof InputError)) throw error;
    const plain = await decodeScene(json, binary, { ...options, colors: false });
    return { ...plain, notes: ['Left out the colours, which could not be decoded.'] };
  }
}

async function decodeScene(
  json: unknown,
  binary: Uint8Array | undefined,
  options: ReadOptions,
): Promise<Scene> {
  const keepsColors = options.colors !== false;
  const outline = outlineOf(json, keepsColors);
  const saved = readSavedParts(outline.extras);
  const resources = await loadBuffers(outline, binary, options);
  const materials = keepsColors
    ? materialsOf(json, (image) => loadImage(image, outline, resources, options))
    : undefined;
  const io = await readerFor(outline, options);
  let meshes: SceneMesh[];
  try {
    const gltf = await io.readJSON({ json: outline as unknown as GLTF.IGLTF, resources });
    meshes = meshesIn(gltf, materials, saved !== undefined);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw damaged(
      `its geometry cannot be decoded (${error instanceof Error ? error.message : 'the decoder gave up'})`,
    );
  }
  if (saved) return { ...restoreRoom(saved, meshes), certainty: 'saved' };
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

function meshesIn(
  gltf: Document,
  materials: (GltfMaterial | undefined)[] | undefined,
  isSaved: boolean,
): SceneMesh[] {
  const root = gltf.getRoot();
  const shown = root.getDefaultScene() ?? root.listScenes().at(0);
  const solid = isSaved
    ? root.listScenes().filter((scene) => scene !== shown && isSolidScene(scene.getExtras()))
    : [];
  const tops = shown
    ? [shown, ...solid].flatMap((scene) => scene.listChildren())
    : root.listNodes().filter((node) => !node.getParentNode());
  const queue = tops.map((node): [Node, Matrix] => [node, IDENTITY]);
  const meshes: SceneMesh[] = [];
  for (const [node, outer] of queue) {
    const matrix = multiply(outer, node.getMatrix());
    node.listChildren().forEach((child) => queue.push([child, matrix]));
    const faces = (node.getMesh()?.listPrimitives() ?? []).filter(
      (primitive) => primitive.getMode() >= MODE.triangles,
    );
    if (faces.length === 0) continue;
    const id = node.getName() || 'mesh';
    const mesh = placeMesh({ type: 'mesh', id, ...joinPrimitives(faces, id, materials) }, matrix);
    meshes.push({ mesh, extras: node.getExtras() });
  }
  return meshes;
}
