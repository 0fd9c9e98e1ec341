import type { Browser, BrowserContextOptions } from 'playwright-core';
import type { Run } from '../../src/game/run';
import type { SampleName } from '../../src/room/samples';
import { installEmulator } from '../../test/support/emulator';
import { GamePage } from '../../test/support/game-page';
import { percentile } from '../report';

export interface Site {
  browser: Browser;
  url: string;
}

export interface HeadsetCost {
  longestTaskMs: number;
  scriptP99Ms: number;
  drawCalls: number;
}

export async function openPage({ browser, url }: Site, options: BrowserContextOptions = {}) {
  return GamePage.open(
    await browser.newContext({ viewport: { width: 640, height: 400 }, serviceWorkers: 'block', ...options }),
    url,
  );
}

export async function openInEmulator(site: Site, room: SampleName, query = '') {
  const game = await openPage(site);
  const xr = await installEmulator(game.page, { room, stereo: true });
  await game.page.addInitScript({ path: 'bench/page/probe-page.js' });
  await game.goto(query);
  return { game, xr };
}

function longestTaskMs(trace: Buffer) {
  const { traceEvents } = JSON.parse(trace.toString());
  const start = traceEvents.find(({ name }) => name === 'scan-start');
  const tasks = traceEvents.filter(
    ({ name, pid, tid, ts, dur }) =>
      name.endsWith('RunTask') && pid === start.pid && tid === start.tid && ts + dur >= start.ts,
  );
  return tasks.reduce((longest, { dur }) => Math.max(longest, dur), 0) / 1000;
}

/** `scan` leads up to a hero that can move, and `play` from there to the end of the level. */
async function measure(
  site: Site,
  game: GamePage,
  slowdown: number,
  scan: () => Promise<unknown>,
  play: () => Promise<unknown>,
): Promise<HeadsetCost> {
  const devtools = await game.page.context().newCDPSession(game.page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  await site.browser.startTracing(game.page, { categories: ['toplevel', 'blink.user_timing'] });
  await scan();
  await game.page.evaluate('probe.scriptMs = []');
  await play();
  const { scriptMs, drawCalls } = await game.page.evaluate<{ scriptMs: number[]; drawCalls: number }>(
    'probe',
  );
  const cost = {
    longestTaskMs: longestTaskMs(await site.browser.stopTracing()),
    scriptP99Ms: percentile(scriptMs, 0.99),
    drawCalls,
  };
  await game.page.context().close();
  if (game.faults.length > 0) throw new Error(game.faults.join('\n'));
  return cost;
}

/** Plays first-steps, one step a frame, and gives the run for the baseline to play. */
export async function playRoomhop(site: Site, room: SampleName, slowdown: number) {
  const { game } = await openInEmulator(site, room);
  await game.until((state) => state.frame.triangles > 50_000);
  await game.page.evaluate('pilot.mostStepsAFrame = 1');
  let run: Run;
  const scan = async () => {
    await game.click('Play in your room');
    await game.untilPhase('playing');
    run = (await game.runs()).proof;
  };
  const play = () => game.playProof('controllers').then(() => game.untilMenu('Next level'));
  return { ...(await measure(site, game, slowdown, scan, play)), run };
}

export async function playBaseline(site: Site, room: SampleName, slowdown: number, run: Run) {
  const { game } = await openInEmulator(site, room);
  const scan = () => game.page.evaluate('baseline.scanRoom()');
  return measure(site, game, slowdown, scan, () =>
    game.page.evaluate(`baseline.play(${JSON.stringify(run)})`),
  );
}
