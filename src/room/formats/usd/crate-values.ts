// A value in binary USD is eight bytes: six that hold it or point to it, one for its type, and one of flags.
import { viewOf } from '../bytes';
import { damaged } from '../errors';
import type { CrateBytes } from './crate-bytes';
import type { Link, Numbers, Value } from './layer';

export interface Crate {
  file: CrateBytes;
  /** The 8 of version 0.8. */
  version: number;
  tokens: string[];
  /** Numbers of tokens. */
  strings: number[];
  paths: string[];
}

const FLAGS = { array: 0x80, inline: 0x40, packed: 0x20 };
const TYPE = {
  bool: 1,
  string: 10,
  token: 11,
  asset: 12,
  matrix4: 15,
  dictionary: 31,
  pathEdits: 34,
  referenceEdits: 35,
  tokenList: 41,
  specifier: 42,
  variantChoices: 45,
  timeSamples: 46,
  payload: 47,
  stringList: 50,
  payloadEdits: 55,
};
const QUATERNIONS = [16, 17, 18];
const SINCE = { plainArrays: 5, longCounts: 7, payloadOffsets: 8 };
/** An offset and a scale in time. */
const TIMING_BYTES = 16;
const DEEPEST = 4;
/** The flags of the lists that add items, in the order that an edit holds them. */
const ADDING_LISTS = [0x02, 0x04, 0x20, 0x40];

const ELEMENTS = {
  int: Int32Array,
  uint: Uint32Array,
  half: Uint16Array,
  float: Float32Array,
  double: Float64Array,
};
type Element = keyof typeof ELEMENTS;

const NUMERIC = new Map<number, [Element, width: number]>([
  [3, ['int', 1]],
  [4, ['uint', 1]],
  [7, ['half', 1]],
  [8, ['float', 1]],
  [9, ['double', 1]],
  [TYPE.matrix4, ['double', 16]],
]);
(['double', 'float', 'half', 'int'] as const).forEach((element, at) => {
  if (element !== 'int') NUMERIC.set(QUATERNIONS[at], [element, 4]);
  for (const width of [2, 3, 4]) NUMERIC.set(11 + 4 * width + at, [element, width]);
});

/** Null for a type that no room needs. */
export function readValue(crate: Crate, word: Uint8Array, depth = 0): Value {
  if (depth > DEEPEST) return null;
  const [type, flags, low] = [word[6], word[7], viewOf(word).getUint32(0, true)];
  const at = crate.file.from(low);
  const numeric = NUMERIC.get(type);
  if (flags & FLAGS.array) {
    if (low === 0) return [];
    if (crate.version < SINCE.plainArrays) at.skip(4);
    const count = crate.version < SINCE.longCounts ? at.uint32() : at.int64();
    if (type === TYPE.token)
      return [...numbersAt(at, 'uint', count)].map((token) => crate.tokens[token] ?? '');
    if (!numeric) return null;
    return flags & FLAGS.packed
      ? packedNumbers(at, numeric[0], count)
      : numbersAt(at, numeric[0], count * numeric[1]);
  }
  if (numeric) {
    const numbers = flags & FLAGS.inline ? inlineNumbers(word, ...numeric) : numbersAt(at, ...numeric);
    if (QUATERNIONS.includes(type)) return Float64Array.of(numbers[3], ...numbers.subarray(0, 3));
    return numbers.length === 1 ? numbers[0] : numbers;
  }
  return flags & FLAGS.inline ? inlineValue(crate, type, low) : compoundValue(crate, type, at, depth);
}

const numbersAt = (at: CrateBytes, element: Element, count: number): Numbers =>
  numbersIn(at.bytes(count * ELEMENTS[element].BYTES_PER_ELEMENT).buffer, element);

function numbersIn(buffer: ArrayBuffer, element: Element): Numbers {
  return element === 'half'
    ? Float32Array.from(new Uint16Array(buffer), fromHalf)
    : new ELEMENTS[element](buffer);
}

function fromHalf(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const size = exponent === 0 ? fraction : (1024 + fraction) * (1 << (exponent - 1));
  return exponent === 31 ? NaN : (bits >> 15 ? -size : size) / (1 << 24);
}

/** What fits in four bytes is there as it is. Anything larger is there only if it is small whole numbers. */
function inlineNumbers(word: Uint8Array, element: Element, width: number): Numbers {
  const { buffer } = word.slice(0, 4);
  if (width === 1 || (element === 'half' && width === 2))
    return numbersIn(buffer, element === 'double' ? 'float' : element).subarray(0, width);
  const small = Float64Array.from(new Int8Array(buffer));
  if (width <= 4) return small.subarray(0, width);
  return new Float64Array(width).map((_, cell) => (cell % 5 === 0 ? small[cell / 5] : 0));
}

/** Fractions are packed as whole numbers if they all are, or else as places in a table. */
function packedNumbers(at: CrateBytes, element: Element, count: number): Numbers {
  if (element === 'int' || element === 'uint') return at.integers(count);
  const method = String.fromCharCode(at.uint8());
  if (method === 'i') return at.integers(count);
  if (method !== 't') throw damaged('it packs numbers in an unknown way');
  const table = numbersAt(at, element, at.uint32());
  return Float32Array.from(at.integers(count), (place) => table[place]);
}

function inlineValue({ tokens, strings }: Crate, type: number, number: number): Value {
  if (type === TYPE.token) return tokens[number] ?? '';
  if (type === TYPE.string) return tokens[strings[number]] ?? '';
  if (type === TYPE.asset) return { asset: tokens[number] };
  return type === TYPE.bool || type === TYPE.specifier ? number : null;
}

function compoundValue(crate: Crate, type: number, at: CrateBytes, depth: number): Value {
  const string = (): string => crate.tokens[crate.strings[at.uint32()]] ?? '';
  const path = (): string | undefined => crate.paths[at.uint32()];
  /** A room needs only the words in a dictionary, and those are inline. */
  const dictionary = (): Map<string, Value> =>
    new Map(
      at.list((): [string, Value] => {
        const key = string();
        at.jump();
        const word = at.bytes(8);
        return [key, word[7] & FLAGS.inline ? readValue(crate, word) : null];
      }),
    );
  const link = (hasTiming: boolean): Link => {
    const found = { asset: string(), path: path() };
    if (hasTiming) at.skip(TIMING_BYTES);
    return found;
  };
  const edits = (readItem: () => Link): Link[] => {
    const flags = at.uint8();
    return ADDING_LISTS.flatMap((flag) => (flags & flag ? at.list(readItem) : []));
  };
  switch (type) {
    case TYPE.dictionary:
      return dictionary();
    case TYPE.tokenList:
      return at.list(() => crate.tokens[at.uint32()] ?? '');
    case TYPE.stringList:
      return at.list(string);
    case TYPE.variantChoices:
      return new Map(at.list((): [string, Value] => [string(), string()]));
    case TYPE.pathEdits:
      return edits(() => ({ path: path() }));
    case TYPE.referenceEdits:
      return edits(() => {
        const reference = link(true);
        dictionary();
        return reference;
      });
    case TYPE.payload:
      return link(crate.version >= SINCE.payloadOffsets);
    case TYPE.payloadEdits:
      return edits(() => link(true));
    case TYPE.timeSamples:
      // The times come first, and only the first value is wanted.
      at.jump();
      at.skip(8);
      at.jump();
      return at.int64() > 0 ? [readValue(crate, at.bytes(8), depth + 1)] : [];
    default:
      return null;
  }
}
