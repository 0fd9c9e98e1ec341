import { beforeAll, describe, expect, test } from '@jest/globals';
import { playRun, replay } from '../../src/game/replay';
import { readRun } from '../../src/game/run';
import type { World } from '../../src/physics/world';
import { roomFingerprint } from '../../src/room/fingerprint';
import { SAMPLE_NAMES } from '../../src/room/samples';
import { collisionOf } from '../../src/survey/collision';
import { worldOf } from '../support/havok';
import { sampleRoom } from '../support/samples';
import { collisionHash, digestPlay } from './digest';
import { RECORDINGS, releasedJson } from './recordings';

const ROOMS = releasedJson<Record<string, object>>('rooms.json');

const each = (prefix: string, names: string) => names.split(' ').map((name) => `${prefix} ${name}`);

const USED_IN_EVERY_ROOM = [
  ...each('rule', 'collectAll timeLimitS lavaY dropY pits'),
  ...each('assist', 'noHazards timeScale'),
  ...['jump', 'high jump', 'crawl', 'grab', 'climbed', 'shot', 'out-of-time', 'goal', 'respawn fall'],
];

describe.each(SAMPLE_NAMES)('what release 0.1.0 recorded in %s', (name) => {
  const recordings = RECORDINGS.filter(({ room }) => room === name);
  let hashes: object;
  let world: World;

  beforeAll(async () => {
    const room = await sampleRoom(name);
    const collision = await collisionOf(room, 1);
    hashes = { fingerprint: roomFingerprint(room), collision: collisionHash(collision) };
    world = worldOf(collision);
  });

  test('the room has the same fingerprint and collision, bit for bit', () => {
    expect(hashes).toEqual(ROOMS[name]);
  });

  test('every run plays step for step as it did', () => {
    const used = new Set<string>();
    const strayed = recordings.flatMap((recording) => {
      const run = readRun(Buffer.from(recording.text));
      const { seconds, uses } = digestPlay(run, playRun(run, world));
      for (const use of uses) used.add(use);
      if (seconds.join() === recording.seconds.join()) return [];
      const second = recording.seconds.findIndex((hash, at) => hash !== seconds[at]);
      return `${recording.name}: differs ${second < 0 ? 'after its end' : `in second ${second + 1}`}`;
    });
    expect(strayed).toEqual([]);
    expect([...used]).toEqual(expect.arrayContaining(USED_IN_EVERY_ROOM));
  });

  test('a replay reports what it did', () => {
    const shortest = [...recordings].sort((a, b) => a.steps - b.steps).slice(0, 4);
    for (const { text, result, steps } of shortest) {
      const played = replay(readRun(Buffer.from(text)), world);
      expect({ ...played, trace: played.trace.length }).toMatchObject({ ...result, trace: steps });
    }
  });
});
