// Turns the Quest captures in @iwer/sem into the site's sample rooms, with their licence.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';

const SOURCE = 'node_modules/@iwer/sem';
const TARGET = 'dist/site/rooms';

cpSync(`${SOURCE}/captures`, TARGET, { recursive: true });
writeFileSync(
  `${TARGET}/LICENSE.txt`,
  `The sample rooms are the captures in the npm package @iwer/sem.\n\n${readFileSync(`${SOURCE}/LICENSE`, 'utf8')}`,
);
