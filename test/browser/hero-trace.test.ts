import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from '@jest/globals';
import { wildTrace } from '../hero/wild-trace';
import { buildPage, launchBrowser, serveFolder } from '../support/browser';
import { havok } from '../support/havok';
import { samplePath } from '../support/samples';

const capture = readFileSync(samplePath('meeting_room'), 'utf8');
const inNode = await wildTrace(havok, capture);
const server = await serveFolder(await buildPage('test/browser/pages/hero-trace.ts'));
const browser = await launchBrowser();

afterAll(async () => {
  await browser.close();
  await server.close();
});

test('the inputs try every kind of support', () => {
  expect(new Set(inNode.map((state) => JSON.parse(state)[1].support))).toEqual(
    new Set(['room', 'piece', 'ledge', 'air']),
  );
});

test.each([
  ['The same run in Node and in Chromium', 'trace'],
  ['The same inputs with and without the hero’s model loaded', 'traceWithModel'],
])('%s: the same trace, to the last bit', async (_, player) => {
  const page = await browser.newPage();
  await page.goto(server.url);
  const inChromium = await page.evaluate(([name, text]) => window[name](text), [player, capture]);
  const firstDifference = Math.max(
    0,
    inNode.findIndex((state, step) => state !== inChromium[step]),
  );
  expect(inChromium[firstDifference]).toBe(inNode[firstDifference]);
});
