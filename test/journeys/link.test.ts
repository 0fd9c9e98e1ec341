import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { startServer, type RunningServer } from '../../src/cli/server/server';
import { distance, flatDistance, type Vec3 } from '../../src/math/vector';
import { writeObj } from '../../src/room/formats/write-obj';
import { installEmulator } from '../support/emulator';
import { fingersOn } from '../support/fingers';
import { SITE, useGame } from '../support/game';
import { Designer } from '../support/headset-designer';
import { linkHeadset, linkPhone, PHONE, writeDeskLevel } from '../support/linking';
import { boxRoom } from '../support/shapes';

const HEAD: Vec3 = [0, 1.6, 0];
const openGame = useGame();
let server: RunningServer;
let url: string;

beforeAll(async () => {
  server = await startServer({ site: SITE, ports: [0] });
  url = `http://localhost:${server.address.port}/`;
});
afterAll(() => server.close());

test('a headset sends its room to a desktop, is watched from there, and plays what is edited there', async () => {
  const [headset, desktop] = [
    await openGame({ url }),
    await openGame({ url, viewport: { width: 1280, height: 720 } }),
  ];
  const xr = await installEmulator(headset.page, { room: 'office_small' });
  const player = new Designer(headset, xr, HEAD);
  await Promise.all([headset.gotoTitle(), desktop.gotoTitle()]);
  await linkHeadset(desktop, headset);
  expect(await desktop.accessibilityFaults()).toEqual([]);
  await headset.click('Play in your room');
  const { room, floorY } = await headset.untilPhase('playing');
  await xr.press('Y');
  await player.chooseInMenu('Send this room');
  await desktop.untilMenu('Edit in its room');
  await xr.press('B');

  await desktop.click('Watch the headset');
  const watch = desktop.page.getByRole('region', { name: 'The headset' });
  await watch.getByText('Playing: First steps').waitFor();
  await watch.locator('figure', { hasText: /Draw calls\s*[1-9]/ }).waitFor();
  await desktop.click('Stop');

  await desktop.click('Link a device');
  await desktop.click('Edit in its room');
  const editing = await desktop.untilPhase('editing');
  expect([editing.room, editing.floorY]).toEqual([room, expect.closeTo(floorY, 3)]);
  await desktop.click('JSON');
  await writeDeskLevel(desktop, 4);
  const { course } = await desktop.until(({ editor }) => editor.status === 'proved');
  const shown = await headset.until(({ editor }) => editor?.status === 'proved');
  expect(shown.course.pieces).toHaveLength(course.pieces.length);

  await player.chooseInMenu('Play');
  const goalOf = ({ pieces }) => pieces.find(({ kind }) => kind === 'goal').center;
  expect(distance(goalOf((await headset.untilPhase('playing')).course), goalOf(course))).toBeLessThan(0.02);
  await headset.playProof('controllers');
  expect((await headset.untilPhase('finished')).play.coins).toBe(4);
});

test('a phone steers and jumps, aims and edits as a wand, outlasts a restart of the server, and pauses the game when lost', async () => {
  const [game, phone] = [
    await openGame({ url, viewport: { width: 1280, height: 720 } }),
    await openGame({ url, ...PHONE }),
  ];
  await game.goto('?room=office_small');
  const { hero } = await game.untilPhase('playing');
  await game.page.keyboard.press('Escape');
  await linkPhone(game, phone);
  await game.click('Resume');
  expect(await phone.accessibilityFaults()).toEqual([]);

  await phone.page.evaluate('globalThis.buzzes = 0; navigator.vibrate = () => ++buzzes');
  const { touch, middleOf } = await fingersOn(phone.page);
  const stick = await middleOf('.touch-stick');
  await touch('touchStart', stick);
  await touch('touchMove', { ...stick, x: stick.x + 60 });
  await game.until(
    (state, from) => Math.hypot(state.hero.feet[0] - from[0], state.hero.feet[2] - from[2]) > 0.1,
    hero.feet,
  );
  await touch('touchEnd');
  await touch('touchStart', await middleOf('[aria-label=Jump]'));
  await game.until((state) => !state.hero.grounded);
  await touch('touchEnd');
  await phone.page.waitForFunction(() => globalThis.buzzes > 0);

  const point = (alpha: number) =>
    phone.page.evaluate(
      `dispatchEvent(new DeviceOrientationEvent('deviceorientation', { alpha: ${alpha}, beta: 0 }))`,
    );
  const untilCrossAt = (percent: number) =>
    game.page.locator(`.wand-cross[style*="left: ${percent}%"]`).waitFor();
  await point(100);
  await phone.button('Wand').tap();
  await untilCrossAt(50);
  await point(111);
  await untilCrossAt(25);
  await touch('touchStart', await middleOf('[aria-label=Fire]'));
  await game.until((state) => state.play.shots > 0);
  await touch('touchEnd');
  await phone.button('Recentre').tap();
  await untilCrossAt(50);
  await phone.button('Pad').tap();

  await touch('touchStart', stick);
  await touch('touchMove', { ...stick, x: stick.x - 60 });
  await server.close();
  await game.untilPhase('paused');
  await phone.page.getByText('Desktop: reconnecting…').waitFor();
  await touch('touchEnd');
  server = await startServer({ site: SITE, ports: [server.address.port] });
  await phone.page.getByText('Desktop: linked').waitFor();
  await touch('touchStart', await middleOf('[aria-label=Jump]'));
  const { play } = await game.untilPhase('playing');
  await touch('touchEnd');
  const resting = await game.until(
    (state, step) => state.play.step > step + 90 && state.hero.grounded,
    play.step,
  );
  await game.frames(10);
  expect(flatDistance((await game.state()).hero.feet, resting.hero.feet)).toBeLessThan(0.001);

  await game.page.keyboard.press('Escape');
  await game.click('Edit level');
  await game.click('New');
  await game.page.getByRole('button', { name: 'An empty level' }).click();
  await game.until((state) => state.editor?.status === 'empty');
  await game.click('Goal');
  const { editor } = await game.state();
  await phone.button('Wand').tap();
  await game.until((state) => state.editor.ghost);
  await point(105);
  await game.until((state) => state.editor.ghost?.ok);
  await touch('touchStart', await middleOf('[aria-label=Fire]'));
  await game.until((state, before) => state.editor.text !== before, editor.text);
  await touch('touchEnd');

  // A browser logs each try to reach a server that is away.
  for (const { faults } of [game, phone])
    faults.splice(0, Infinity, ...faults.filter((fault) => !fault.includes('ERR_CONNECTION_')));
});

test('a phone tags a saved room with its rough location, which no exported file holds', async () => {
  const geolocation = { latitude: 48.858372, longitude: 2.294481 };
  const [game, phone] = [
    await openGame({ url }),
    await openGame({ url, ...PHONE, geolocation, permissions: ['geolocation'] }),
  ];
  await game.gotoTitle();
  await game.page.setInputFiles('input[type=file]', {
    name: 'den.obj',
    mimeType: '',
    buffer: Buffer.from(writeObj(boxRoom(4, 3.5))),
  });
  await game.untilPhase('playing');
  await game.page.keyboard.press('Escape');
  await linkPhone(game, phone);
  const sent = [];
  const devtools = await game.page.context().newCDPSession(game.page);
  await devtools
    .on('Network.webSocketFrameReceived', ({ response }) => sent.push(response.payloadData))
    .send('Network.enable');
  await phone.button('Rooms').tap();
  await phone.button('Pin it here').tap();
  await phone.button('Remove pin').waitFor();
  expect(sent.join()).toContain('"location":{"latitude":48.86,"longitude":2.29}');

  await game.click('Quit');
  await game.click('My rooms');
  for (const button of ['Export', 'Export a backup'])
    expect((await game.download(button)).buffer.toString('latin1')).not.toMatch(/latitude|48\.86/);
});
