import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { LevelDocument } from '../../src/editor/document/document';
import { rewrite } from '../../src/editor/document/text';
import { CAMPAIGN } from '../../src/level/campaign';

const COMMENTED = `// For my niece.
{
  "format": 1,
  "name": "Gift", // she chose it
  "places": {
    /* The tall one. */
    "top": [{ "at": "table" }, { "at": "air", "height": 0.5 }],
  },
  "routes": [
    // Gently.
    { "to": "top", "coins": 3 },
  ],
}
`;

const changedLines = (before: string, after: string) =>
  after.split('\n').filter((line) => !before.split('\n').includes(line));

test.each(CAMPAIGN)('%s opens and saves unchanged, also after an edit that is taken back by hand', (id) => {
  const text = readFileSync(`levels/${id}.json`, 'utf8');
  const document = new LevelDocument(text);
  const { name } = document.level.value;
  expect(document.problems.value).toEqual([]);
  expect(rewrite(text, () => undefined)).toBe(text);
  document.apply({ mutate: (level) => void (level.name = 'Other') });
  expect(changedLines(text, document.text.value)).toEqual(['  "name": "Other",']);
  document.apply({ mutate: (level) => void (level.name = name) });
  expect(document.text.value).toBe(text);
});

test.each([
  ['LF', COMMENTED],
  ['CRLF', COMMENTED.replaceAll('\n', '\r\n')],
  ['tabs', COMMENTED.replaceAll('  ', '\t')],
])('an edit keeps the comments and changes one line, with %s', (_, text) => {
  const edited = rewrite(text, (level) => void (level.routes[0].coins = 4));
  expect(edited).toBe(text.replace('"coins": 3', '"coins": 4'));
});

test('a comment moves with its route, and new keys take their place in the order of the format', () => {
  const edited = rewrite(COMMENTED, (level) => {
    level.routes.unshift({ coins: 1, to: 'top' });
    level.routes[1].from = 'start';
    level.difficulty = 3;
  });
  expect(edited).toMatch(/she chose it\s+"difficulty": 3,\s+"places"/);
  expect(edited).toMatch(/{ "to": "top", "coins": 1 },\s+\/\/ Gently.\s+{[^}]*"coins": 3/);
});

test('broken text is kept as typed, with the last good level, until it is mended or undone', () => {
  const document = new LevelDocument(COMMENTED);
  document.setText(COMMENTED.replace('"table"', '"tabel"'));
  expect(document.problems.value).toMatchObject([{ line: 7, message: expect.stringContaining('"table"') }]);
  expect(document.level.value.places.top[0].at).toBe('table');
  expect(document.apply({ mutate: (level) => void (level.name = 'Other') })).toMatch(/Mend line 7/);
  document.undo();
  expect([document.text.value, document.problems.value]).toEqual([COMMENTED, []]);
});

test('a change that would break the level is refused with the reason', () => {
  const document = new LevelDocument(COMMENTED);
  expect(document.apply({ mutate: (level) => void (level.routes[0].to = 'nowhere') })).toContain('nowhere');
  expect([document.text.value, document.canUndo.value]).toEqual([COMMENTED, false]);
});
