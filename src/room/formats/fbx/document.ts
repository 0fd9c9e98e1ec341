// Babylon's parsers turn both forms of FBX into one tree of plain data. They set no limits, so we do.
import {
  isLegacyDocument,
  upgradeLegacyDocument,
} from '@babylonjs/loaders/FBX/interpreter/legacyDocument.js';
import { parseAsciiFBX } from '@babylonjs/loaders/FBX/parsers/fbxAsciiParser.js';
import { parseBinaryFBX } from '@babylonjs/loaders/FBX/parsers/fbxBinaryParser.js';
import { findDocumentNode, type FBXDocument } from '@babylonjs/loaders/FBX/types/fbxTypes.js';
import { decodeText } from '../../text';
import { headOf, viewOf } from '../bytes';
import { cutOff, damaged } from '../errors';
import { checkFileSize, checkUnpackedSize, LIMITS } from '../limits';

const HEADER = { orderAt: 22, versionAt: 23, bytes: 27 };
const FIRST_WITH_LONG_OFFSETS = 7500;
const SCALAR_BYTES: Record<string, number> = { C: 1, Z: 1, Y: 2, I: 4, F: 4, D: 8, L: 8 };
const ARRAY_ITEM_BYTES: Record<string, number> = { b: 1, c: 1, i: 4, f: 4, d: 8, l: 8 };

export function parseFbx(bytes: Uint8Array): FBXDocument {
  const parsed = headOf(bytes, 7) === 'Kaydara' ? parseBinary(bytes) : parseText(bytes);
  if (!findDocumentNode(parsed, 'Connections'))
    throw cutOff('it stops before it says how its parts are joined');
  return isLegacyDocument(parsed) ? upgradeLegacyDocument(parsed) : parsed;
}

function parseText(bytes: Uint8Array): FBXDocument {
  checkFileSize(bytes.length, LIMITS.wholeTextBytes);
  // The parser would drop the backslashes of a Windows path, and knows only one line ending.
  const text = decodeText(bytes).replaceAll('\\', '/').replace(/\r\n?/g, '\n');
  checkBraces(text);
  return parseAsciiFBX(text);
}

/** The parser never gets past a brace that closes nothing. */
function checkBraces(text: string): void {
  let open = 0;
  for (const [mark] of text.matchAll(/"[^"]*"?|;[^\n]*|[{}]/g)) {
    if (mark === '{') open++;
    else if (mark === '}' && --open < 0) throw damaged('it closes a block that was never opened');
  }
  if (open > 0) throw cutOff('it stops inside one of its blocks');
}

function parseBinary(bytes: Uint8Array): FBXDocument {
  if (bytes.length < HEADER.bytes) throw cutOff('it stops inside its header');
  checkUnpackedSize(unpackedSize(bytes));
  return parseBinaryFBX(bytes.slice().buffer);
}

/** Adds up the sizes that its arrays claim. Records follow one another, each with its children inside it. */
function unpackedSize(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  const isLittle = bytes[HEADER.orderAt] === 0;
  const word = (at: number): number => view.getUint32(at, isLittle);
  const width = word(HEADER.versionAt) >= FIRST_WITH_LONG_OFFSETS ? 8 : 4;
  const offset = (at: number): number => (width === 4 ? word(at) : Number(view.getBigUint64(at, isLittle)));
  const ends: number[] = [];
  let [at, size] = [HEADER.bytes, 0];
  for (;;) {
    while (at >= (ends.at(-1) ?? Infinity)) ends.pop();
    if (at + 3 * width >= bytes.length || offset(at) > bytes.length)
      throw cutOff('it stops inside one of its records');
    const end = offset(at);
    if (end === 0) {
      if (ends.length === 0) return size;
      at = ends.pop()!;
      continue;
    }
    ends.push(end);
    const properties = offset(at + width);
    at += 3 * width + 1 + bytes[at + 3 * width];
    for (let property = 0; property < properties; property++) {
      const type = String.fromCharCode(view.getUint8(at++));
      if (type in ARRAY_ITEM_BYTES) size += word(at) * ARRAY_ITEM_BYTES[type];
      at += SCALAR_BYTES[type] ?? (type in ARRAY_ITEM_BYTES ? 12 + word(at + 8) : 4 + word(at));
    }
  }
}
