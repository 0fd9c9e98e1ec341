import { expect, test } from '@jest/globals';
import { CAMPAIGN } from '../../src/level/campaign';
import { loadLevel, stage } from '../level/fits';
import { faultsOf, jumpsThatSlip } from '../level/judge';
import { realRoom, realRooms } from '../support/real-rooms';

const LEVELS_IN_ROOM = 4;

// A part of `npm run sweep`: every room, and every level in about three of them.
test.each(realRooms('playable').map(({ file }, index) => [file, index] as const))(
  'levels are proved in %s',
  async (file, index) => {
    const room = await stage(await realRoom(file));
    for (let turn = 0; turn < LEVELS_IN_ROOM; turn++) {
      const name = CAMPAIGN[(LEVELS_IN_ROOM * index + turn) % CAMPAIGN.length];
      const fit = room.fit(loadLevel(name).level);
      expect([name, ...faultsOf(room, fit), ...jumpsThatSlip(room.world, fit)]).toEqual([name]);
    }
    room.world.dispose();
  },
);
