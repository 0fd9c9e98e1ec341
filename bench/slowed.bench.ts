// The frames of `frames.bench.ts` on a slower processor. A slowed level takes minutes, so each is played once.
import { inTurns } from './measure';
import { costRow, frameCost } from './page/frame-cost';
import { LIVING_ROOM, onBothSides, rowsOfBothLevels } from './page/headset-play';
import { atMostTimes } from './report';

const SLOWDOWN = 4;

export default () =>
  rowsOfBothLevels(async (sites, level) => {
    const costs = await inTurns(
      ...onBothSides(sites, LIVING_ROOM, level, (visit) => frameCost(visit, SLOWDOWN)),
      1,
    );
    return [
      costRow(`script in a frame, p99, CPU slowed ${SLOWDOWN} times`, costs, 'p99Ms', atMostTimes(0.33)),
    ];
  });
