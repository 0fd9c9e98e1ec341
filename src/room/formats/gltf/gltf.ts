import { headOf, viewOf } from '../bytes';
import { cutOff, damaged } from '../errors';
import type { Format, Reading, ReadOptions } from '../format';
import { parseJson } from '../json/parse';
import { isJsonObject, type JsonObject } from '../json/schema';
import { formatCount } from '../limits';
import { GLB } from './glb-layout';

export const glb: Format = {
  matches: (bytes) => headOf(bytes, 4) === 'glTF',
  read(bytes, options) {
    const chunks = chunksOf(bytes);
    const json = chunks.get(GLB.json);
    if (!json) throw damaged('it has no JSON chunk');
    return readDocument('GLB', parseJson(json), chunks.get(GLB.binary), options);
  },
};

export const gltfText: Format<JsonObject> = {
  matches: (json) => isJsonObject(json.asset) && 'version' in json.asset,
  read: (json, options) => readDocument('glTF', json, undefined, options),
};

/** The glTF library is large, and is fetched only for a glTF file. */
async function readDocument(
  format: string,
  json: unknown,
  binary: Uint8Array | undefined,
  options: ReadOptions,
): Promise<Reading> {
  const { readScene } = await import('./scene');
  return { format, ...(await readScene(json, binary, options)) };
}

function chunksOf(bytes: Uint8Array): Map<number, Uint8Array> {
  if (bytes.length < GLB.headerBytes) throw cutOff('it stops inside its header');
  const view = viewOf(bytes);
  const [version, length] = [view.getUint32(4, true), view.getUint32(8, true)];
  if (version !== GLB.version) throw damaged(`it says that it is glTF ${version}, and only glTF 2 is read`);
  if (length > bytes.length)
    throw cutOff(`it has ${formatCount(bytes.length)} of its ${formatCount(length)} bytes`);
  const chunks = new Map<number, Uint8Array>();
  for (let at: number = GLB.headerBytes; at + GLB.chunkHeaderBytes <= length && chunks.size < 2;) {
    const start = at + GLB.chunkHeaderBytes;
    const end = start + view.getUint32(at, true);
    if (end > length) throw damaged('one of its chunks runs past its end');
    chunks.set(view.getUint32(at + 4, true), bytes.subarray(start, end));
    at = end;
  }
  return chunks;
}
