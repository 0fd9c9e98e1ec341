import { weld } from '../../simplifier';
import { headOf, viewOf } from '../bytes';
import { cutOff } from '../errors';
import type { Format, Reading } from '../format';
import { checkCount, formatCount } from '../limits';
import { Scanner } from './scanner';

const HEADER_BYTES = 84;
const FACET_BYTES = 50;
const NORMAL_BYTES = 12;
const SNIFFED_FACETS = 20;

const promisedFacets = (bytes: Uint8Array): number =>
  bytes.length < HEADER_BYTES ? 0 : viewOf(bytes).getUint32(HEADER_BYTES - 4, true);

/** It has no signature, and may even begin with "solid" as the text form does. Its length gives it away. */
export const binaryStl: Format = {
  matches: (bytes) =>
    promisedFacets(bytes) > 0 && bytes.length === HEADER_BYTES + FACET_BYTES * promisedFacets(bytes),
  read(bytes) {
    const facets = promisedFacets(bytes);
    checkCount(facets, 'triangles');
    if (bytes.length < HEADER_BYTES + FACET_BYTES * facets) {
      throw cutOff(`it holds less than the ${formatCount(facets)} triangles that its header promises`);
    }
    const view = viewOf(bytes);
    const corners = new Float32Array(9 * facets);
    for (let facet = 0; facet < facets; facet++) {
      const start = HEADER_BYTES + FACET_BYTES * facet + NORMAL_BYTES;
      for (let at = 0; at < 9; at++) corners[9 * facet + at] = view.getFloat32(start + 4 * at, true);
    }
    return readingOf(corners);
  },
};

/** One of the wrong length, padded or cut off, is known by its first normals: each is a unit vector or zero. */
export const unevenBinaryStl: Format = {
  matches(bytes) {
    const present = Math.floor((bytes.length - HEADER_BYTES) / FACET_BYTES);
    const hasUnitNormal = (facet: number): boolean => {
      const parts = [0, 4, 8].map((at) =>
        viewOf(bytes).getFloat32(HEADER_BYTES + FACET_BYTES * facet + at, true),
      );
      const squared = parts.reduce((sum, part) => sum + part * part, 0);
      return squared === 0 || Math.abs(squared - 1) < 0.01;
    };
    const sniffed = Math.min(present, promisedFacets(bytes), SNIFFED_FACETS);
    return sniffed > 0 && [...Array(sniffed).keys()].every(hasUnitNormal);
  },
  read: binaryStl.read,
};

export const textStl: Format = {
  matches: (text) => /^\s*solid\b[^\0]*\b(facet|endsolid)\b/i.test(headOf(text)),
  read(text, { onProgress }) {
    const corners = new Float32Array(3 * countCorners(text));
    const scanner = new Scanner(text, onProgress);
    let [filled, isClosed] = [0, false];
    for (; scanner.hasWord(); scanner.skipLine()) {
      if (scanner.takeKeyword('endsolid')) isClosed = true;
      else if (scanner.takeKeyword('vertex')) {
        for (let axis = 0; axis < 3; axis++) {
          if (!scanner.hasWordOnLine()) throw scanner.error('has a vertex with fewer than three numbers');
          corners[filled++] = scanner.number();
        }
        isClosed = false;
      }
    }
    if (!isClosed) throw cutOff('it stops before "endsolid"');
    if (filled % 9 !== 0) throw cutOff('one of its facets lacks a vertex');
    return readingOf(corners);
  },
};

function countCorners(text: Uint8Array): number {
  const scanner = new Scanner(text);
  let count = 0;
  for (; scanner.hasWord(); scanner.skipLine()) {
    if (scanner.takeKeyword('vertex')) checkCount(Math.ceil(++count / 3), 'triangles');
  }
  return count;
}

async function readingOf(corners: Float32Array): Promise<Reading> {
  const indices = new Uint32Array(corners.length / 3).map((_, at) => at);
  const mesh = await weld({ positions: corners, indices });
  return { room: { parts: [{ type: 'mesh', id: 'mesh', ...mesh }] }, format: 'STL', certainty: 'open' };
}
