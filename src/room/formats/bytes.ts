const SNIFFED_BYTES = 4096;

/** The start of a file with one character for each byte, to match signatures against. */
export function headOf(bytes: Uint8Array, length = SNIFFED_BYTES): string {
  const head = bytes.subarray(0, length);
  let text = '';
  for (let at = 0; at < head.length; at += SNIFFED_BYTES)
    text += String.fromCharCode(...head.subarray(at, at + SNIFFED_BYTES));
  return text;
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function joinBytes(pieces: readonly ArrayBufferView[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.byteLength, 0));
  let at = 0;
  for (const { buffer, byteOffset, byteLength } of pieces) {
    joined.set(new Uint8Array(buffer, byteOffset, byteLength), at);
    at += byteLength;
  }
  return joined;
}
