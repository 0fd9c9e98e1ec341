const BYTES_PER_CALL = 0x8000;

export function encodeBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL)
    binary += String.fromCharCode(...bytes.subarray(at, at + BYTES_PER_CALL));
  return btoa(binary);
}
