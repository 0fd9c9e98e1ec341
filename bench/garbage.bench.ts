// The memory that a frame of play allocates and throws away. It hardly varies, so each level is played once.
import { inTurns } from './measure';
import { garbageKb } from './page/garbage';
import { LIVING_ROOM, onBothSides, rowsOfBothLevels } from './page/headset-play';
import { atMost } from './report';

export default () =>
  rowsOfBothLevels(async (sites, level) => {
    const [ours, baseline] = await inTurns(...onBothSides(sites, LIVING_ROOM, level, garbageKb), 1);
    return [{ name: 'garbage in a frame', unit: 'kB', ours, baseline, target: atMost(20, 'kB') }];
  });
