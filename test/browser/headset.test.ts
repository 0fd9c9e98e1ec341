import { expect, test } from '@jest/globals';
import { invertPose, transformPoint, yawDirection, yawRotation } from '../../src/math/pose';
import {
  add,
  addScaled,
  distance,
  dot,
  flatDistance,
  normalize,
  subtract,
  type Vec3,
} from '../../src/math/vector';
import { installEmulator, type EmulatorOptions } from '../support/emulator';
import { useGame } from '../support/game';
import type { GamePage } from '../support/game-page';

const openGame = useGame();
const HEAD: Vec3 = [0, 1.6, 0];

async function enter(options: EmulatorOptions, query = '') {
  const game = await openGame();
  const xr = await installEmulator(game.page, options);
  await game.gotoTitle(query);
  await game.click('Play in your room');
  await game.until((state) => state.xr);
  return { game, xr };
}

/** Sweeps a ray down the panel in front of the head until it is on an item, as a player would. */
async function pointAt(game: GamePage, xr, item: string) {
  for (let y = 0.25; y > -0.7; y -= 0.045) {
    for (const x of [-0.15, 0.15]) {
      await xr.setHand('right', [0.02, 1.55, -0.02], [x, 1.6 + y, -1]);
      if ((await game.state()).menu.pointedAt === item) return;
    }
  }
  throw new Error(`No ray reached "${item}".`);
}

/** In one frame. The shadow map is the only square target. */
const shadowMapsDrawn = (game: GamePage) =>
  game.page.evaluate(async () => {
    const gl = WebGL2RenderingContext.prototype;
    const { viewport } = gl;
    let count = 0;
    await new Promise(requestAnimationFrame);
    gl.viewport = function (x, y, width, height) {
      if (width === height) count++;
      viewport.call(this, x, y, width, height);
    };
    await new Promise(requestAnimationFrame);
    gl.viewport = viewport;
    return count;
  });

test('with controllers: from the button through the scan to the goal, and back to the same course next visit', async () => {
  const { game, xr } = await enter({ room: 'living_room', stereo: true });
  expect(await game.state()).toMatchObject({ phase: 'scanning', hero: null, course: null });
  const first = await game.untilPhase('playing');
  expect(first).toMatchObject({ xr: true, level: 'first-steps', hero: { grounded: true } });
  expect(Math.abs(first.floorY)).toBeLessThan(0.02);
  expect(flatDistance(first.hero.feet, HEAD)).toBeGreaterThan(0.5);
  expect(flatDistance(first.hero.feet, HEAD)).toBeLessThan(3);

  await game.playProof('controllers');
  const finished = await game.untilMenu('Next level');
  expect(finished.best.seconds).toBe((await game.runs()).proof.seconds);
  expect((await xr.log()).pulses).toBeGreaterThan(0);
  await xr.press('A');
  await game.until(({ phase, level }) => phase === 'playing' && level !== 'first-steps');

  const origin = { position: [1, 0, -0.5] as Vec3, rotation: yawRotation(70) };
  await game.goto('?level=first-steps');
  await xr.moveOrigin(origin.position, 70);
  await game.click('Play in your room');
  const again = await game.untilPhase('playing');
  expect(again).toMatchObject({ room: first.room, best: finished.best, play: { hasGhost: true } });
  expect(again.course.pieces).toHaveLength(first.course.pieces.length);
  again.course.pieces.forEach(({ center }, index) => {
    expect(distance(transformPoint(origin, center), first.course.pieces[index].center)).toBeLessThan(0.03);
  });
});

test('with hands: steer, jump, pause, and work the menus by pinch', async () => {
  const { game, xr } = await enter({ room: 'office_small' });
  await xr.use('hands');
  await game.untilMenu('Start now');
  const { hero } = await game.untilPhase('playing');

  const rest: Vec3 = [-0.25, 1.2, -0.3];
  await xr.setHand('left', rest);
  await xr.setPinch('left', true);
  await xr.setHand('left', add(rest, [0, 0, 0.06]));
  const moved = await game.until((state) => state.play.step > 10);
  await xr.setPinch('left', false);
  expect(dot(normalize(subtract(moved.hero.feet, hero.feet)), yawDirection(180))).toBeGreaterThan(0.9);
  await xr.setPinch('right', true);
  await game.until((state) => !state.hero.grounded);

  await xr.setHand('right', addScaled(rest, [1, 0, 0], 0.06));
  await xr.setPinch('left', true);
  await game.untilPhase('paused');
  await xr.setPinch('left', false);
  await xr.setPinch('right', false);
  await pointAt(game, xr, 'Levels');
  await xr.pinch('right');
  await game.untilMenu('Play');
  await pointAt(game, xr, 'Play');
  await xr.pinch('right');
  await game.until(({ phase, play }) => phase === 'playing' && play.step === 0);
});

test('play outlasts the system menu, a recentre in mid-jump, a nap, and the end of the XR session', async () => {
  const { game, xr } = await enter({ room: 'office_small' });
  const { course } = await game.untilPhase('playing');
  await xr.setStick('left', 0.3, 0);
  await xr.setVisibility('visible-blurred');
  await xr.setStick('left', 0, 0);
  await xr.setVisibility('visible');
  await game.untilMenu('Resume');
  await xr.press('A');
  await game.untilPhase('playing');

  const origin = { position: [1, 0, 0] as Vec3, rotation: yawRotation(90) };
  await game.until((state) => state.hero.grounded);
  const before = await game.state();
  await xr.setButton('A', true);
  await xr.moveOrigin(origin.position, 90, { announced: false });
  await xr.setButton('A', false);
  const landed = await game.until((state) => state.hero.grounded);
  const isMoved = (point: Vec3, was: Vec3) => distance(point, transformPoint(invertPose(origin), was)) < 0.02;
  expect(isMoved(landed.hero.feet, before.hero.feet)).toBe(true);
  expect(isMoved(landed.course.pieces[0].center, course.pieces[0].center)).toBe(true);

  await xr.setVisibility('hidden');
  await xr.setRoom(null);
  await xr.setVisibility('visible');
  await game.untilPhase('paused');
  await xr.setRoom('office_small');
  await game.untilMenu('Resume');
  await xr.press('A');
  expect(isMoved((await game.untilPhase('playing')).hero.feet, before.hero.feet)).toBe(true);

  await xr.endSession();
  expect(await game.untilMenu('Back to your room')).toMatchObject({ phase: 'paused', xr: false });
  expect(await shadowMapsDrawn(game)).toBe(1);
  await game.click('Back to your room');
  await game.until((state) => state.xr);
  await xr.frames(5);
  expect(await shadowMapsDrawn(game)).toBe(1);
  await xr.press('A');
  expect(isMoved((await game.untilPhase('playing')).hero.feet, before.hero.feet)).toBe(true);
});

test('with no mesh, the room is built from planes', async () => {
  const { game } = await enter({
    room: 'meeting_room',
    without: ['mesh-detection', 'anchors', 'hand-tracking'],
  });
  const { hero, floorY } = await game.untilPhase('playing');
  expect(hero.feet[1]).toBeCloseTo(floorY, 1);
});

test('with no room at all, one offer to scan leads to a bare floor', async () => {
  const { game, xr } = await enter({ room: null, capture: 'nothing' });
  await game.untilMenu('Scan my room');
  await xr.press('A');
  await game.until((state) => state.menu?.lines.join().includes('bare floor'));
  expect((await game.untilPhase('playing')).floorY).toBeCloseTo(0, 2);
  expect((await xr.log()).captures).toBe(1);
});
