import { cutOff, damaged } from '../errors';
import { Scanner } from './scanner';

type Getter = (view: DataView, at: number, littleEndian: boolean) => number;

export interface NumberType {
  bytes: number;
  get: Getter;
}

const TYPES: [names: string[], bytes: number, get: Getter][] = [
  [['char', 'int8'], 1, (view, at) => view.getInt8(at)],
  [['uchar', 'uint8'], 1, (view, at) => view.getUint8(at)],
  [['short', 'int16'], 2, (view, at, little) => view.getInt16(at, little)],
  [['ushort', 'uint16'], 2, (view, at, little) => view.getUint16(at, little)],
  [['int', 'int32'], 4, (view, at, little) => view.getInt32(at, little)],
  [['uint', 'uint32'], 4, (view, at, little) => view.getUint32(at, little)],
  [['float', 'float32'], 4, (view, at, little) => view.getFloat32(at, little)],
  [['double', 'float64'], 8, (view, at, little) => view.getFloat64(at, little)],
];
const ENCODINGS = ['ascii', 'binary_little_endian', 'binary_big_endian'];
const LONGEST_HEADER_BYTES = 1 << 20;

export interface PlyProperty {
  name: string;
  type: NumberType;
  /** Only a list has one. */
  countType?: NumberType;
}

export interface PlyElement {
  name: string;
  count: number;
  properties: PlyProperty[];
}

export interface PlyHeader {
  encoding: string;
  elements: PlyElement[];
  /** From MeshLab's "comment TextureFile" lines. */
  textureFiles: string[];
  /** Where the header's last line ends, before its line break. */
  end: number;
}

export function readPlyHeader(bytes: Uint8Array): PlyHeader {
  const scanner = new Scanner(bytes.subarray(0, LONGEST_HEADER_BYTES));
  const elements: PlyElement[] = [];
  const textureFiles: string[] = [];
  let encoding = '';
  for (; scanner.hasWord(); scanner.skipLine()) {
    const line = scanner.restOfLine();
    const [keyword, ...words] = line.toLowerCase().split(/\s+/);
    if (keyword === 'end_header') {
      if (!ENCODINGS.includes(encoding))
        throw damaged('its header does not say whether it is text or binary');
      return { encoding, elements, textureFiles, end: scanner.at };
    }
    if (keyword === 'format') encoding = words[0];
    else if (keyword === 'comment' && words[0] === 'texturefile')
      textureFiles.push(line.replace(/^\S+\s+\S+\s*/, ''));
    else if (keyword === 'element') elements.push(elementOf(words, scanner));
    else if (keyword === 'property') elements.at(-1)?.properties.push(propertyOf(words, scanner));
  }
  throw cutOff('its header has no end');
}

function elementOf([name, count]: string[], scanner: Scanner): PlyElement {
  if (!/^\d+$/.test(count)) throw scanner.error('has an element with no count');
  return { name, count: Number(count), properties: [] };
}

function propertyOf(words: string[], scanner: Scanner): PlyProperty {
  const typeOf = (name: string): NumberType => {
    const found = TYPES.find(([names]) => names.includes(name));
    if (!found) throw scanner.error('has a property of an unknown type');
    return { bytes: found[1], get: found[2] };
  };
  if (words[0] === 'list') return { countType: typeOf(words[1]), type: typeOf(words[2]), name: words[3] };
  return { type: typeOf(words[0]), name: words[1] };
}
