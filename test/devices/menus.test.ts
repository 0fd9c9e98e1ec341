import { expect, test } from '@jest/globals';
import { distance } from '../../src/math/vector';
import { fingersOn } from '../support/fingers';
import { PROFILES } from '../support/strict/profiles';
import { choose, enter, PHONE_HEIGHT, useDevices } from './device';

const { open, play } = useDevices();

test('a phone with only planes and no overlay: taps work its menus, steer and jump, and lifting a finger pauses nothing', async () => {
  const features = PROFILES['Android phone'].features.filter((name) => !/overlay|depth|hit|light/.test(name));
  const device = await open('Android phone', { changes: { features } });
  const { game, xr } = device;
  const { touch } = await fingersOn(game.page);
  const tap = async (x: number, y: number) => (
    await touch('touchStart', { x, y }),
    await touch('touchEnd'),
    xr.frames(3)
  );
  await enter(device);
  for (let yaw = 0; yaw < 360; yaw += 30)
    for (const pitch of [-65, -45, -20]) await xr.setHead(PHONE_HEIGHT, yaw, pitch);
  await xr.setHead(PHONE_HEIGHT);
  const { hero } = await game.untilPhase('playing');

  await touch('touchStart', { x: 90, y: 450 });
  await xr.frames(2);
  await touch('touchMove', { x: 90, y: 500 });
  await game.until((state) => state.play.step > 15);
  await touch('touchEnd');
  await xr.frames(3);
  expect(distance((await game.state()).hero.feet, hero.feet)).toBeGreaterThan(0.03);
  await touch('touchStart', { x: 270, y: 450 });
  await game.until((state) => !state.hero.grounded);
  await touch('touchEnd');
  await xr.frames(3);
  expect((await game.state()).phase).toBe('playing');

  await tap(180, 30);
  await game.untilMenu('Resume');
  for (let y = 110; y < 500 && (await game.state()).phase === 'paused'; y += 12) await tap(150, y);
  expect(await game.state()).toMatchObject({ phase: 'playing', menu: null });
});

test('by gaze and pinch alone: pause, choose from a menu, leave, and go back into VR', async () => {
  const device = await play('Vision Pro');
  const { game, xr } = device;
  await xr.setSenses({ isSilent: true });
  for (const side of [-1, 1]) await xr.setGazePinch(`${side}`, [0.04 * side, 1.2, -0.3]);
  await game.untilMenu('Resume');
  for (const side of [-1, 1]) await xr.setGazePinch(`${side}`, null);
  await xr.setSenses({ isSilent: false });
  await choose(device, 'Resume');
  const { course } = await game.untilPhase('playing');

  await xr.endSession();
  await game.click('Back to your room');
  await game.until((state) => state.xr);
  await xr.frames(10);
  expect(distance((await game.state()).course.start, course.start)).toBeLessThan(0.01);
});

test('the device check, from its own address, ends in a report of the device that holds no geometry', async () => {
  const device = await open('Quest 3', { query: '?check' });
  const { game, xr } = device;
  await game.click('Start');
  for (const answer of ['On the floor', 'They fit']) await choose(device, answer);
  const tries = {
    move: async () => (await xr.setStick('left', 0, 1), xr.setStick('left', 0, 0)),
    jump: () => xr.press('A'),
    crouch: () => xr.press('B'),
    fire: () => undefined,
    pause: () => xr.press('Y'),
  };
  for (const [name, act] of Object.entries(tries)) {
    await game.until(({ prompt }, wanted) => prompt?.includes(wanted), name);
    await act();
  }
  for (const answer of ['It is hidden', 'To my left']) await choose(device, answer);

  const text = await game.page.getByRole('textbox', { name: 'Report' }).inputValue();
  expect(JSON.parse(text)).toMatchObject({
    finished: true,
    errors: [],
    answers: { floor: 'On the floor', mesh: 'They fit', depth: 'It is hidden', sound: 'To my left' },
    inputs: { jump: 'seen: controllers, A', fire: 'not seen: controllers, Trigger' },
    floorAboveOriginCm: 5,
    frameMs: { median: expect.any(Number) },
    headset: {
      features: expect.arrayContaining(['depth-sensing']),
      depth: { usage: 'gpu-optimized' },
      kept: { meshes: 1 },
    },
  });
  expect(text.match(/\d+(\.\d+)?/g).length).toBeLessThan(100);
  expect(await game.accessibilityFaults()).toEqual([]);

  await game.click('Done');
  await game.click('Settings');
  await game.click('Device check');
  await game.untilMenu('Check only this screen');
});
