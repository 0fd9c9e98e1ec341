// Makes the command executable, and compresses the site ahead of time for `roomhop serve`.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';

const SITE = 'dist/site';

chmodSync('dist/cli/roomhop.js', 0o755);

for (const name of readdirSync(SITE, { recursive: true })) {
  if (!/\.(js|css|wasm|json|glb)$/.test(name)) continue;
  const file = path.join(SITE, name);
  writeFileSync(`${file}.gz`, gzipSync(readFileSync(file), { level: 9 }));
}
