import { cpSync, readFileSync, writeFileSync } from 'node:fs';

const SOURCE = 'node_modules/@iwer/sem';

/** Makes the Quest captures in @iwer/sem the site's sample rooms, with their licence. */
export function copySamples(site) {
  const licence = readFileSync(`${SOURCE}/LICENSE`, 'utf8');
  cpSync(`${SOURCE}/captures`, `${site}/rooms`, { recursive: true });
  writeFileSync(
    `${site}/rooms/LICENSE.txt`,
    `The sample rooms are the captures in the npm package @iwer/sem.\n\n${licence}`,
  );
}
