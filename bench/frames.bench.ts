// What play costs in the emulated headset, beside a plain Babylon version of the same job.
import { inTurns } from './measure';
import { frameCost, type FrameCost } from './page/frame-cost';
import { garbageKb } from './page/garbage';
import { BUSIEST_LEVEL, FIRST_LEVEL, onBothSides } from './page/headset-play';
import { nextLevelMs } from './page/next-level';
import { withSites, type Sites } from './page/sites';
import { atMost, atMostTimes, type Row, type Target } from './report';

const SETTING = { room: 'living_room' } as const;
const SLOWDOWN = 4;

async function levelRows(sites: Sites, level: string): Promise<Row[]> {
  const waits = [];
  const usual = await inTurns(
    ...onBothSides(sites, SETTING, level, async (visit) => {
      const cost = await frameCost(visit);
      if (visit.game.url === sites.ours.url && level === FIRST_LEVEL) waits.push(await nextLevelMs(visit));
      return cost;
    }),
  );
  // A slowed level takes minutes, and garbage hardly varies, so these are taken once.
  const slowed = await inTurns(
    ...onBothSides(sites, SETTING, level, (visit) => frameCost(visit, SLOWDOWN)),
    1,
  );
  const garbage = await inTurns(...onBothSides(sites, SETTING, level, garbageKb), 1);
  const row = (name: string, sides: FrameCost[][], cost: keyof FrameCost, target?: Target): Row => {
    const [ours, baseline] = sides.map((side) => side.map((each) => each[cost]));
    return { name, unit: cost === 'drawCalls' ? 'calls' : 'ms', ours, baseline, target };
  };
  const rows: Row[] = [
    row('script in a frame, median', usual, 'medianMs'),
    row('script in a frame, p99', usual, 'p99Ms', atMostTimes(0.33)),
    row(`the same, CPU slowed ${SLOWDOWN} times`, slowed, 'p99Ms', atMostTimes(0.33)),
    row('longest task, scan to goal', usual, 'longestTaskMs', atMostTimes(0.05)),
    row('most draw calls, both eyes', usual, 'drawCalls', atMost(45, 'calls')),
    {
      name: 'garbage in a frame',
      unit: 'kB',
      ours: garbage[0],
      baseline: garbage[1],
      target: atMost(20, 'kB'),
    },
  ];
  if (waits.length > 0) {
    const [ours, baseline] = ['waitMs', 'fitMs'].map((part) => waits.map((each) => each[part]));
    const name = `the wait after "Next level", against its fit`;
    rows.push({ name, unit: 'ms', ours, baseline, target: atMostTimes(0.1) });
  }
  return rows.map((each) => ({ ...each, name: `${level}: ${each.name}` }));
}

export default () =>
  withSites(async (sites) => [
    ...(await levelRows(sites, FIRST_LEVEL)),
    ...(await levelRows(sites, BUSIEST_LEVEL)),
  ]);
