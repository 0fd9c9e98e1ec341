import { InputError } from '../room/input-error';
import { decodeText } from '../room/text';
import { encodeBase64 } from './base64';
import type { Entries } from './shelf';

const BACKUP_FORMAT = 1;
const BACKUP_TYPE = 'roomhop-backup';
/** The longest string that a browser can hold is about this long. */
const MAX_BACKUP_MB = 500;

const TYPED_ARRAYS = {
  Float32Array,
  Float64Array,
  Int16Array,
  Int32Array,
  Uint8Array,
  Uint16Array,
  Uint32Array,
};

/** JSON has no typed arrays and no infinity. */
function pack(_: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) return { notFinite: String(value) };
  if (!ArrayBuffer.isView(value)) return value;
  const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return { typedArray: (value as Uint8Array)[Symbol.toStringTag], base64: encodeBase64(bytes) };
}

function unpack(_: string, value: unknown): unknown {
  const { notFinite } = (value ?? {}) as { notFinite?: unknown };
  if (typeof notFinite === 'string') return Number(notFinite);
  const { typedArray, base64 } = (value ?? {}) as { typedArray?: unknown; base64?: unknown };
  if (
    typeof typedArray !== 'string' ||
    typeof base64 !== 'string' ||
    !Object.hasOwn(TYPED_ARRAYS, typedArray)
  )
    return value;
  try {
    const binary = atob(base64);
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return new TYPED_ARRAYS[typedArray as keyof typeof TYPED_ARRAYS](bytes.buffer);
  } catch {
    // Its entry then fails its own check, and the rest of the file is still read.
    return null;
  }
}

const OPENING = `{"format":${BACKUP_FORMAT},"type":"${BACKUP_TYPE}","entries":[`;

/** JSON with one `[key, entry]` on each line. */
export function writeBackup(entries: Entries): Blob {
  const lines = [...entries].map((pair, index) => `${index > 0 ? ',' : ''}\n${JSON.stringify(pair, pack)}`);
  return new Blob([OPENING, ...lines, '\n]}\n'], { type: 'application/json' });
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text, unpack);
  } catch {
    return undefined;
  }
}

/** A file that was cut short or scribbled on still has its other lines. */
function salvage(text: string): unknown[] {
  const lines = text
    .split(/\r?\n/)
    .slice(1)
    .filter((line) => !['', ']}'].includes(line.trim()));
  return lines.map((line) => parse(line.replace(/,\s*$/, '')));
}

function readPairs(text: string): unknown[] {
  const file = parse(text) as { format?: unknown; type?: unknown; entries?: unknown } | null | undefined;
  if (file === undefined && text.startsWith(OPENING)) return salvage(text);
  if (file?.type === BACKUP_TYPE && Number(file.format) > BACKUP_FORMAT) {
    throw new InputError(
      'This backup was made by a newer Roomhop. Reload the page to update, then import it again.',
    );
  }
  if (file?.type !== BACKUP_TYPE || file.format !== BACKUP_FORMAT || !Array.isArray(file.entries)) {
    throw new InputError('This file is not a Roomhop backup. Choose one that Roomhop exported.');
  }
  return file.entries;
}

export async function readBackup(file: Blob): Promise<{ entries: Entries; unreadable: number }> {
  if (file.size > MAX_BACKUP_MB * 1024 * 1024) {
    throw new InputError(
      `This file is over ${MAX_BACKUP_MB} MB, the limit for a backup. Is it the right file?`,
    );
  }
  const pairs = readPairs(decodeText(new Uint8Array(await file.arrayBuffer())));
  const whole = pairs.filter(
    (pair): pair is [string, unknown] => Array.isArray(pair) && typeof pair[0] === 'string',
  );
  return { entries: new Map(whole), unreadable: pairs.length - whole.length };
}
