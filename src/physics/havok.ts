import createHavok from '@babylonjs/havok';
import type { Havok } from './bindings';
import { warmUp } from './warm-up';

export type { Havok };

/** A page or a worker fetches the WebAssembly file itself. Node must hand over its bytes. */
export async function loadHavok(wasm?: ArrayBuffer): Promise<Havok> {
  const havok = await createHavok(wasm ? { wasmBinary: wasm } : {});
  warmUp(havok);
  return havok;
}
