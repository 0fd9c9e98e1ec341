import { expect, test } from '@jest/globals';
import { actionsDuring, framesDuring, lastFrame, useDevicesPage } from '../support/devices-page';
import { near } from '../support/near';

const { open, reuse, openHeadset } = useDevicesPage();

test('the controllers can play everything', async () => {
  const { page, xr } = await openHeadset({ room: null });
  await xr.setStick('left', 0, 1);
  expect((await lastFrame(page)).move).toEqual([0, 1]);
  await xr.setStick('left', 0, 0);
  const buttons = {
    A: ['jump', 'confirm'],
    B: ['crouch', 'back'],
    X: ['roomStyle'],
    Y: ['pause'],
    rightStick: ['showMe'],
    rightTrigger: ['fire'],
  };
  for (const [button, actions] of Object.entries(buttons)) {
    expect(await actionsDuring(page, () => xr.press(button as keyof typeof buttons))).toEqual(actions);
  }

  await page.evaluate('app.controls.inMenu = true; app.controls.rumble(0.5, 40)');
  expect((await xr.log()).pulses).toBe(2);
  await xr.setHand('right', [0.2, 1, 0], [1.2, 1, 0]);
  await xr.setButton('rightGrip', true);
  const frames = await framesDuring(page, async () => {
    await xr.setStick('right', 0, -1);
    await xr.setButton('rightTrigger', true);
  });
  expect(frames.find((frame) => frame.menu).menu).toBe('down');
  const pointers = frames.map((frame) => frame.pointers.find(({ hand }) => hand === 'right'));
  expect(pointers.filter((pointer) => pointer.justSelected)).toHaveLength(1);
  expect(pointers.at(-1)).toMatchObject({
    ray: { origin: near([0.2, 1, 0]), direction: near([1, 0, 0]) },
    selecting: true,
    squeezing: true,
  });
});

test('the stick is held, the system menu opens, and the controllers return in another order', async () => {
  const { page, xr } = await openHeadset({ room: null });
  await xr.setStick('left', 1, 0);
  await xr.setButton('rightTrigger', true);
  await xr.setVisibility('visible-blurred');
  expect(await page.evaluate('app.interruptions')).toEqual(['system-menu']);
  expect(await lastFrame(page)).toMatchObject({ move: [0, 0], fire: false, pointers: [] });

  await page.evaluate(() => {
    const { controllers } = globalThis.emulator.device;
    const { left } = controllers;
    delete controllers.left;
    controllers.left = left;
  });
  await xr.setButton('rightTrigger', false);
  await xr.setVisibility('visible');
  const frame = await lastFrame(page);
  expect(frame.pointers.map(({ hand }) => hand)).toEqual(['right', 'left']);
  expect(frame).toMatchObject({ move: [1, 0], fire: false });
  expect(await actionsDuring(page, () => xr.press('A'))).toContain('jump');
});

test('hands alone steer, jump, crouch, fire and pause', async () => {
  const { page, xr } = await openHeadset({ room: null });
  await xr.use('hands');
  await xr.setHead([0, 1.6, 0], 90, -50);
  await xr.setHand('left', [-0.3, 1.2, 0.2]);
  expect(await actionsDuring(page, () => xr.setPinch('left', true))).toEqual([]);
  expect((await lastFrame(page)).move).toEqual([0, 0]);
  await xr.setHand('left', [-0.4, 1.2, 0.2]);
  expect((await lastFrame(page)).move).toEqual(near([0, 1], 1));
  expect(await actionsDuring(page, () => xr.pinch('right'))).toEqual(['jump']);

  await xr.setHand('left', [-0.4, 1.1, 0.2]);
  expect((await lastFrame(page)).crouch).toBe(true);
  await xr.setPinch('left', false);
  expect(await lastFrame(page)).toMatchObject({ move: [0, 0], crouch: false });

  await xr.setHand('right', [0, 1, 0], [0, 0, -1]);
  await xr.setHandShape('right', 'point');
  await page.waitForFunction('app.frames.at(-1).fire');
  expect((await lastFrame(page)).aim).toMatchObject({ ray: { direction: near([0, -0.707, -0.707]) } });
  await xr.setHandShape('right', 'default');
  expect((await lastFrame(page)).fire).toBe(false);

  await xr.setHand('left', [-0.05, 1, 0]);
  await xr.setPinch('left', true);
  await xr.setPinch('right', true);
  await page.waitForFunction('app.frames.some((frame) => frame.pause)');
  expect(await page.evaluate(`app.controls.promptFor('jump')`)).toBe('Pinch your right hand');
});

test('keys play, but never while typing, and a menu’s buttons keep their own', async () => {
  const { page } = await reuse();
  const { keyboard } = page;
  await page.focus('#other');
  expect(await actionsDuring(page, () => keyboard.press('Space'))).toEqual(['jump']);
  expect(await actionsDuring(page, () => keyboard.press('c'))).toEqual(['crouch']);
  expect(await actionsDuring(page, () => keyboard.press('Escape'))).toEqual(['pause', 'back']);
  await keyboard.down('w');
  await keyboard.down('ArrowRight');
  expect((await lastFrame(page)).move).toEqual(near([0.707, 0.707]));
  await page.evaluate(`dispatchEvent(new Event('blur'))`);
  expect((await lastFrame(page)).move).toEqual([0, 0]);

  await page.focus('input');
  expect(await actionsDuring(page, () => keyboard.type('c f p'))).toEqual([]);
  expect(await page.inputValue('input')).toBe('c f p');

  await page.focus('#other');
  await page.evaluate('app.controls.inMenu = true');
  expect(await actionsDuring(page, () => keyboard.press('Space'))).toEqual([]);
  expect(await page.evaluate('app.clicks')).toBe(1);

  await page.evaluate(`void app.controls.rebind('jump', 'keyboard')`);
  expect(await actionsDuring(page, () => keyboard.press('p'))).toEqual([]);
  await page.evaluate('app.controls.inMenu = false');
  expect(await actionsDuring(page, () => keyboard.press('p'))).toEqual(['jump']);
  expect(await page.evaluate(`app.controls.promptFor('jump')`)).toBe('P');
});

test('a drag of the mouse looks, the wheel zooms, and only a click fires', async () => {
  const { page } = await reuse();
  const { mouse } = page;
  const dragged = await framesDuring(page, async () => {
    await mouse.move(100, 120);
    await mouse.down();
    await mouse.move(200, 120, { steps: 4 });
    await mouse.up();
    await mouse.wheel(0, 200);
  });
  expect(dragged.reduce((sum, frame) => sum + frame.look[0], 0)).toBeCloseTo(28);
  expect(dragged.some((frame) => frame.fire)).toBe(false);
  await page.waitForFunction('app.frames.some((frame) => frame.zoom === 2)');
  const clicked = await framesDuring(page, () => mouse.click(80, 90));
  expect(clicked.filter((frame) => frame.fire)).toMatchObject([{ aim: { screen: [0.25, 0.5] } }]);
  expect(await page.locator('.touch-controls').isVisible()).toBe(false);
});

test('three fingers steer, jump and look at once, and left-handed play mirrors the screen', async () => {
  const page = await open({ viewport: { width: 640, height: 320 }, hasTouch: true, isMobile: true });
  const screen = await page.context().newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...points: number[][]) =>
    screen.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([x, y], id) => ({ x, y, id })),
    });
  const jumpButton = page.getByRole('button', { name: 'Jump' });
  const box = await jumpButton.boundingBox();
  const jump = [box.x + box.width / 2, box.y + box.height / 2];

  const frames = await framesDuring(page, async () => {
    await touch('touchStart', [100, 240], jump, [360, 100]);
    await touch('touchMove', [100, 150], jump, [310, 100]);
  });
  expect(frames.at(-1)).toMatchObject({ move: [0, 1], jump: true });
  expect(frames.reduce((sum, frame) => sum + frame.look[0], 0)).toBeCloseTo(-14);
  await touch('touchEnd');
  expect(await lastFrame(page)).toMatchObject({ move: [0, 0], jump: false });
  expect(await actionsDuring(page, () => page.getByRole('button', { name: 'Pause' }).tap())).toEqual([
    'pause',
  ]);
  expect(await page.evaluate('app.controls.activeDevice')).toBe('touch');

  await framesDuring(page, () => page.evaluate('app.controls.configure({ leftHanded: true })'));
  expect((await jumpButton.boundingBox()).x).toBeCloseTo(640 - box.x - box.width);
  await framesDuring(page, () => page.evaluate('app.controls.inMenu = true'));
  expect(await jumpButton.isVisible()).toBe(false);
});
