import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { loadHavok, type Havok } from '../physics/havok';

const WASM_FILE = '@babylonjs/havok/lib/esm/HavokPhysics.wasm';

export async function loadHavokFromDisk(): Promise<Havok> {
  const bytes = await readFile(createRequire(import.meta.url).resolve(WASM_FILE));
  return loadHavok(new Uint8Array(bytes).buffer);
}
