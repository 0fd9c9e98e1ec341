import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';

/** Below this, a second file costs the package more than it saves a player. */
const LEAST_BYTES = 4096;

/** Writes a gzip copy beside each large file, for `roomhop serve` to send. */
export function compressSite(site) {
  for (const name of readdirSync(site, { recursive: true })) {
    if (!/\.(js|css|wasm|glb)$/.test(name)) continue;
    const content = readFileSync(path.join(site, name));
    if (content.length >= LEAST_BYTES)
      writeFileSync(path.join(site, `${name}.gz`), gzipSync(content, { level: 9 }));
  }
}
