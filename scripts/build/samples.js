import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { packCapture } from './pack-capture.js';

const SOURCE = 'node_modules/@iwer/sem';

/** Makes the Quest captures in @iwer/sem the site's sample rooms, with their licence. The page fetches packed copies. */
export function copySamples(site) {
  const licence = readFileSync(`${SOURCE}/LICENSE`, 'utf8');
  cpSync(`${SOURCE}/captures`, `${site}/rooms`, { recursive: true });
  for (const name of readdirSync(`${site}/rooms`).filter((each) => each.endsWith('.json'))) {
    const file = `${site}/rooms/${name}`;
    writeFileSync(file.replace(/json$/, 'pack'), packCapture(readFileSync(file, 'utf8')));
  }
  writeFileSync(
    `${site}/rooms/LICENSE.txt`,
    `The sample rooms are the captures in the npm package @iwer/sem.\n\n${licence}`,
  );
}
