// HoloToolkit's and MRTK's .room: chunks of a vertex count, an index count, float32 vertices and int32 indices.
import { flipWinding } from '../../geometry';
import type { RoomMesh } from '../../room';
import { mapPositions } from '../../transform';
import { viewOf } from '../bytes';
import { checkIndices, cutOff, damaged } from '../errors';
import type { Format } from '../format';
import { checkCount, LIMITS } from '../limits';

const HEADER_BYTES = 8;
const SNIFFED_NUMBERS = 30;
const FARTHEST_M = 10_000;
const MOST_LEADING_EMPTY_CHUNKS = 100;

interface Chunk {
  vertices: number;
  indices: number;
  verticesAt: number;
  indicesAt: number;
  end: number;
}

function chunkAt(bytes: Uint8Array, at: number): Chunk {
  const view = viewOf(bytes);
  const [vertices, indices] = [view.getUint32(at, true), view.getUint32(at + 4, true)];
  const indicesAt = at + HEADER_BYTES + 12 * vertices;
  return { vertices, indices, verticesAt: at + HEADER_BYTES, indicesAt, end: indicesAt + 4 * indices };
}

const isSound = ({ vertices, indices }: Chunk): boolean =>
  indices % 3 === 0 && vertices <= LIMITS.vertices && indices <= 3 * LIMITS.vertices;

/** It has no signature, so the first chunk that holds anything must make sense, as far as it is there. */
function matches(bytes: Uint8Array): boolean {
  for (
    let empty = 0;
    empty < MOST_LEADING_EMPTY_CHUNKS && HEADER_BYTES * (empty + 1) < bytes.length;
    empty++
  ) {
    const chunk = chunkAt(bytes, HEADER_BYTES * empty);
    if (chunk.vertices === 0 && chunk.indices === 0) continue;
    const count = Math.min(
      SNIFFED_NUMBERS,
      3 * chunk.vertices,
      Math.floor((bytes.length - chunk.verticesAt) / 4),
    );
    const numbers = new Float32Array(bytes.slice(chunk.verticesAt, chunk.verticesAt + 4 * count).buffer);
    return isSound(chunk) && chunk.vertices >= 3 && !numbers.some((number) => Math.abs(number) > FARTHEST_M);
  }
  return false;
}

/** Every size is checked before anything is allocated. */
function chunksOf(bytes: Uint8Array): Chunk[] {
  const chunks: Chunk[] = [];
  let triangles = 0;
  for (let at = 0; at + HEADER_BYTES <= bytes.length;) {
    const chunk = chunkAt(bytes, at);
    if (!isSound(chunk)) throw damaged(`chunk ${chunks.length + 1} has impossible counts`);
    checkCount((triangles += chunk.indices / 3), 'triangles');
    if (chunk.end > bytes.length) throw cutOff(`it stops inside chunk ${chunks.length + 1}`);
    if (chunk.indices > 0) chunks.push(chunk);
    at = chunk.end;
  }
  return chunks;
}

export const holoToolkit: Format = {
  matches,
  read(bytes) {
    const parts = chunksOf(bytes).map(({ vertices, verticesAt, indicesAt, end }, at): RoomMesh => {
      const indices = new Uint32Array(bytes.slice(indicesAt, end).buffer);
      checkIndices(indices, vertices, `chunk ${at + 1}`);
      const leftHanded = new Float32Array(bytes.slice(verticesAt, indicesAt).buffer);
      const positions = mapPositions(leftHanded, ([x, y, z]) => [x, y, -z]);
      return { type: 'mesh', id: `chunk-${at + 1}`, positions, indices: flipWinding(indices) };
    });
    return { room: { parts }, format: 'HoloToolkit .room', certainty: 'device' };
  },
};
