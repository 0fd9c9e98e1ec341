import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { shareLink, textOfLink } from '../../../src/editor/share/link';
import { CAMPAIGN } from '../../../src/level/campaign';
import { readLevel } from '../../../src/level/format/read';

const PAGE = 'http://localhost:8080/games/roomhop/?room=living_room&edit#old';
const fragmentOf = async (text: string) => new URL(await shareLink(text, PAGE)).hash;
const level = readFileSync('levels/first-steps.json', 'utf8');

test('a link is the bare page and a fragment', async () => {
  expect(await shareLink(level, PAGE)).toMatch(/^http:\/\/localhost:8080\/games\/roomhop\/#level=1\.[\w-]+$/);
});

test('any text comes back exactly', async () => {
  const property = fc.asyncProperty(
    fc.string({ unit: 'grapheme', maxLength: 3000, size: 'max' }),
    async (text) => expect(await textOfLink(await fragmentOf(`{${text}`))).toBe(`{${text}`),
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('every campaign level fits in a chat message', async () => {
  for (const name of CAMPAIGN)
    expect((await shareLink(readFileSync(`levels/${name}.json`, 'utf8'), PAGE)).length).toBeLessThan(2000);
});

test('a link of version 1 still opens', async () => {
  const text = await textOfLink(new URL(readFileSync('test/stored/link-1.txt', 'utf8')).hash);
  expect(readLevel(text, 'link').name).toBe('Up the table');
});

test.each([
  ['with the end of its sentence', (link) => `${link}).`],
  ['broken over lines', (link) => link.replace(/.{70}/g, '$&\r\n')],
  ['with escaped line breaks', (link) => link.replace(/.{70}/g, '$&%20')],
  ['escaped once too often', (link) => link.replace('=', '%3D')],
])('a link that arrives %s opens', async (_, mangle) => {
  expect(await textOfLink(mangle(await fragmentOf(level)))).toBe(level);
});

test('a link that is cut short anywhere, or has a wrong letter, says so', async () => {
  const fragment = await fragmentOf(level);
  const cuts = [7, 9, 10, 11, 100, fragment.length - 6, fragment.length - 2].map((at) =>
    fragment.slice(0, at),
  );
  const misspelt = fragment.slice(0, 90) + (fragment[90] === 'A' ? 'B' : 'A') + fragment.slice(91);
  for (const bad of [...cuts, misspelt])
    await expect(textOfLink(bad)).rejects.toThrow('damaged or was cut short');
});

test('a link from a newer version is refused clearly', async () => {
  await expect(textOfLink('#level=2.AAAA')).rejects.toThrow('newer version of Roomhop');
});

test('a small link that unpacks past the limit is refused', async () => {
  const linkOf = (bytes: number) => `#level=1.${deflateSync(Buffer.alloc(bytes, ' ')).toString('base64url')}`;
  expect(await textOfLink(linkOf(2_000_000))).toHaveLength(2_000_000);
  for (const bytes of [2_000_001, 50_000_000])
    await expect(textOfLink(linkOf(bytes))).rejects.toThrow('2 MB');
});
