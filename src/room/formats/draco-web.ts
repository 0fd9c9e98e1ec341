import type { DecoderModule } from 'draco3dgltf';

let decoder: Promise<DecoderModule> | undefined;

/** `loadDraco` for a page or a worker. The decoder comes from our own site, on first use. */
export function loadDraco(): Promise<DecoderModule> {
  decoder ??= fetchDecoder().catch((error: unknown) => {
    decoder = undefined;
    throw error;
  });
  return decoder;
}

async function fetchDecoder(): Promise<DecoderModule> {
  const [{ default: createDecoder }, response] = await Promise.all([
    import('draco3dgltf/draco_decoder_gltf_nodejs.js'),
    fetch(new URL('draco3dgltf/draco_decoder_gltf.wasm', import.meta.url)),
  ]);
  if (!response.ok) throw new Error(`The Draco decoder could not be fetched (${response.status}).`);
  return createDecoder({ wasmBinary: await response.arrayBuffer() });
}
