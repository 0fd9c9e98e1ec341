import { InputError } from '../input-error';
import type { Room } from '../room';
import { toByteText } from '../text';
import type { Format, Reading, ReadOptions } from './format';
import { glb } from './gltf/gltf';
import { json } from './json/json';
import { checkFileSize } from './limits';
import { holoToolkit } from './mesh/holotoolkit';
import { obj } from './mesh/obj';
import { ply } from './mesh/ply';
import { binaryStl, textStl, unevenBinaryStl } from './mesh/stl';
import { refuseIfNotRoom, unknownFormat } from './refusals';
import { settle } from './settle';

export type { ReadOptions } from './format';

export interface LoadedRoom {
  room: Room;
  /** The format's name, for people. */
  format: string;
  /** A sentence for each thing that was guessed or left out. */
  assumed: string[];
}

/** In the order that they are tried: the surer a format's signs, the earlier. */
const SURE_BINARY_FORMATS: Format[] = [glb, binaryStl];
const TEXT_FORMATS: Format[] = [ply, json, textStl, obj];
const UNMARKED_BINARY_FORMATS: Format[] = [holoToolkit, unevenBinaryStl];

/** Parsing's share of the progress. Cleaning and guessing take the rest. */
const PARSING_SHARE = 0.8;

/** Opens a room in any format, which is told from the content. What is not a room throws an InputError. */
export async function readRoom(
  file: Uint8Array | ArrayBuffer,
  options: ReadOptions = {},
): Promise<LoadedRoom> {
  // Node's Buffer would share its memory with its slices.
  const bytes =
    'buffer' in file ? new Uint8Array(file.buffer, file.byteOffset, file.length) : new Uint8Array(file);
  const { name, onProgress } = options;
  try {
    checkFileSize(bytes.length);
    onProgress?.(0);
    const reading = await parse(bytes, {
      ...options,
      onProgress: (done) => onProgress?.(PARSING_SHARE * done),
    });
    onProgress?.(PARSING_SHARE);
    const { room, assumed } = await settle(reading, options);
    onProgress?.(1);
    return { room, format: reading.format, assumed };
  } catch (error) {
    throw name && error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

function parse(bytes: Uint8Array, options: ReadOptions): Reading | Promise<Reading> {
  const readAs = (formats: Format[], content: Uint8Array): Reading | Promise<Reading> | undefined =>
    formats.find((format) => format.matches(content))?.read(content, options);

  const sure = readAs(SURE_BINARY_FORMATS, bytes);
  if (sure) return sure;
  const text = toByteText(bytes);
  refuseIfNotRoom(text);
  const reading = readAs(TEXT_FORMATS, text) ?? readAs(UNMARKED_BINARY_FORMATS, bytes);
  if (!reading) throw unknownFormat();
  return reading;
}
