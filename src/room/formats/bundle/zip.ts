// Lists a zip from the directory at its end. Nothing is unpacked until it is asked for, and never onto a disk.
import { Inflate } from 'fflate';
import { InputError } from '../../input-error';
import { decodeText } from '../../text';
import { viewOf } from '../bytes';
import { cutOff, damaged } from '../errors';
import { checkCount, checkUnpackedSize, formatCount } from '../limits';
import { insidePath } from '../siblings';
import type { BundledFile } from './bundle';

const MARKS = {
  file: 0x04034b50,
  entry: 0x02014b50,
  end: 0x06054b50,
  longEnd: 0x06064b50,
  pointer: 0x07064b50,
};
const BYTES = { file: 30, entry: 46, end: 22, pointer: 20, longestComment: 0xffff };
const METHODS = { stored: 0, deflated: 8 };
/** A number that stands for a longer one, which is in an extra field of this kind. */
const LONG = { standIn: 0xffffffff, field: 1 };
/** Each step unpacks to about 16 MB at most, so a false size is soon found out. */
const STEP_BYTES = 1 << 14;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

interface Entry {
  name: string;
  isLocked: boolean;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  headerAt: number;
}

export function filesInZip(zip: Uint8Array): { files: BundledFile[]; notes: string[] } {
  const entries = entriesOf(zip).filter(({ name }) => !/[\\/]$/.test(name));
  checkUnpackedSize(entries.reduce((sum, { size }) => sum + size, 0));
  const files = entries.flatMap((entry): BundledFile[] => {
    const path = insidePath(entry.name);
    let bytes: Promise<Uint8Array> | undefined;
    const load = (): Promise<Uint8Array> => (bytes ??= Promise.resolve().then(() => unpack(zip, entry)));
    return path ? [{ path, size: entry.size, load }] : [];
  });
  const outside = entries.length - files.length;
  const note = `Left out ${formatCount(outside)} of the zip's files, whose paths lead outside it.`;
  if (outside > 0 && files.length === 0)
    throw new InputError(`${note} Zip the scan again from its own folder.`);
  return { files, notes: outside > 0 ? [note] : [] };
}

/** A number of 2, 4 or 8 bytes. */
function numberAt(zip: Uint8Array, at: number, length: number): number {
  if (!(at >= 0 && at + length <= zip.length)) throw damaged('its list of files points past its end');
  return zip.subarray(at, at + length).reduceRight((value, byte) => 256 * value + byte, 0);
}

function directoryOf(zip: Uint8Array): { count: number; start: number } {
  const view = viewOf(zip);
  const earliest = Math.max(0, zip.length - BYTES.end - BYTES.longestComment);
  let end = zip.length - BYTES.end;
  while (end >= earliest && view.getUint32(end, true) !== MARKS.end) end--;
  if (end < earliest) throw cutOff('the zip has no list of files at its end');
  const pointer = end - BYTES.pointer;
  const longEnd =
    pointer >= 0 && numberAt(zip, pointer, 4) === MARKS.pointer ? numberAt(zip, pointer + 8, 8) : -1;
  if (longEnd >= 0 && numberAt(zip, longEnd, 4) === MARKS.longEnd)
    return { count: numberAt(zip, longEnd + 32, 8), start: numberAt(zip, longEnd + 48, 8) };
  return { count: numberAt(zip, end + 10, 2), start: numberAt(zip, end + 16, 4) };
}

function entriesOf(zip: Uint8Array): Entry[] {
  const { count, start } = directoryOf(zip);
  checkCount(count, 'files');
  let at = start;
  return Array.from({ length: count }, () => {
    const field = (offset: number, length: number): number => numberAt(zip, at + offset, length);
    if (field(0, 4) !== MARKS.entry) throw damaged('its list of files is broken');
    const extraAt = BYTES.entry + field(28, 2);
    const extraEnd = extraAt + field(30, 2);
    let longAt = extraAt;
    while (longAt + 4 <= extraEnd && field(longAt, 2) !== LONG.field) longAt += 4 + field(longAt + 2, 2);
    longAt -= 4;
    const [size, packedSize, headerAt] = [24, 20, 42].map((offset) =>
      field(offset, 4) === LONG.standIn ? field((longAt += 8), 8) : field(offset, 4),
    );
    const name = decodeText(zip.subarray(at + BYTES.entry, at + extraAt));
    const entry = {
      name,
      isLocked: (field(8, 2) & 1) === 1,
      method: field(10, 2),
      crc: field(16, 4),
      size,
      packedSize,
      headerAt,
    };
    at += extraEnd + field(32, 2);
    return entry;
  });
}

function unpack(zip: Uint8Array, { isLocked, method, crc, size, packedSize, headerAt }: Entry): Uint8Array {
  if (isLocked)
    throw new InputError('It is locked with a password. Unpack the zip, and open the scan inside.');
  if (method !== METHODS.stored && method !== METHODS.deflated)
    throw new InputError(
      'It is packed in a way that Roomhop does not read. Unpack the zip, and open the scan inside.',
    );
  if (numberAt(zip, headerAt, 4) !== MARKS.file) throw damaged('it is not where the zip says');
  const start = headerAt + BYTES.file + numberAt(zip, headerAt + 26, 2) + numberAt(zip, headerAt + 28, 2);
  const packed = zip.subarray(start, start + packedSize);
  const bytes = method === METHODS.stored ? packed : inflate(packed, size);
  if (bytes?.length !== size || crcOf(bytes) !== crc)
    throw damaged('it does not unpack to what the zip says');
  return bytes;
}

/** Nothing, if it is broken or larger than it claims. */
function inflate(packed: Uint8Array, size: number): Uint8Array | undefined {
  const bytes = new Uint8Array(size);
  let length = 0;
  const inflater = new Inflate((piece) => {
    // This throws as soon as a piece does not fit.
    bytes.set(piece, length);
    length += piece.length;
  });
  try {
    for (let at = 0; at < packed.length; at += STEP_BYTES)
      inflater.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
  } catch {
    return undefined;
  }
  return bytes.subarray(0, length);
}

function crcOf(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes[at]) & 255];
  return ~crc >>> 0;
}
