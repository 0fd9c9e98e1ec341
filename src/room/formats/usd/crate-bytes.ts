import { viewOf } from '../bytes';
import { damaged } from '../errors';
import { checkUnpackedSize } from '../limits';

/** LZ4 cannot pack tighter than this, so a larger claim is false. */
const TIGHTEST = 255;
const LEAST_MATCH = 4;
const LEAST_ITEM_BYTES = 4;
/** About what an item of a list takes in memory. */
const ITEM_COST_BYTES = 64;

/** A place in a binary USD file. Every count is held against what is there, before anything is made for it. */
export class CrateBytes {
  private readonly view: DataView;

  /** `made` counts the bytes taken and unpacked from this file, through all places in it. */
  constructor(
    private readonly file: Uint8Array,
    private at = 0,
    private readonly made = { bytes: 0 },
  ) {
    this.view = viewOf(file);
  }

  from(at: number): CrateBytes {
    return new CrateBytes(this.file, at, this.made);
  }

  /** A copy, so that any typed array can lie over it. */
  bytes(length: number): Uint8Array<ArrayBuffer> {
    const start = this.skip(length);
    checkUnpackedSize((this.made.bytes += length));
    return this.file.slice(start, start + length);
  }

  /** Gives where it was. */
  skip(length: number): number {
    if (!(this.at >= 0 && length >= 0 && this.at + length <= this.file.length))
      throw damaged('it points past its own end');
    return (this.at += length) - length;
  }

  uint8(): number {
    return this.file[this.skip(1)];
  }

  uint32(): number {
    return this.view.getUint32(this.skip(4), true);
  }

  int64(): number {
    return Number(this.view.getBigInt64(this.skip(8), true));
  }

  /** Follows an offset that counts from its own place. */
  jump(): void {
    const start = this.at;
    this.at = start + this.int64();
  }

  /** A count, and then that many items. */
  list<Item>(readItem: () => Item): Item[] {
    const length = Math.max(0, this.int64());
    this.from(this.at).skip(LEAST_ITEM_BYTES * length);
    checkUnpackedSize((this.made.bytes += ITEM_COST_BYTES * length));
    return Array.from({ length }, readItem);
  }

  /** A size, and then a block of LZ4 that gives at most `most` bytes. */
  unpacked(most: number): Uint8Array<ArrayBuffer> {
    const packed = this.bytes(this.int64());
    const length = Math.max(0, Math.min(most, TIGHTEST * packed.length));
    checkUnpackedSize((this.made.bytes += length));
    // The first byte counts further blocks, which only gigabytes need.
    if (packed[0] !== 0) throw unpackable();
    return unpackBlock(packed.subarray(1), length);
  }

  /** Packed as steps from one to the next: the commonest step, two bits for the size of each, then the rest. */
  integers(count: number): Int32Array {
    const sizeBytes = Math.ceil(count / 4);
    const data = this.unpacked(4 + sizeBytes + 4 * count);
    if (count < 0 || data.length < 4 + sizeBytes) throw unpackable();
    checkUnpackedSize((this.made.bytes += 4 * count));
    const view = viewOf(data);
    const commonest = view.getInt32(0, true);
    const integers = new Int32Array(count);
    for (let item = 0, at = 4 + sizeBytes, last = 0; item < count; item++) {
      const size = (1 << ((data[4 + (item >> 2)] >> (2 * (item & 3))) & 3)) >> 1;
      if (at + size > data.length) throw unpackable();
      if (size === 0) last += commonest;
      else
        last +=
          size === 1 ? view.getInt8(at) : size === 2 ? view.getInt16(at, true) : view.getInt32(at, true);
      at += size;
      integers[item] = last |= 0;
    }
    return integers;
  }
}

const unpackable = (): Error => damaged('a part of it cannot be unpacked');

/** LZ4 alternates bytes to copy with a stretch to repeat from what came before. */
function unpackBlock(packed: Uint8Array, most: number): Uint8Array<ArrayBuffer> {
  const out = new Uint8Array(most);
  let [at, written] = [0, 0];
  const lengthFrom = (start: number): number => {
    let length = start;
    for (let more = start === 15; more; more = packed[at++] === 255) length += packed[at];
    if (!(written + length <= most)) throw unpackable();
    return length;
  };
  while (at < packed.length) {
    const both = packed[at++];
    for (let left = lengthFrom(both >> 4); left > 0; left--) out[written++] = packed[at++];
    if (at >= packed.length) break;
    const back = packed[at++] | (packed[at++] << 8);
    if (back === 0 || back > written) throw unpackable();
    for (let left = lengthFrom(both & 15) + LEAST_MATCH; left > 0; left--, written++)
      out[written] = out[written - back];
  }
  if (at > packed.length || written > most) throw unpackable();
  return out.subarray(0, written);
}
