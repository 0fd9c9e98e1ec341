// Packs a Quest capture, with nothing lost, to about half of its gzipped size.
// src/shell/workers/unpack-capture.ts describes the layout, and reads it.
import { constants, gzipSync } from 'node:zlib';

const RECENT = 255;
const LANES = { vertices: 3, indices: 1 };
const LEAST_LETTERS = 4096;
/** Short blocks give each part codes of its own, and short matches do not pay in this data. */
const GZIP = { level: 9, memLevel: 6, strategy: constants.Z_FILTERED };

function packLane(words) {
  const [recent, places, steps] = [[], [], []];
  let last = 0;
  for (const word of words) {
    const place = recent.indexOf(word);
    places.push(place + 1);
    if (place < 0) {
      steps.push((word - last) | 0);
      last = word;
    }
    recent.splice(place < 0 ? RECENT - 1 : place, 1);
    recent.unshift(word);
  }
  const folded = steps.map((step) => (step << 1) ^ (step >> 31));
  return [places, ...[0, 8, 16, 24].map((shift) => folded.map((step) => step >>> shift))].map((bytes) =>
    Uint8Array.from(bytes),
  );
}

export function packCapture(text) {
  const parts = [];
  const outline = JSON.stringify(JSON.parse(text), (key, value) => {
    if (!Object.hasOwn(LANES, key) || !(value.length >= LEAST_LETTERS)) return value;
    const words = new Int32Array(new Uint8Array(Buffer.from(value, 'base64')).buffer);
    for (let lane = 0; lane < LANES[key]; lane++)
      parts.push(...packLane(words.filter((_, at) => at % LANES[key] === lane)));
    return { packedWords: words.length, lanes: LANES[key] };
  });
  return gzipSync(Buffer.concat([Buffer.from(`${outline}\n`), ...parts]), GZIP);
}
