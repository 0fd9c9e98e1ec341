// The exports that read and write files, and the checks on what stands for a file's content.
import { parseRun, readRun as readRunFile, writeRun as writeRunFile } from '../game/run-file';
import type { Run } from '../game/run-format';
import { checkLevelSize, parseLevel, readLevel as readLevelFile } from '../level/format/read';
import type { Level } from '../level/format/schema';
import { describeValue, fieldOf, isPromise } from '../room/checked';
import { InputError } from '../room/input-error';

/** A file's content, as text or as bytes. */
export type Content = string | ArrayBuffer | ArrayBufferView;

/** By tag, as `instanceof` is false for a value made in another realm. */
const hasTag = (value: unknown, ...tags: string[]): boolean =>
  tags.some((tag) => Object.prototype.toString.call(value) === `[object ${tag}]`);

/** No file that Roomhop reads is one short line with no bracket in it, but the name of a file is. */
const FILE_NAME = /^[^{}[\]\n]{1,260}\.[a-z]\w{1,4}$/i;

/** Null if the value is neither text nor bytes. */
function contentOf(value: unknown, what: string): string | Uint8Array | null {
  if (typeof value === 'string' && FILE_NAME.test(value))
    throw new InputError(
      `"${value}" looks like the name of a file. Read the ${what}'s file, and pass what is in it.`,
    );
  if (typeof value === 'string') return value;
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return hasTag(value, 'ArrayBuffer', 'SharedArrayBuffer') ? new Uint8Array(value as ArrayBuffer) : null;
}

function objectOf(value: unknown, what: string): object {
  if (hasTag(value, 'Object') && !isPromise(value)) return value as object;
  throw new InputError(
    `The ${what} must be an object, or its file's text or bytes, but ${describeValue(value)}.`,
  );
}

function asJson(value: object, what: string): string {
  try {
    return JSON.stringify(value);
  } catch {
    throw new InputError(`The ${what} must be plain data, as JSON can hold it.`);
  }
}

export function bytesOf(value: unknown, what: string): Uint8Array {
  const content = contentOf(value, what);
  if (content === null)
    throw new InputError(`The ${what} must be its file's text or bytes, but ${describeValue(value)}.`);
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

export const isBlob = (value: unknown): value is Blob => hasTag(value, 'Blob', 'File');

/** Checks a level. Each mistake in a text is a line of the error: `fileName:line:column: message`. */
export function readLevel(source: Content | Level, fileName?: string): Level {
  const name: unknown = hasTag(fileName, 'URL') ? String(fileName) : (fileName ?? 'level');
  if (typeof name !== 'string')
    throw new InputError(`The file's name must be text, but ${describeValue(name)}.`);
  const content = contentOf(source, 'level');
  if (content !== null) return readLevelFile(content, name);
  const text = asJson(objectOf(source, 'level'), 'level');
  checkLevelSize(text.length, name);
  const parsed = parseLevel(text);
  if (parsed.ok) return parsed.level;
  throw new InputError(parsed.problems.map(({ message }) => `${name}: ${message}`).join('\n'));
}

/** Checks a run, and fills in what its pieces leave out. */
export function readRun(source: Content | Run): Run {
  const content = contentOf(source, 'run');
  if (content !== null) return readRunFile(content);
  if (fieldOf(source, 'proof')) throw new InputError('This is a fit, not a run. Pass its "proof".');
  return parseRun(objectOf(source, 'run'));
}

/** The text of a run's file. Fields that a program has added to a run are written too. */
export function writeRun(run: Run | Content): string {
  const read = readRun(run);
  return writeRunFile(hasTag(run, 'Object') ? (JSON.parse(asJson(run as Run, 'run')) as Run) : read);
}
