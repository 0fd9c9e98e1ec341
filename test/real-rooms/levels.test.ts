import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { replay } from '../../src/game/replay';
import { CAMPAIGN } from '../../src/level/campaign';
import { readLevel } from '../../src/level/format/read';
import { judgeCourse } from '../../src/level/judge';
import { loadLevel, stage } from '../level/fits';
import { faultsOf, jumpsThatSlip } from '../level/judge';
import { sampleRoom } from '../support/samples';
import { realRoom, realRoomPath, realRooms } from '../support/real-rooms';

// A part of `npm run sweep`: every room, with levels from all over the campaign.
test.each(realRooms('playable').map(({ file }, index) => [file, index] as const))(
  'a level is proved in %s',
  async (file, index) => {
    const room = await stage(await realRoom(file));
    const name = CAMPAIGN[(2 * index + 1) % CAMPAIGN.length];
    const fit = room.fit(loadLevel(name).level);
    expect([name, ...faultsOf(room, fit), ...jumpsThatSlip(room.world, fit)]).toEqual([name]);
    room.world.dispose();
  },
);

describe("designers' levels", () => {
  const read = (name: string) => readLevel(readFileSync(realRoomPath(`../levels/${name}.json`)), name);
  const home = sampleRoom('living_room').then(stage);

  test('three keys can be won with no switch, and that is reported as a run that replays', async () => {
    const room = await home;
    const fit = room.fit(read('three-keys'));
    const { shortcut } = judgeCourse(fit, room.survey, room.world, 1);
    expect(shortcut.leavesOut).toEqual(
      expect.arrayContaining([2, 3, 4].map((route) => `the gate of route ${route}`)),
    );
    expect(replay(shortcut.run, room.world)).toMatchObject({ finished: true, seconds: shortcut.seconds });
    expect(shortcut.seconds).toBeLessThan(fit.seconds / 2);
  });

  test('a tower goes above the eyes, or a note gives the height that it got', async () => {
    const { places, notes } = (await home).fit(read('tower'));
    expect(places.at(-1).position[1] > 1.65 || notes.some((note) => note.includes('not about 1.8 m'))).toBe(
      true,
    );
  });

  test('a large enemy can be got past', async () => {
    expect(faultsOf(await home, (await home).fit(read('big-enemy')))).toEqual([]);
  });

  test('a bed, a door and a window can be asked for', async () => {
    expect((await home).fit(read('out-of-the-window')).places).toHaveLength(4);
  });
});
