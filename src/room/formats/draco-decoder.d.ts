// The package's own entry point would bring the encoder too.
declare module 'draco3dgltf/draco_decoder_gltf_nodejs.js' {
  import type { DecoderModule } from 'draco3dgltf';

  export default function createDecoder(options: { wasmBinary: ArrayBuffer }): Promise<DecoderModule>;
}
