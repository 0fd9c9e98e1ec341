import { Document, NodeIO } from '@gltf-transform/core';
import { EXTMeshoptCompression, KHRDracoMeshCompression } from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import type { Triangles } from '../../../src/room/geometry';

export const loadDraco = () => draco.createDecoderModule();

/** A glTF document as another tool would make it, with one node. */
export function documentOf({ positions, indices }: Triangles) {
  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (type: 'VEC3' | 'SCALAR', array) =>
    document.createAccessor().setType(type).setArray(array).setBuffer(buffer);
  const primitive = document
    .createPrimitive()
    .setAttribute('POSITION', accessor('VEC3', positions.slice()))
    .setIndices(accessor('SCALAR', indices.slice()));
  const node = document.createNode('scan').setMesh(document.createMesh().addPrimitive(primitive));
  const scene = document.createScene().addChild(node);
  return { document, scene, node, primitive };
}

export async function foreignGlb(mesh: Triangles, compression?: 'Draco' | 'meshopt'): Promise<Uint8Array> {
  const { document } = documentOf(mesh);
  const io = new NodeIO().registerExtensions([KHRDracoMeshCompression, EXTMeshoptCompression]);
  if (compression === 'Draco') {
    io.registerDependencies({ 'draco3d.encoder': await draco.createEncoderModule() });
    document.createExtension(KHRDracoMeshCompression).setRequired(true);
  } else if (compression === 'meshopt') {
    await MeshoptEncoder.ready;
    io.registerDependencies({ 'meshopt.encoder': MeshoptEncoder });
    document.createExtension(EXTMeshoptCompression).setRequired(true);
  }
  return io.writeBinary(document);
}

/** A GLB with its JSON changed. */
export function editGlb(glb: Uint8Array, edit: (json) => void): Uint8Array {
  const file = Buffer.from(glb);
  const end = 20 + file.readUInt32LE(12);
  const json = JSON.parse(file.subarray(20, end).toString());
  edit(json);
  const text = Buffer.from(JSON.stringify(json));
  const padded = Buffer.concat([text, Buffer.alloc(-text.length & 3, ' ')]);
  const edited = Buffer.concat([file.subarray(0, 20), padded, file.subarray(end)]);
  edited.writeUInt32LE(edited.length, 8);
  edited.writeUInt32LE(padded.length, 12);
  return edited;
}
