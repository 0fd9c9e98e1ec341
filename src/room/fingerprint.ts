import type { Room, RoomPart } from './room';

const cache = new WeakMap<RoomPart, string>();

/** 64 bits as hex, from two independent lanes. It tells contents apart; it does not resist forgery. */
function hashWords(lists: ArrayLike<number>[]): string {
  let [low, high] = [0x811c9dc5, 0x1b873593];
  for (const words of lists) {
    for (let at = -1; at < words.length; at++) {
      const word = at < 0 ? words.length : words[at];
      low = Math.imul(low ^ word, 0x9e3779b1);
      low ^= low >>> 15;
      high = Math.imul(high + word, 0x85ebca6b);
      high ^= high >>> 13;
    }
  }
  return [high, low].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
}

const wordsOfText = (text: string): Uint8Array => new TextEncoder().encode(text);

export const textFingerprint = (text: string): string => hashWords([wordsOfText(text)]);

/** Adding zero turns -0 into 0, as saving it as JSON does. */
function wordsOfNumbers(numbers: ArrayLike<number>): Uint32Array {
  const floats = new Float32Array(numbers);
  for (let at = 0; at < floats.length; at++) floats[at] += 0;
  return new Uint32Array(floats.buffer);
}

function shapeWords(part: RoomPart): ArrayLike<number>[] {
  switch (part.type) {
    case 'mesh':
      return [wordsOfNumbers(part.positions), part.indices];
    case 'plane':
      return [wordsOfNumbers(part.polygon.flat())];
    case 'box':
      return [wordsOfNumbers([...part.pose.position, ...part.pose.rotation, ...part.size])];
  }
}

/** A hash of the part's shape and label. Its id is left out, because a headset's ids do not last. */
export function partFingerprint(part: RoomPart): string {
  let fingerprint = cache.get(part);
  if (!fingerprint) {
    fingerprint = hashWords([wordsOfText(`${part.type} ${part.label ?? ''}`), ...shapeWords(part)]);
    cache.set(part, fingerprint);
  }
  return fingerprint;
}

/** The same for the same parts in any order. */
export function roomFingerprint(room: Room): string {
  return hashWords(room.parts.map(partFingerprint).sort().map(wordsOfText));
}
