import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { kindsWithRole } from '../../src/game/pieces/kinds';
import { fittingOf } from '../../src/level/pieces/fittings';

const TABLES = [
  'game/pieces/names.ts',
  'game/pieces/kinds.ts',
  'level/pieces/fittings.ts',
  'view/pieces/looks.ts',
];
/** Places bring the first two, and level format 1 has fields for the other two. */
const WORDS_OF_THE_FORMAT = ['platform', 'ledge', 'spikes', 'enemy'];

const sources = (readdirSync('src', { recursive: true }) as string[])
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => ({
    file: file.replaceAll(path.sep, '/'),
    text: readFileSync(path.join('src', file), 'utf8'),
  }));
const kinds = kindsWithRole('stone', 'link', 'hazard');

test.each(kinds.filter((kind) => !WORDS_OF_THE_FORMAT.includes(kind)))(
  'only its own files and the tables name the %s',
  (kind) => {
    const naming = new RegExp(`['"]${kind}['"]|pieces/${kind}['"]|from './${kind}'`);
    const others = sources.filter(
      ({ file, text }) => naming.test(text) && !file.endsWith(`pieces/${kind}.ts`),
    );
    expect(others.map(({ file }) => file).sort()).toEqual(
      TABLES.filter((table) => others.some(({ file }) => file === table)).sort(),
    );
    expect(others.length).toBeGreaterThanOrEqual(3);
  },
);

test.each(kinds)('the fitter knows how to lay a %s', (kind) => {
  const { stone, crossings, hazard } = fittingOf(kind);
  expect(stone ?? crossings ?? hazard).toBeDefined();
});
