import { expect, test } from '@jest/globals';
import { flatDistance, lerp, raise, type Vec3 } from '../../src/math/vector';
import { coversFromAbove } from '../../src/room/polygon';
import { choose, enter, HEAD, playToGoal, useDevices } from './device';

const { open, play } = useDevices();

test('a Quest in play: each fault pauses it or passes unnoticed, and it comes back', async () => {
  const device = await play('Quest 3', { reducedMotion: 'reduce' });
  const { game, xr } = device;
  async function expectPausedThenResume() {
    expect((await game.untilMenu('Resume')).phase).toBe('paused');
    await xr.press('A');
    await game.untilPhase('playing');
  }

  // `getViewerPose` throws behind the system menu, and a hidden headset gives no frames.
  for (const state of ['visible-blurred', 'hidden'] as const) {
    await xr.setVisibility(state);
    await xr.setVisibility('visible');
    await expectPausedThenResume();
  }

  await xr.setGuessing(true);
  expect(await game.until(({ menu }) => menu?.lines.join().includes('lost track'))).toMatchObject({
    phase: 'paused',
  });
  await xr.setGuessing(false);
  await expectPausedThenResume();

  await xr.loseContext();
  await expectPausedThenResume();
  await xr.lookAt(HEAD, raise((await game.state()).hero.feet, 0.1));
  await game.page.evaluate('pilot.fillsPixels = true');
  await game.page.waitForFunction('emulator.pixels(320, 200, 1, 1)[3] === 255');
  await game.page.evaluate('pilot.fillsPixels = false');
  expect((await xr.log()).layers).toBe(2);

  for (const [owner, name] of [
    ['XRFrame', 'getPose'],
    ['XRWebGLLayer', 'getViewport'],
    ['WebGL2RenderingContext', 'useProgram'],
    ['Array', 'at'],
  ]) {
    await game.page.evaluate(`(async () => {
      const { prototype } = ${owner};
      const own = prototype.${name};
      prototype.${name} = () => { throw new Error('a broken ${name}') };
      await emulator.frames(4).finally(() => (prototype.${name} = own));
    })()`);
  }
  expect(game.faults.splice(0).filter((fault) => !fault.includes('a broken'))).toEqual([]);

  await xr.keepPace(10);
  await game.untilPhase('playing');
  await xr.press('A');
  const steps = await game.page.evaluate(async () => {
    const { roomhop, emulator } = globalThis;
    const counts = [];
    for (let frame = 0; frame < 40; frame++) {
      const [step, frames] = [roomhop.state().play.step, emulator.log().frames];
      await emulator.frames(1);
      counts.push((roomhop.state().play.step - step) / (emulator.log().frames - frames));
    }
    return counts;
  });
  expect(new Set(steps)).toEqual(new Set([1]));
});

test('a Quest notices a chair on the way, and scans again by the system’s own scan, in a new session the second time', async () => {
  const device = await play('Quest 3');
  const { game, xr } = device;
  const { hero, room } = await game.state();
  await xr.setSenses({ things: [{ center: lerp(hero.feet, HEAD, 0.1), radius: 0.25 }] });
  const behind = lerp(hero.feet, HEAD, 1.4 / flatDistance(hero.feet, HEAD));
  await xr.lookAt([behind[0], HEAD[1], behind[2]], hero.feet);
  await game.until(({ prompt }) => prompt?.includes('has moved since the room was scanned'));
  await xr.setHead(HEAD);

  await xr.press('Y');
  await choose(device, 'Scan again');
  await choose(device, 'Scan my room');
  expect((await game.untilPhase('playing')).room).toEqual(room);
  expect(await xr.log()).toMatchObject({ captures: 1, sessions: 1 });

  await xr.press('Y');
  await choose(device, 'Scan again');
  await choose(device, 'Scan my room');
  await game.click('Scan my room');
  await game.until((state) => state.xr && state.phase === 'playing');
  expect(await xr.log()).toMatchObject({ captures: 2, sessions: 2 });
});

test('spatial data is refused and there are no anchors: it says so, keeps to the bounds, and one bare floor keeps its records', async () => {
  const device = await open('Quest 3', {
    without: ['mesh-detection', 'plane-detection', 'anchors', 'hit-test', 'depth-sensing'],
    query: '?level=first-steps',
  });
  const { game, xr } = device;
  const bounds = [
    [-0.4, -0.4],
    [0.4, -0.4],
    [0.4, 0.4],
    [-0.4, 0.4],
  ];
  await xr.setBounds(bounds);
  await enter(device);
  await game.until(({ menu }) => /refused.*spatial data.*permissions/.test(menu?.lines.join()));
  const { room, course } = await game.untilPhase('playing');
  const polygon = bounds.map(([x, z]): Vec3 => [x, 0, z]);
  expect(course.acts.map(({ stand }) => coversFromAbove(polygon, stand))).toEqual(
    course.acts.map(() => true),
  );
  const { best } = await playToGoal(device);

  await game.gotoTitle('?level=first-steps');
  await xr.setHead([1, 1.6, 2], 70);
  await enter(device);
  expect(await game.untilPhase('playing')).toMatchObject({ room, best, play: { hasGhost: true } });
});
