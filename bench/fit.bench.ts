// From a room to a proved course, for every level of the campaign, against building one mesh shape of that room.
import { readFileSync } from 'node:fs';
import { CAMPAIGN } from '../src/level/campaign';
import { buildPage, launchBrowser, serveFolder } from '../test/support/browser';
import { havok } from '../test/support/havok';
import { samplePath } from '../test/support/samples';
import { timeBothSides } from './fit/contest';
import { REPEATS } from './measure';
import { atMostTimes, type Row } from './report';

const ROOM = 'music_room';

type Times = Awaited<ReturnType<typeof timeBothSides>>;

async function rowsIn(engine: string, time: (levelText: string) => Promise<Times>): Promise<Row[]> {
  const timeLevel = async (name: string) => ({
    name,
    ...(await time(readFileSync(`levels/${name}.json`, 'utf8'))),
  });
  const cold = [await timeLevel(CAMPAIGN[0])];
  const times = [];
  for (const name of CAMPAIGN) times.push(await timeLevel(name));
  const slowest = [times.reduce((most, each) => (each.total > most.total ? each : most))];
  while (slowest.length < REPEATS) slowest.push(await timeLevel(slowest[0].name));
  const row = (name: string, part: keyof Times, of = times): Row => ({
    name: `${engine}: ${name}`,
    unit: 'ms',
    ours: of.map((each) => each[part]),
    baseline: times.map((each) => each.baseline),
  });
  return [
    { ...row(`survey, colliders, fit and proof in ${ROOM}, median level`, 'total'), target: atMostTimes(3) },
    row('of which the survey', 'survey'),
    row('of which cutting the colliders', 'colliders'),
    row('of which fit and proof', 'fit'),
    { ...row(`the slowest level, ${slowest[0].name}`, 'total', slowest), target: atMostTimes(5) },
    row(`${CAMPAIGN[0]}, before any code has been compiled`, 'total', cold),
  ];
}

/** The code is built as the site's is, and run by the browser, which is how a player meets it. */
async function browserRows(): Promise<Row[]> {
  const host = await serveFolder(await buildPage('bench/fit/page.ts', 'production'));
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(host.url);
    return await rowsIn('Chromium', (text) => page.evaluate(`timeLevel(...${JSON.stringify([ROOM, text])})`));
  } finally {
    await Promise.all([browser.close(), host.close()]);
  }
}

const nodeRows = () =>
  rowsIn('Node', (text) => timeBothSides(havok, readFileSync(samplePath(ROOM), 'utf8'), text));

export default async () => [...(await browserRows()), ...(await nodeRows())];
