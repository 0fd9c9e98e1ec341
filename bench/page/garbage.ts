import type { Visit } from './headset-play';

interface Allocations {
  callFrame: { functionName: string; scriptId: string; url: string };
  selfSize: number;
  children: Allocations[];
}

const SAMPLING = {
  samplingInterval: 8192,
  includeObjectsCollectedByMajorGC: true,
  includeObjectsCollectedByMinorGC: true,
};

/** The emulator and the probe have no address. The engine's own functions, in script 0, count for their caller. */
function pageBytes({ callFrame, selfSize, children }: Allocations, isCalledByPage = false): number {
  if (callFrame.functionName === 'steer' && !callFrame.url) return 0;
  const isPage = callFrame.scriptId === '0' ? isCalledByPage : callFrame.url.startsWith('http');
  return children.reduce((sum, child) => sum + pageBytes(child, isPage), isPage ? selfSize : 0);
}

/** The kilobytes that the page allocates in a frame, on average over the whole level. */
export async function garbageKb(visit: Visit): Promise<number> {
  await visit.scan();
  const devtools = await visit.game.page.context().newCDPSession(visit.game.page);
  const { steps } = visit;
  await devtools.send('HeapProfiler.startSampling', SAMPLING);
  await visit.play(steps);
  const { profile } = await devtools.send('HeapProfiler.stopSampling');
  return pageBytes(profile.head) / steps / 1000;
}
