import { afterEach, expect, test } from '@jest/globals';
import { readLevel, readRoom, readRun, replayRun, surveyRoom, writeRun } from '../../src/cli/api';
import { textOfLink } from '../../src/editor/share/link';
import { readTicket, Tickets } from '../../src/link/tickets';
import { roomFingerprint } from '../../src/room/fingerprint';
import { sampleRoom } from '../support/samples';
import { DEN_ID, RECORDINGS, releasedBytes, releasedJson } from './recordings';

afterEach(() => void delete globalThis.localStorage);

test('a room that release 0.1.0 exported is the same room, and the run that it saved there finishes', async () => {
  const { room, assumed } = await readRoom(releasedBytes('den.glb'));
  expect([roomFingerprint(room), assumed]).toEqual([DEN_ID, []]);
  const text = releasedBytes('den.run.json').toString();
  expect(await replayRun(text, await surveyRoom(room))).toMatchObject({ finished: true, seconds: 18 });
  expect(JSON.parse(writeRun(readRun(text)))).toEqual(JSON.parse(text));
});

test("the API plays the release's runs as it did, with a survey that has been through a worker", async () => {
  const survey = structuredClone(await surveyRoom(await sampleRoom('office_small')));
  for (const { text, result } of RECORDINGS.filter(({ room }) => room === 'office_small'))
    expect(await replayRun(text, survey)).toMatchObject(result);
});

test('a share link of release 0.1.0 gives its level, comments and all', async () => {
  const { link, text } = releasedJson<Record<string, string>>('link.json');
  expect(await textOfLink(new URL(link).hash)).toBe(text);
  expect(readLevel(text).name).toBe('Gift für dich');
});

test.each([
  ['game', { side: 0, peer: 'phone' }],
  ['phone', { side: 1, peer: 'desktop' }],
] as const)('the %s still finds and reads the link ticket that release 0.1.0 left it', (page, half) => {
  const stored = releasedJson<Record<string, Record<string, string>>>('local-storage.json')[page];
  globalThis.localStorage = stored as never;
  expect(new Tickets(page).isEmpty).toBe(false);
  const [text] = Object.values(stored);
  const { key, usedMs } = JSON.parse(text);
  expect(readTicket(text, usedMs + 1000)).toEqual({ key, ...half });
});
