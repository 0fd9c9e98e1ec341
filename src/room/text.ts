const SNIFFED_BYTES = 64;
const CHUNK_BYTES = 1 << 22;

export const startsWithBytes = (bytes: Uint8Array, start: readonly number[]): boolean =>
  start.every((byte, at) => bytes[at] === byte);

/** Without a byte-order mark, UTF-16 shows as a zero in most of the even bytes, or most of the odd ones. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWithBytes(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWithBytes(bytes, [0xfe, 0xff])) return 'utf-16be';
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  start.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [most, few] = [start.length / 4, start.length / 16];
  if (zeros[1] > most && zeros[0] < few) return 'utf-16le';
  if (zeros[0] > most && zeros[1] < few) return 'utf-16be';
  return undefined;
}

/** The same text with one byte for each ASCII character and no byte-order mark, for readers that parse bytes. */
export function toByteText(bytes: Uint8Array): Uint8Array {
  const order = utf16Order(bytes);
  let text = order ? transcode(bytes, order) : bytes;
  while (startsWithBytes(text, [0xef, 0xbb, 0xbf])) text = text.subarray(3);
  return text;
}

/** In chunks, because a large scan is longer than the longest string. */
function transcode(bytes: Uint8Array, encoding: string): Uint8Array {
  const [decoder, encoder] = [new TextDecoder(encoding), new TextEncoder()];
  const utf8 = new Uint8Array(3 * Math.ceil(bytes.length / 2));
  let length = 0;
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    const chunk = decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
    length += encoder.encodeInto(chunk, utf8.subarray(length)).written;
  }
  return utf8.subarray(0, length);
}

/** Reads UTF-8 and UTF-16, with or without a byte-order mark. What is neither is taken as Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const text = toByteText(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(text);
  } catch {
    return new TextDecoder('windows-1252').decode(text);
  }
}
