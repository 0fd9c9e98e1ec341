// What play costs in the emulated headset, beside a plain Babylon version of the same job.
import { inTurns } from './measure';
import { costRow, frameCost } from './page/frame-cost';
import { FIRST_LEVEL, LIVING_ROOM, onBothSides, rowsOfBothLevels } from './page/headset-play';
import { nextLevelMs } from './page/next-level';
import type { Sites } from './page/sites';
import { atMost, atMostTimes, type Row } from './report';

async function levelRows(sites: Sites, level: string): Promise<Row[]> {
  const waits = [];
  const costs = await inTurns(
    ...onBothSides(sites, LIVING_ROOM, level, async (visit) => {
      const cost = await frameCost(visit);
      if (visit.game.url === sites.ours.url && level === FIRST_LEVEL) waits.push(await nextLevelMs(visit));
      return cost;
    }),
  );
  const rows = [
    costRow('script in a frame, median', costs, 'medianMs'),
    costRow('script in a frame, p99', costs, 'p99Ms', atMostTimes(0.33)),
    costRow('longest task, scan to goal', costs, 'longestTaskMs', atMostTimes(0.05)),
    costRow('most draw calls, both eyes', costs, 'drawCalls', atMost(45, 'calls')),
  ];
  if (waits.length === 0) return rows;
  const [ours, baseline] = ['waitMs', 'fitMs'].map((part) => waits.map((each) => each[part]));
  const name = `the wait after "Next level", against its fit`;
  return [...rows, { name, unit: 'ms', ours, baseline, target: atMostTimes(0.1) }];
}

export default () => rowsOfBothLevels(levelRows);
