// The link between real pages in Chromium, through `roomhop serve` on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { secondsOf } from '../src/game/run';
import { Outbox } from '../src/link/transfer/outbox';
import { writeGlb } from '../src/room/formats/write-glb';
import { eventually, hangUp, linkTo } from '../test/link/devices';
import { launchBrowser } from '../test/support/browser';
import { installEmulator } from '../test/support/emulator';
import { Designer } from '../test/support/headset-designer';
import { linkHeadset, linkPhone, PHONE, showCode, writeDeskLevel } from '../test/support/linking';
import { sampleRoom } from '../test/support/samples';
import { openPage, type Site } from './page/sites';
import { atMostTimes, percentile, type Row } from './report';

const STEP_MS = 1000 * secondsOf(1);
const INPUTS = 300;
const EDITS = 8;

/** Notes how long after it was sent each of the phone's inputs reaches the game's script. */
const NOTE_DELAYS = `{
  globalThis.delaysMs = [];
  globalThis.WebSocket = class extends WebSocket {
    constructor(...values) {
      super(...values);
      this.addEventListener('message', ({ data }) => {
        const sentMs = /"sentMs":(\\d+)/.exec(data)?.[1];
        if (sentMs) delaysMs.push(Date.now() - sentMs);
      });
    }
  };
}`;

async function phoneRows(site: Site): Promise<Row[]> {
  const [game, phone] = [await openPage(site), await openPage(site, PHONE)];
  await game.page.addInitScript(NOTE_DELAYS);
  await game.goto('?room=office_small');
  await game.untilPhase('playing');
  await game.page.keyboard.press('Escape');
  await linkPhone(game, phone);
  const headset = linkTo(new URL(site.url).origin, 'headset');
  headset.join(await showCode(game));
  await game.click('Allow');
  const outbox = new Outbox(await eventually(() => headset.peers.value.find(({ isHere }) => isHere.value)));
  await game.page.getByText('Headset: linked').waitFor();
  await game.click('Back');
  await game.untilMenu('Resume');
  await game.click('Resume');

  const delayP95 = async () => {
    await game.page.evaluate('delaysMs = []');
    await game.until((_, count) => globalThis.delaysMs.length >= count, INPUTS);
    return percentile(await game.page.evaluate<number[]>('delaysMs'), 0.95);
  };
  const quiet = await delayP95();
  const glb = writeGlb(await sampleRoom('music_room'));
  let busy: number;
  const measured = delayP95().then((delay) => (busy = delay));
  while (busy === undefined) await outbox.send({ kind: 'room', id: 'den', name: 'Den', isToKeep: true }, glb);
  await measured;
  hangUp(headset);
  await Promise.all([game, phone].map(({ page }) => page.context().close()));
  const row = (name: string, ours: number) => ({ name, unit: 'ms', ours, baseline: STEP_MS });
  return [
    {
      ...row('phone input, p95, while rooms are sent, against one step', busy),
      target: atMostTimes(1),
    },
    row('  with nothing else being sent', quiet),
  ];
}

async function editRow(site: Site): Promise<Row> {
  const [desktop, headset] = [
    await openPage(site, { viewport: { width: 1280, height: 720 } }),
    await openPage(site),
  ];
  const xr = await installEmulator(headset.page, { room: 'living_room' });
  await Promise.all([desktop.goto(), headset.goto()]);
  await linkHeadset(desktop, headset);
  await headset.click('Play in your room');
  await headset.untilPhase('playing');
  await xr.press('Y');
  await new Designer(headset, xr, [0, 1.6, 0]).chooseInMenu('Send this room');
  await desktop.click('Edit in its room');
  await desktop.click('JSON');
  const delays = [];
  for (let coins = 1; coins <= EDITS; coins++) {
    const editedMs = await writeDeskLevel(desktop, coins);
    await headset.until(
      ({ editor, course }, wanted) =>
        editor && course.pieces.filter(({ kind }) => kind === 'coin').length === wanted,
      coins,
    );
    delays.push(Date.now() - editedMs);
  }
  const name = 'a desktop edit, proved and in the headset, median, against a second';
  return { name, unit: 'ms', ours: delays, baseline: 1000, target: atMostTimes(1) };
}

export default async function (): Promise<Row[]> {
  const server = spawn(process.execPath, ['dist/cli/roomhop.js', 'serve', '--port', '0', '--json']);
  const [browser, [welcome]] = await Promise.all([launchBrowser(), once(server.stdout, 'data')]);
  try {
    const site = { browser, url: JSON.parse(welcome).url };
    return [...(await phoneRows(site)), await editRow(site)];
  } finally {
    await browser.close();
    server.kill();
  }
}
