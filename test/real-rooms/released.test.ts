import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { roomFingerprint } from '../../src/room/fingerprint';
import { collisionOf } from '../../src/survey/collision';
import { collisionHash } from '../released/digest';
import { realRoom } from '../support/real-rooms';

/** Every file that release 0.1.0 could read, by its path from the parent of the folder of real scans. */
const RELEASED: Record<string, object> = JSON.parse(
  readFileSync('test/real-rooms/released-hashes.json', 'utf8'),
);

test.each(Object.keys(RELEASED))('%s gives the fingerprint and collision of release 0.1.0', async (file) => {
  const room = await realRoom(`../${file}`);
  const collision = collisionHash(await collisionOf(room, 1));
  expect({ fingerprint: roomFingerprint(room), collision }).toEqual(RELEASED[file]);
});
