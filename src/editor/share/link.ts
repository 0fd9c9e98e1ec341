import { LIMITS } from '../../level/format/limits';
import { InputError } from '../../room/input-error';
import { decodeText } from '../../room/text';
import { encodeBase64 } from '../../storage/base64';

/** The fragment is `level=VERSION.DATA`. In version 1, the data is the level's text in zlib, in base64url. */
const LINK_VERSION = 1;
/** Chromium opens no longer address. */
const MOST_CHARACTERS = 2_000_000;
/** A stream unpacks all that it is given before it can be stopped, and this much gives at most about 1 MB. */
const SIP_BYTES = 1024;

const DAMAGED = 'This link is damaged or was cut short. Ask for it again, or for the level as a file.';

function toBase64Url(bytes: Uint8Array): string {
  const base64 = encodeBase64(bytes);
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
}

/** Null if it unpacks to more than a level may be. */
async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<Uint8Array | null> {
  let at = 0;
  const sips = new ReadableStream<BufferSource>({
    pull: (stream) =>
      at < packed.length ? stream.enqueue(packed.subarray(at, (at += SIP_BYTES))) : stream.close(),
  });
  const reader = sips.pipeThrough(new DecompressionStream('deflate')).getReader();
  const bytes = new Uint8Array(LIMITS.fileBytes);
  for (let length = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return bytes.subarray(0, length);
    if (length + value.length > bytes.length) return reader.cancel().then(() => null);
    bytes.set(value, length);
    length += value.length;
  }
}

/** The address of the game at `page`, carrying a level's text. A browser never sends a fragment to the host. */
export async function shareLink(text: string, page: string): Promise<string> {
  const packing = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'));
  const packed = new Uint8Array(await new Response(packing).arrayBuffer());
  const { origin, pathname } = new URL(page);
  const link = `${origin}${pathname}#level=${LINK_VERSION}.${toBase64Url(packed)}`;
  if (link.length > MOST_CHARACTERS)
    throw new InputError('This level is too large for a link. Send it as a file.');
  return link;
}

/** The text that a link's fragment carries. It has yet to be checked as a level. */
export async function textOfLink(fragment: string): Promise<string> {
  if (fragment.length > MOST_CHARACTERS) throw new InputError('This link is too long to hold a level.');
  // Mail breaks long lines, and chat programs take in the full stop or the bracket after a link.
  const joined = fragment.replace(/\s|%(?:20|0A|0D)/gi, '');
  const [, version, data] = /^#?level(?:=|%3D)(\d+)\.([\w-]+)/i.exec(joined) ?? [];
  if (Number(version) > LINK_VERSION)
    throw new InputError('This link was made by a newer version of Roomhop. Update Roomhop to open it.');
  if (Number(version) !== LINK_VERSION) throw new InputError(DAMAGED);
  let bytes: Uint8Array | null;
  try {
    bytes = await unpack(fromBase64Url(data));
  } catch {
    throw new InputError(DAMAGED);
  }
  if (!bytes)
    throw new InputError(`This link holds more than a level can be, which is ${LIMITS.fileBytes / 1e6} MB.`);
  return decodeText(bytes);
}
