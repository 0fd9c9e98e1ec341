import { expect, test } from '@jest/globals';
import { SAMPLE_NAMES } from '../../src/room/samples';
import { solidMeshes } from '../../src/room/solid';
import { surveyRoom } from '../../src/survey/survey';
import { soakHands } from '../game/wild-hands';
import { soak } from '../hero/soak';
import { realRoom, realRooms } from '../support/real-rooms';
import { sampleRoom } from '../support/samples';

const rooms = [
  ...SAMPLE_NAMES.map((name) => ({ name, load: () => sampleRoom(name) })),
  ...realRooms('playable').map(({ file }) => ({ name: file, load: () => realRoom(file) })),
];
const seconds = 10 * Math.ceil(3600 / rooms.length / 10);

test.each(rooms)('its share of an hour of wild input breaks nothing in $name', async ({ load }) => {
  const { faults, seen } = await soak(await load(), seconds);
  expect(faults).toEqual([]);
  expect(seen).toContain('land');
});

test.each(rooms)('wild hands never put the hero through $name', async ({ load }) => {
  const room = await load();
  const { faults, secondsAboard } = soakHands(await surveyRoom(room), solidMeshes(room), 80);
  expect(faults).toEqual([]);
  expect(secondsAboard).toBeGreaterThan(0);
});
