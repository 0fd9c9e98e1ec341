import { boundsOf } from '../geometry';
import type { Room, RoomMesh, RoomPart } from '../room';
import { solidMeshes } from '../solid';
import { joinBytes, viewOf } from './bytes';
import { GLB } from './gltf/gltf';
import { SAVED_ROOM_VERSION, type SavedPart } from './gltf/saved-room';

const GL = { float: 5126, unsignedInt: 5125, vertexBuffer: 34962, indexBuffer: 34963 } as const;
const MATERIAL = {
  name: 'room',
  pbrMetallicRoughness: { baseColorFactor: [0.8, 0.8, 0.8, 1], metallicFactor: 0 },
};

/** A saved room: any 3D tool shows its solid surfaces, and `readRoom` gives back every part as it was. */
export function writeGlb(room: Room): Uint8Array<ArrayBuffer> {
  const meshes = solidMeshes(room);
  const arrays = meshes.flatMap(({ positions, indices }) => [positions, indices]);
  const json = {
    asset: { version: '2.0', generator: 'Roomhop' },
    extras: { roomhop: { version: SAVED_ROOM_VERSION, parts: room.parts.map(savedPart) } },
    // glTF forbids empty lists.
    ...(meshes.length > 0 && { ...sceneOf(room, meshes), ...buffersOf(arrays) }),
  };
  return pack(new TextEncoder().encode(JSON.stringify(json)), arrays);
}

const savedPart = (part: RoomPart): SavedPart =>
  part.type === 'mesh' ? { type: 'mesh', id: part.id, label: part.label } : part;

function sceneOf(room: Room, meshes: RoomMesh[]): object {
  const partNumbers = new Map(room.parts.map((part, at) => [part.id, at]));
  return {
    scene: 0,
    scenes: [{ nodes: meshes.map((_, at) => at) }],
    nodes: meshes.map(({ id, label }, at) => ({
      name: label ?? id,
      mesh: at,
      extras: { roomhop: { part: partNumbers.get(id) } },
    })),
    meshes: meshes.map((_, at) => ({
      primitives: [{ attributes: { POSITION: 2 * at }, indices: 2 * at + 1, material: 0 }],
    })),
    materials: [MATERIAL],
    accessors: meshes.flatMap(({ positions, indices }, at) => {
      const everyVertex = new Uint32Array(positions.length / 3).map((_, vertex) => vertex);
      const bounds = boundsOf([{ positions, indices: everyVertex }]);
      return [
        { bufferView: 2 * at, componentType: GL.float, type: 'VEC3', count: everyVertex.length, ...bounds },
        { bufferView: 2 * at + 1, componentType: GL.unsignedInt, type: 'SCALAR', count: indices.length },
      ];
    }),
  };
}

function buffersOf(arrays: ArrayBufferView[]): object {
  let end = 0;
  const bufferViews = arrays.map(({ byteLength }, at) => ({
    buffer: 0,
    byteOffset: (end += byteLength) - byteLength,
    byteLength,
    target: at % 2 === 0 ? GL.vertexBuffer : GL.indexBuffer,
  }));
  return { bufferViews, buffers: [{ byteLength: end }] };
}

function pack(json: Uint8Array, arrays: ArrayBufferView[]): Uint8Array<ArrayBuffer> {
  const padding = new TextEncoder().encode(' '.repeat(-json.length & 3));
  const sizeOf = (pieces: ArrayBufferView[]): number =>
    pieces.reduce((sum, piece) => sum + piece.byteLength, 0);
  const chunk = (type: number, pieces: ArrayBufferView[]): ArrayBufferView[] =>
    pieces.length > 0 ? [Uint32Array.of(sizeOf(pieces), type), ...pieces] : [];
  const pieces = [
    Uint32Array.of(GLB.magic, GLB.version, 0),
    ...chunk(GLB.json, [json, padding]),
    ...chunk(GLB.binary, arrays),
  ];
  const file = joinBytes(pieces);
  viewOf(file).setUint32(8, file.length, true);
  return file;
}
