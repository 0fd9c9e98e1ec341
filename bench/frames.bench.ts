// What a frame of play costs in the emulated headset, beside a plain Babylon version of the same job.
import { inTurns } from './measure';
import { frameCost } from './page/frame-cost';
import { garbageKb } from './page/garbage';
import { BUSIEST_LEVEL, FIRST_LEVEL, onBothSides } from './page/headset-play';
import { withSites, type Sites } from './page/sites';
import { atMost, atMostTimes, type Row, type Target } from './report';

const SETTING = { room: 'living_room' } as const;
const SLOWDOWN = 4;

async function levelRows(sites: Sites, level: string): Promise<Row[]> {
  const measure = <Cost>(cost: Parameters<typeof onBothSides<Cost>>[3]) =>
    inTurns(...onBothSides(sites, SETTING, level, cost));
  const usual = await measure((visit) => frameCost(visit));
  const slowed = await measure((visit) => frameCost(visit, SLOWDOWN));
  const garbage = await measure(garbageKb);
  const row = (name: string, sides: typeof usual, cost: keyof (typeof usual)[0][0], target?: Target): Row => {
    const [ours, baseline] = sides.map((side) => side.map((each) => each[cost]));
    return { name: `${level}: ${name}`, unit: cost === 'drawCalls' ? 'calls' : 'ms', ours, baseline, target };
  };
  return [
    row('script in a frame, median', usual, 'medianMs'),
    row('script in a frame, p99', usual, 'p99Ms', atMostTimes(0.33)),
    row(`the same, CPU slowed ${SLOWDOWN} times`, slowed, 'p99Ms', atMostTimes(0.33)),
    row('longest task, scan to goal', usual, 'longestTaskMs', atMostTimes(0.05)),
    row('most draw calls, both eyes', usual, 'drawCalls', atMost(45, 'calls')),
    {
      name: `${level}: garbage in a frame`,
      unit: 'kB',
      ours: garbage[0],
      baseline: garbage[1],
      target: atMost(20, 'kB'),
    },
  ];
}

export default () =>
  withSites(async (sites) => [
    ...(await levelRows(sites, FIRST_LEVEL)),
    ...(await levelRows(sites, BUSIEST_LEVEL)),
  ]);
