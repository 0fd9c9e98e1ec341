import { expect, test } from '@jest/globals';
import * as api from '../../src/cli/api';
import { CAMPAIGN } from '../../src/level/campaign';
import { observeApi, observeCommands, observePackage, observeServer } from './observe';
import { releasedJson } from './recordings';
import { fieldsOf, missingFrom } from './shape';

const RELEASED = releasedJson<Record<string, Record<string, string[]>>>('interfaces.json');

test.each([
  ['package', () => observePackage('.')],
  ['commands', () => observeCommands('.')],
  ['server', () => observeServer('.')],
  ['api', () => observeApi(api)],
])('all that release 0.1.0 offered through its %s is still there', async (part, observe) => {
  expect(missingFrom(await observe(), RELEASED[part])).toEqual([]);
});

test('every level of release 0.1.0 is still in the campaign, where its records are shown', () => {
  expect(CAMPAIGN).toEqual(expect.arrayContaining(Object.keys(releasedJson('levels.json.gz'))));
});

test('a field that is renamed or changes its type is missed, and a new one is not', () => {
  const released = { replay: fieldsOf({ seconds: 2, coins: { got: 1 }, trace: [[0, 'air']] }) };
  const now = { replay: fieldsOf({ seconds: '2', coins: { taken: 1 }, trace: [[0, 'air']], acts: [0] }) };
  expect(missingFrom(now, released)).toEqual(['replay: .seconds: number', 'replay: .coins.got: number']);
});
