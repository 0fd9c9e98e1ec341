import { GLB_BUFFER } from '@gltf-transform/core';
import { InputError } from '../../input-error';
import { cutOff, damaged } from '../errors';
import type { ReadOptions } from '../format';
import { decodeBase64 } from '../json/schema';
import { insidePath, loadNamed, quoted } from '../siblings';
import type { GltfImage } from './materials';
import type { Outline } from './outline';

type Resources = Record<string, Uint8Array<ArrayBuffer>>;

/** Finds the bytes of every buffer, under the names by which the library will ask for them. */
export async function loadBuffers(
  outline: Outline,
  binary: Uint8Array | undefined,
  { loadSibling }: ReadOptions,
): Promise<Resources> {
  const resources: Resources = {};
  for (const [index, buffer] of outline.buffers.entries()) {
    // A buffer with no bytes of its own is where meshopt's data unpacks to.
    if (buffer.uri === undefined && (index > 0 || !binary)) continue;
    const bytes = buffer.uri === undefined ? binary : await bytesAt(buffer.uri, loadSibling);
    if (!bytes || bytes.length < buffer.byteLength)
      throw cutOff(`buffer ${index} is shorter than the file says`);
    if (buffer.uri !== undefined) buffer.uri = `buffer-${index}.bin`;
    // A copy starts on a word boundary, which typed arrays need.
    resources[buffer.uri ?? GLB_BUFFER] = new Uint8Array(bytes);
  }
  for (const [index, { buffer, byteOffset, byteLength }] of outline.bufferViews.entries()) {
    const available = outline.buffers.at(buffer)?.byteLength ?? 0;
    if (byteOffset + byteLength > available) throw damaged(`buffer view ${index} lies outside its buffer`);
  }
  return resources;
}

/** Call it after `loadBuffers`, with what that gave. */
export async function loadImage(
  { uri, bufferView = -1 }: GltfImage,
  outline: Outline,
  resources: Resources,
  options: ReadOptions,
): Promise<Uint8Array | undefined> {
  if (uri !== undefined)
    return uri.startsWith('data:') ? bytesAt(uri, undefined) : loadNamed(unescaped(uri), options);
  const { buffer, byteOffset, byteLength } = outline.bufferViews[bufferView];
  return resources[outline.buffers[buffer].uri ?? GLB_BUFFER].subarray(byteOffset, byteOffset + byteLength);
}

async function bytesAt(uri: string, loadSibling: ReadOptions['loadSibling']): Promise<Uint8Array> {
  if (uri.startsWith('data:')) return decodeBase64(uri.slice(uri.indexOf(',') + 1), 'an embedded buffer');
  const path = unescaped(uri).replaceAll('\\', '/');
  const inside = insidePath(path);
  const bytes = inside && (await loadSibling?.(inside));
  if (bytes) return bytes;
  throw new InputError(
    `Its geometry is in another file, ${quoted(path)}, which is not beside it. Open the two together, or export the scan as one GLB.`,
  );
}

function unescaped(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}
