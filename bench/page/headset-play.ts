// One level in the emulated headset, on either side, in two parts that can be measured apart.
import type { BrowserContextOptions } from 'playwright-core';
import type { Course } from '../../src/game/course';
import type { Run } from '../../src/game/run';
import { CAMPAIGN } from '../../src/level/campaign';
import type { SampleName } from '../../src/room/samples';
import { installEmulator, type Emulator } from '../../test/support/emulator';
import type { GamePage } from '../../test/support/game-page';
import type { Row } from '../report';
import { openPage, withSites, type Site, type Sites } from './sites';

export const FIRST_LEVEL = CAMPAIGN[0];
/** It has the most kinds of piece, and the most acts. */
const BUSIEST_LEVEL = 'grand-tour';

export interface Setting {
  room: SampleName;
  /** A capture's text, to take the place of the sample's. */
  capture?: string;
  viewport?: BrowserContextOptions['viewport'];
}

export const LIVING_ROOM: Setting = { room: 'living_room' };

export interface Visit {
  game: GamePage;
  xr: Emulator;
  /** From the click that enters the headset to a hero that can move. */
  scan(): Promise<void>;
  /** Plays the proof to its goal, or for so many steps. */
  play(steps?: number): Promise<void>;
  /** These are known after the scan. The course is in the headset's coordinates. */
  proof?: Run;
  course?: Course;
  steps?: number;
  /** When play began, by `Date.now`. */
  playedAtMs?: number;
  close(): Promise<void>;
}

const stepsOf = ({ inputs }: Run, count: number) =>
  inputs.flatMap(([steps, ...held]) => Array(steps).fill(held)).slice(0, count);

async function openInEmulator(site: Site, { room, capture, viewport }: Setting, query = '') {
  const game = await openPage(site, viewport && { viewport });
  const xr = await installEmulator(game.page, { room, stereo: true });
  await game.page.addInitScript({ path: 'bench/page/probe-page.js' });
  await game.goto(query);
  if (capture) await game.page.evaluate((text) => globalThis.emulator.setRoom(text), capture);
  const fly = ({ proof, course }: Visit, steps: number, yaw: number) =>
    game.page.evaluate<void>(`probe.fly(...${JSON.stringify([stepsOf(proof, steps), course.acts, yaw])})`);
  const close = async () => {
    await game.page.context().close();
    if (game.faults.length > 0) throw new Error(game.faults.join('\n'));
  };
  return { game, xr, fly, close };
}

export async function visitRoomhop(site: Site, setting: Setting, level: string): Promise<Visit> {
  const { game, xr, fly, close } = await openInEmulator(site, setting, `?level=${level}`);
  // The title's demo is on show before a player has read the page.
  await game.until((state) => state.frame.triangles > 15_000);
  let yaw: number;
  const visit: Visit = {
    game,
    xr,
    close,
    async scan() {
      await game.click('Play in your room');
      const { course, play } = await game.untilPhase('playing');
      const proof = await game.page.evaluate<Run>('probe.proof()');
      Object.assign(visit, { proof, course, steps: stepsOf(proof, Infinity).length });
      // A run is in the room's coordinates, which a headset may have turned.
      yaw = play.viewYaw - (course.pieces[0].yaw - proof.course.pieces[0].yaw);
    },
    async play(steps = Infinity) {
      visit.playedAtMs = Date.now();
      await fly(visit, steps, yaw);
      if (steps === Infinity) await game.untilMenu('Next level');
    },
  };
  return visit;
}

/** The baseline is given the course that we played, the steps at which its acts began, and the same stick and buttons. */
export async function visitBaseline(
  site: Site,
  setting: Setting,
  played: Visit,
  actSteps: number[],
): Promise<Visit> {
  const { game, xr, fly, close } = await openInEmulator(site, setting);
  await game.page.evaluate(`probe.actSteps = ${JSON.stringify(actSteps)}, baseline.ready`);
  return {
    ...played,
    game,
    xr,
    close,
    scan: () =>
      game.page.evaluate(`baseline.scanRoom(${JSON.stringify(played.course)}, ${JSON.stringify(actSteps)})`),
    play: (steps = Infinity) => fly(played, steps, 0),
  };
}

/** Two functions that take the same measure of a level: in Roomhop, and then in the baseline. */
export function onBothSides<Cost>(
  sites: Sites,
  setting: Setting,
  level: string,
  measure: (visit: Visit) => Promise<Cost>,
): [() => Promise<Cost>, () => Promise<Cost>] {
  let played: Visit;
  let actSteps: number[];
  return [
    async () => {
      played = await visitRoomhop(sites.ours, setting, level);
      const cost = await measure(played);
      actSteps = await played.game.page.evaluate('probe.actSteps');
      await played.close();
      return cost;
    },
    async () => {
      const visit = await visitBaseline(sites.baseline, setting, played, actSteps);
      return measure(visit).finally(visit.close);
    },
  ];
}

/** Takes the same rows for the first level and for the busiest, or for the levels that are asked for. */
export const rowsOfBothLevels = (rowsOf: (sites: Sites, level: string) => Promise<Row[]>): Promise<Row[]> =>
  withSites(async (sites) => {
    const rows: Row[] = [];
    for (const level of process.env.ROOMHOP_BENCH_LEVELS?.split(',') ?? [FIRST_LEVEL, BUSIEST_LEVEL])
      for (const row of await rowsOf(sites, level)) rows.push({ ...row, name: `${level}: ${row.name}` });
    return rows;
  });
