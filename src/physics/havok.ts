import createHavok, { type HavokPhysicsWithBindings } from '@babylonjs/havok';

export type Havok = HavokPhysicsWithBindings;

/** A page or a worker fetches the WebAssembly file itself. Node must hand over its bytes. */
export function loadHavok(wasm?: ArrayBuffer): Promise<Havok> {
  return createHavok(wasm ? { wasmBinary: wasm } : {});
}
