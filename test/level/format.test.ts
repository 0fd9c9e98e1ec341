import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { CAMPAIGN } from '../../src/level/campaign';
import { endlessLevel } from '../../src/level/endless';
import { levelJsonSchema } from '../../src/level/format/json-schema';
import { parseLevel, readLevel } from '../../src/level/format/read';
import { placeInWords } from '../../src/level/format/words';
import { InputError } from '../../src/room/input-error';

const TEXT = `{
  "format": 1,
  "name": "Café",
  "places": {
    "top": [{ "at": "table" }, { "at": "air", "height": 0.8 }]
  },
  "routes": [{ "to": "top", "coins": 5 }]
}`;
const read = (source) => readLevel(source, 'my.json');
const edited = (from: string, to: string) => () => read(TEXT.replace(from, to));

describe('a file as people save it reads the same', () => {
  test.each([
    ['comments', TEXT.replace('"format"', '// mine\n/* all mine */ "format"')],
    ['trailing commas', TEXT.replace('5 }]', '5, },],')],
    ['CRLF and tabs', TEXT.replaceAll('\n', '\r\n').replaceAll('  ', '\t')],
    ['pasted no-break spaces', TEXT.replaceAll('  ', '\u00a0\u00a0')],
    ['a byte-order mark in text', `\ufeff${TEXT}`],
    ['a byte-order mark in UTF-8', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16 LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
    ['Latin-1', Buffer.from(TEXT, 'latin1')],
  ])('%s', (_, source) => expect(read(source)).toStrictEqual(JSON.parse(TEXT)));
});

describe('a mistake is named, with its line and column', () => {
  test.each([
    ['"table"', '"tabel"', 'my.json:5:21: "at" cannot be "tabel". Did you mean "table"?'],
    ['"table"', '"sofa"', 'Did you mean "seat"?'],
    ['"table"', '"xylophone"', 'Use one of "floor", "table"'],
    ['"height"', '"hieght"', 'my.json:5:47: "hieght" is not known here. Did you mean "height"?'],
    ['"to": "top"', '"to": "tpo"', 'my.json:7:22: There is no place called "tpo". Did you mean "top"?'],
    [
      '"coins": 5',
      '"coins": "5"',
      'my.json:7:38: "coins" must be a whole number, or a range such as [2, 4], not "5".',
    ],
    ['"coins": 5', '"coins": 2.5', '"coins" must be a whole number'],
    ['"coins": 5', '"coins": 5000', '"coins" must be at most 40.'],
    ['"Café"', '""', '"name" must not be empty.'],
    ['0.8', '80', '"height" must be at most 2.'],
    ['0.8', '0,8', 'decimal point'],
    ['"to": "top", ', '', 'my.json:7:14: "to" is missing.'],
    ['"Café",', '"Café"', 'my.json:4:3: A comma is missing'],
    ['"Café"', '“Café”', 'straight double quotes'],
    ['"coins": 5', '"coins": 5, "coins": 6', '"coins" is given twice.'],
    ['"top": [', '"__proto__": [', 'cannot be a name'],
    ['"top": [', '"start": [', 'is where the hero appears'],
    ['"to": "top"', '"to": "constructor"', 'There is no place called "constructor".'],
    ['"at": "table"', '"at": "table", "near": "top"', '"top" has not been reached by then.'],
    ['"coins": 5', '"gate": "red"', 'No earlier route has a switch called "red".'],
    ['5 }]', '5 }, { "to": "start" }]', 'needs a place of its own'],
    ['"places"', '"rules": { "clock": {} }, "places"', 'either "botTimes" or "seconds"'],
    [
      '"format": 1',
      '"format": 3, "new": 1',
      'my.json:2:13: This level has format 3, but this version of Roomhop reads up to format 2.',
    ],
  ])('%s written as %s', (from, to, message) => expect(edited(from, to)).toThrow(message));

  test('another code page is refused, not garbled', () => {
    const cyrillic = Buffer.from(TEXT.replace('Café', '\xc4\xee\xec'), 'latin1');
    expect(() => read(cyrillic)).toThrow(
      'my.json:3:12: This text is in an encoding that cannot be told for sure.',
    );
    expect(read(Buffer.from(TEXT.replace('Café', 'Дом'))).name).toBe('Дом');
  });

  test('a misspelt key is one mistake, not two', () => {
    expect(parseLevel(TEXT.replace('"routes"', '"rotues"'))).toMatchObject({
      problems: [{ line: 7, column: 3, length: 8 }],
    });
  });

  test.each([
    ['', 'The file is empty.'],
    ['// only a comment', 'A value should come here.'],
    [TEXT.slice(0, -1), 'cut off'],
    ['{ "asset": {} }', 'This is not a level.'],
    ['null', 'This is not a level.'],
    ['{ "format": 1, "course": {}, "inputs": [] }', 'This is a run'],
    ['['.repeat(100_000), 'nests more than 16 deep'],
    ['[},'.repeat(100_000), 'nests more than 16 deep'],
    [' '.repeat(2_000_001), 'at most 2 MB'],
  ])('what is no level at all: %#', (text, message) => expect(() => read(text)).toThrow(message));

  test.each([1, 2])('damage to format %i never gives anything but a level or an InputError', (format) => {
    const source = readFileSync(`test/stored/level-${format}.json`, 'utf8');
    const junk = fc.oneof(fc.string(), fc.json({ maxDepth: 2 }));
    const words = [...source.matchAll(/"[^"]*"|[\d.]+/g)];
    fc.assert(
      fc.property(fc.constantFrom(...words), fc.nat(3), junk, ({ index, 0: word }, more, text) => {
        try {
          read(source.slice(0, index) + text + source.slice(index + word.length + (more === 3 ? 5 : 0)));
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error.message).toMatch(/^my\.json:\d+:\d+: /);
        }
      }),
      { seed: 1, numRuns: 400 },
    );
  });
});

test('the campaign is every level in levels/, and each reads as plain JSON', () => {
  const files = readdirSync('levels').filter((file) => !file.endsWith('.schema.json'));
  expect(files.sort()).toEqual(CAMPAIGN.map((name) => `${name}.json`).sort());
  expect(CAMPAIGN.length).toBeGreaterThanOrEqual(12);
  for (const file of files) {
    const text = readFileSync(`levels/${file}`, 'utf8');
    expect(JSON.stringify(read(text))).toBe(JSON.stringify(JSON.parse(text)));
    expect(Object.keys(read(text)).slice(0, 2)).toEqual(['format', 'name']);
  }
});

test('the JSON Schema is current (npm run schema writes it)', () => {
  expect(JSON.parse(readFileSync('levels/level.schema.json', 'utf8'))).toEqual(levelJsonSchema());
});

test('every seed gives an endless level that a designer could have written', () => {
  fc.assert(
    fc.property(
      fc.nat(),
      (seed) => void expect(read(JSON.stringify(endlessLevel(seed)))).toStrictEqual(endlessLevel(seed)),
    ),
    { seed: 1 },
  );
  expect(endlessLevel(1).routes).not.toEqual(endlessLevel(2).routes);
});

test('a place can be put in words', () => {
  expect(
    placeInWords([
      { at: 'table', prefer: 'highest' },
      { at: 'seat', farFrom: 'start' },
      { at: 'air', height: 0.8, near: 'den' },
    ]),
  ).toBe('the highest table, else a seat far from the start, else free air at about 0.8 m near "den"');
});
