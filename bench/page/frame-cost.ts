import { percentile, type Row, type Target } from '../report';
import type { Visit } from './headset-play';
import { tasksIn, TRACE_CATEGORIES } from './trace';

export interface FrameCost {
  longestTaskMs: number;
  medianMs: number;
  p99Ms: number;
  drawCalls: number;
  triangles: number;
}

/** Traces a visit from its scan to its goal. The CPU is slowed for play only, or a run would take minutes. */
export async function frameCost(visit: Visit, slowdown = 1): Promise<FrameCost> {
  const { page } = visit.game;
  const [browser, devtools] = [page.context().browser(), await page.context().newCDPSession(page)];
  await browser.startTracing(page, { categories: TRACE_CATEGORIES });
  await visit.scan();
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  await visit.play();
  const tasks = tasksIn(await browser.stopTracing());
  const most = await page.evaluate<{ drawCalls: number; triangles: number }>('probe.most');
  const frames = tasks.filter(({ isFrame }) => isFrame).map(({ ms }) => ms);
  return {
    longestTaskMs: tasks.reduce((longest, { ms }) => Math.max(longest, ms), 0),
    medianMs: percentile(frames, 0.5),
    p99Ms: percentile(frames, 0.99),
    ...most,
  };
}

/** `sides` has our costs and then the baseline's, one for each repeat. */
export function costRow(name: string, sides: FrameCost[][], cost: keyof FrameCost, target?: Target): Row {
  const [ours, baseline] = sides.map((side) => side.map((each) => each[cost]));
  return { name, unit: cost.endsWith('Ms') ? 'ms' : '', ours, baseline, target };
}
