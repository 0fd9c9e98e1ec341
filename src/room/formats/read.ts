import { InputError } from '../input-error';
import { toByteText } from '../text';
import { openBundle, type BundledFile } from './bundle/bundle';
import { headOf } from './bytes';
import { binaryFbx, textFbx } from './fbx/fbx';
import type { Format, LoadedRoom, Reading, ReadOptions } from './format';
import { glb } from './gltf/gltf';
import { json } from './json/json';
import { checkFileSize } from './limits';
import { holoToolkit } from './mesh/holotoolkit';
import { obj } from './mesh/obj';
import { ply } from './mesh/ply';
import { binaryStl, textStl, unevenBinaryStl } from './mesh/stl';
import { refusalByName, refuseIfNotRoom, unknownFormat } from './refusals';
import { settle } from './settle';
import { binaryUsd, textUsd } from './usd/usd';

export type { LoadedRoom, ReadOptions } from './format';

/** In the order that they are tried: the surer a format's signs, the earlier. */
const SURE_BINARY_FORMATS: Format[] = [glb, binaryUsd, binaryFbx, binaryStl];
const TEXT_FORMATS: Format[] = [ply, textUsd, textFbx, json, textStl, obj];
const UNMARKED_BINARY_FORMATS: Format[] = [holoToolkit, unevenBinaryStl];

/** Parsing's share of the progress. Cleaning and guessing take the rest. */
const PARSING_SHARE = 0.8;
/** A USDZ is a zip, and may come in another. */
const MOST_NESTED_ZIPS = 2;
const ZIP_STARTS = ['PK\x03\x04', 'PK\x05\x06'];

/** Opens a room in any format, which is told from the content. What is not a room throws an InputError. */
export function readRoom(file: Uint8Array | ArrayBuffer, options: ReadOptions = {}): Promise<LoadedRoom> {
  // Node's Buffer would share its memory with its slices.
  const bytes =
    'buffer' in file ? new Uint8Array(file.buffer, file.byteOffset, file.length) : new Uint8Array(file);
  return open(bytes, options, MOST_NESTED_ZIPS);
}

/** Opens the scan among files that were chosen together. The others may be its textures. `path` is the scan's. */
export function readRoomAmong(
  files: BundledFile[],
  options: ReadOptions = {},
): Promise<LoadedRoom & { path: string }> {
  return openBundle(files, options, readRoom);
}

async function open(bytes: Uint8Array, options: ReadOptions, zipsLeft: number): Promise<LoadedRoom> {
  const { name } = options;
  try {
    checkFileSize(bytes.length);
    return await (ZIP_STARTS.includes(headOf(bytes, 4))
      ? openZip(bytes, options, zipsLeft)
      : openScan(bytes, options));
  } catch (error) {
    if (!name || !(error instanceof InputError)) throw error;
    throw new InputError(`${name}: ${(refusalByName([name]) ?? error).message}`);
  }
}

async function openZip(bytes: Uint8Array, options: ReadOptions, zipsLeft: number): Promise<LoadedRoom> {
  if (zipsLeft === 0)
    throw new InputError('It is a zip inside a zip inside a zip. Unpack it, and open the scan.');
  const { filesInZip } = await import('./bundle/zip');
  const { files, notes } = filesInZip(bytes);
  const { room, format, assumed, path } = await openBundle(files, options, (inner, innerOptions) =>
    open(inner, innerOptions, zipsLeft - 1),
  );
  const isUsdz = format.endsWith('USD') && path === files[0].path;
  return { room, format: isUsdz ? `${format}Z` : `${format} in a zip`, assumed: [...notes, ...assumed] };
}

async function openScan(bytes: Uint8Array, options: ReadOptions): Promise<LoadedRoom> {
  const { onProgress } = options;
  onProgress?.(0);
  const reading = await parse(bytes, {
    ...options,
    onProgress: (done) => onProgress?.(PARSING_SHARE * done),
  });
  onProgress?.(PARSING_SHARE);
  const { room, assumed } = await settle(reading, options);
  onProgress?.(1);
  return { room, format: reading.format, assumed };
}

function parse(bytes: Uint8Array, options: ReadOptions): Reading | Promise<Reading> {
  const readAs = (formats: Format[], content: Uint8Array): Reading | Promise<Reading> | undefined =>
    formats.find((format) => format.matches(content))?.read(content, options);

  const sure = readAs(SURE_BINARY_FORMATS, bytes);
  if (sure) return sure;
  const text = toByteText(bytes);
  refuseIfNotRoom(text);
  const reading = readAs(TEXT_FORMATS, text) ?? readAs(UNMARKED_BINARY_FORMATS, bytes);
  if (!reading) throw unknownFormat(text);
  return reading;
}
