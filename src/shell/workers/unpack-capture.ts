// A packed capture is gzip of one line of JSON and then, for each long list in it, its lanes: x, y and z, or the
// indices alone. A lane has a byte for each 32-bit word: its place among the recent words, or 0 for a new one.
// The new ones follow as steps from the last new one, with the sign in the lowest bit, all their low bytes first.
import { encodeBase64 } from '../../storage/base64';

const RECENT = 255;
const NEWLINE = 10;

interface PackedList {
  packedWords: number;
  lanes: number;
}

type Take = (count: number) => Uint8Array;

function unpackLane(take: Take, count: number): Int32Array {
  const places = take(count);
  const newCount = places.filter((place) => place === 0).length;
  const planes = [0, 1, 2, 3].map(() => take(newCount));
  const recent: number[] = [];
  let [last, next] = [0, 0];
  return Int32Array.from(places, (place) => {
    if (place === 0) {
      const folded = planes.reduce((bits, plane, at) => bits | (plane[next] << (8 * at)), 0);
      [last, next] = [(last + ((folded >>> 1) ^ -(folded & 1))) | 0, next + 1];
    }
    const [old] = recent.splice(place === 0 ? RECENT - 1 : place - 1, 1);
    recent.unshift(place === 0 ? last : old);
    return recent[0];
  });
}

function unpackList(take: Take, { packedWords, lanes }: PackedList): string {
  const words = new Int32Array(packedWords);
  for (let lane = 0; lane < lanes; lane++)
    unpackLane(take, Math.ceil((packedWords - lane) / lanes)).forEach(
      (word, at) => (words[lanes * at + lane] = word),
    );
  return encodeBase64(new Uint8Array(words.buffer));
}

/** Gives the capture's JSON back. */
export async function unpackCapture(packed: Blob): Promise<string> {
  const stream = packed.stream().pipeThrough(new DecompressionStream('gzip'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let offset = 0;
  const take: Take = (count) => bytes.subarray(offset, (offset += count));
  const outline = new TextDecoder().decode(take(bytes.indexOf(NEWLINE) + 1));
  return JSON.stringify(JSON.parse(outline), (_, value: Partial<PackedList> | null) =>
    value?.packedWords === undefined ? value : unpackList(take, value as PackedList),
  );
}
