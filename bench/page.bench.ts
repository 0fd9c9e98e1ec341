// The real page beside a plain Babylon version of its main job, both in Chromium.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { CAMPAIGN } from '../src/level/campaign';
import { buildPage, launchBrowser, serveFolder } from '../test/support/browser';
import type { GamePage } from '../test/support/game-page';
import { openInEmulator, openPage, playBaseline, playRoomhop, type Site } from './page/headset-play';
import { measureMemory } from './page/memory';
import type { Row } from './report';

const ROOM = 'living_room';
/** The campaign builds up to a level with every kind of piece. */
const BUSIEST_LEVEL = CAMPAIGN.at(-1);
/** Compiled code and the engine's own caches settle within this. */
const HEAP_NOISE_MB = 1;

type Hosted = Site & { folder: string };

/** Every file that the page and its workers fetch, gzipped, in megabytes. */
async function megabytesUntil(site: Hosted, load: (game: GamePage) => Promise<unknown>) {
  const game = await openPage(site);
  const files = new Set<string>();
  game.page.context().on('request', (request) => files.add(new URL(request.url()).pathname));
  await load(game);
  await game.page.context().close();
  const sizeOf = (file: string) =>
    gzipSync(readFileSync(path.join(site.folder, file === '/' ? 'index.html' : file)), { level: 9 }).length;
  return [...files].filter((file) => file.startsWith('/')).reduce((sum, file) => sum + sizeOf(file), 0) / 1e6;
}

async function byteRow(ourSite: Hosted, plainSite: Hosted): Promise<Row> {
  const ours = await megabytesUntil(ourSite, (game) =>
    game.goto(`?room=${ROOM}`).then(() => game.untilPhase('playing')),
  );
  const baseline = await megabytesUntil(plainSite, async (game) => {
    await game.goto();
    await game.page.evaluate(`baseline.openSample('${ROOM}')`);
    await game.frames(5);
  });
  const met = ours <= 2 && ours <= 0.6 * baseline;
  return {
    name: 'compressed bytes until the hero can move',
    unit: 'MB',
    ours,
    baseline,
    target: 'at most 2.0 MB and 0.6',
    met,
  };
}

async function frameRows(ourSite: Site, plainSite: Site, slowdown: number): Promise<Row[]> {
  const ours = await playRoomhop(ourSite, ROOM, slowdown);
  const plain = await playBaseline(plainSite, ROOM, slowdown, ours.run);
  const row = (name: string, cost: 'longestTaskMs' | 'scriptP99Ms', most: number): Row => ({
    name: slowdown > 1 ? `${name}, CPU slowed ${slowdown} times` : name,
    unit: 'ms',
    ours: ours[cost],
    baseline: plain[cost],
    target: `at most ${most}`,
    met: ours[cost] <= most * plain[cost],
  });
  return [
    row('longest task, scan to goal', 'longestTaskMs', 1 / 20),
    row('script in a frame, p99', 'scriptP99Ms', 1),
  ];
}

async function drawCallRow(ourSite: Site, plainSite: Site): Promise<Row> {
  const { game } = await openInEmulator(ourSite, ROOM, `?level=${BUSIEST_LEVEL}`);
  await game.click('Play in your room');
  await game.untilPhase('playing');
  const { proof } = await game.runs();
  await game.playProof('controllers');
  await game.untilMenu('Next level');
  const ours = await game.page.evaluate<number>('probe.drawCalls');
  await game.page.context().close();
  const { drawCalls: baseline } = await playBaseline(plainSite, ROOM, 1, {
    ...proof,
    inputs: [[10, 0, 0, 0]],
  });
  return {
    name: `most draw calls in ${BUSIEST_LEVEL}, both eyes`,
    unit: 'calls',
    ours,
    baseline,
    target: 'at most 60 calls',
    met: ours <= 60,
  };
}

async function memoryRow(ourSite: Site): Promise<Row> {
  const { before, after } = await measureMemory(ourSite);
  const name = 'heap after 50 changes of level and room, against before';
  return {
    name,
    unit: 'MB',
    ours: after,
    baseline: before,
    target: `no growth (within ${HEAP_NOISE_MB} MB)`,
    met: after - before <= HEAP_NOISE_MB,
  };
}

export default async function (): Promise<Row[]> {
  execSync('npm run --silent build', { stdio: 'inherit' });
  const folders = ['dist/site', await buildPage('bench/page/baseline.ts', 'production')];
  const [browser, hosts] = await Promise.all([launchBrowser(), Promise.all(folders.map(serveFolder))]);
  const [ours, plain] = hosts.map(({ url }, index) => ({ browser, url, folder: folders[index] }));
  try {
    return [
      await byteRow(ours, plain),
      ...(await frameRows(ours, plain, 1)),
      ...(await frameRows(ours, plain, 4)),
      await drawCallRow(ours, plain),
      await memoryRow(ours),
    ];
  } finally {
    await Promise.all([browser.close(), ...hosts.map(({ close }) => close())]);
  }
}
