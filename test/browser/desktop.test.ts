import { expect, test } from '@jest/globals';
import { yawDirection } from '../../src/math/pose';
import { distance, dot, normalize, subtract } from '../../src/math/vector';
import { useGame } from '../support/game';

const openGame = useGame();
const FIRST_STEPS = '?room=office_small&level=first-steps&seed=1';

test('the whole loop with a gamepad: title, room, play, pause, goal, record, ghost, next level', async () => {
  const game = await openGame();
  await game.goto();
  expect(await game.state()).toMatchObject({
    phase: 'title',
    xr: false,
    hero: null,
    course: null,
    best: null,
  });
  expect(await game.button('Play in your room').count()).toBe(0);
  await game.page.getByText('You can still play here with a saved room').waitFor();
  expect(await game.accessibilityFaults()).toEqual([]);
  await game.click('Small office');
  await game.click('Play');
  const first = await game.untilPhase('playing');
  expect(first).toMatchObject({
    level: 'first-steps',
    best: null,
    hero: { feet: first.course.start, grounded: true },
  });

  await game.plugInPad();
  await game.pressPad('menu');
  await game.untilMenu('Resume');
  expect(await game.accessibilityFaults()).toEqual([]);
  await game.pressPad('A');
  await game.untilPhase('playing');

  const { proof } = await game.runs();
  await game.playProof('gamepad');
  const finished = await game.untilMenu('Next level');
  const coins = first.course.pieces.filter(({ kind }) => kind === 'coin').length;
  expect(finished).toMatchObject({ phase: 'finished', best: { seconds: proof.seconds }, play: { coins } });
  expect(await game.page.evaluate('pilot.pad.rumbles')).toBeGreaterThan(0);
  await game.page.getByRole('img', { name: 'gold medal' }).waitFor();
  expect(await game.accessibilityFaults()).toEqual([]);
  const runFile = await game.download('Save run');

  await game.pressPad('down');
  await game.pressPad('up');
  await game.click('Next level');
  await game.until(({ phase, level }) => phase === 'playing' && level !== 'first-steps');

  await game.goto(FIRST_STEPS);
  const again = await game.untilPhase('playing');
  expect(again).toMatchObject({ best: finished.best, course: first.course, play: { hasGhost: true } });
  await game.page.close();

  const friend = await openGame();
  await friend.gotoTitle();
  const boast = { ...JSON.parse(runFile.buffer.toString()), seconds: 3 };
  await friend.page.setInputFiles('input[type=file]', {
    ...runFile,
    buffer: Buffer.from(JSON.stringify(boast)),
  });
  await friend.page
    .getByRole('alert')
    .getByText(`claims 3 s, but its inputs take ${proof.seconds} s`)
    .waitFor();
  await friend.page.setInputFiles('input[type=file]', runFile);
  await friend.click('Race it');
  expect(await friend.untilPhase('playing')).toMatchObject({
    course: first.course,
    best: null,
    play: { hasGhost: true },
  });
});

test('the keyboard plays relative to the camera, and works every menu', async () => {
  const game = await openGame();
  const { keyboard, mouse } = game.page;
  await game.goto(FIRST_STEPS);
  const before = await game.untilPhase('playing');
  await mouse.move(300, 200);
  await mouse.down();
  await mouse.move(330, 200, { steps: 3 });
  await mouse.up();
  const { play, hero } = await game.until((state, yaw) => state.play.viewYaw !== yaw, before.play.viewYaw);

  await keyboard.down('w');
  const moved = await game.until((state) => state.play.step > 8);
  await keyboard.up('w');
  expect(dot(normalize(subtract(moved.hero.feet, hero.feet)), yawDirection(play.viewYaw))).toBeGreaterThan(
    0.95,
  );
  await keyboard.down('Space');
  await game.until((state) => state.hero.feet[1] > state.floorY + 0.15);
  await keyboard.up('Space');
  await keyboard.press('f');
  await game.until((state) => state.play.shots > 0);
  await keyboard.press('h');
  await game.until((state) => state.play.hasGhost);

  await keyboard.press('Escape');
  const paused = await game.untilMenu('Resume');
  await game.frames(5);
  expect(await game.state()).toMatchObject({ phase: 'paused', play: { step: paused.play.step } });
  expect((await game.runs()).run.shots).toHaveLength(1);
  await game.button('Levels').press('Enter');
  await game.untilMenu('Play');
  expect(await game.accessibilityFaults()).toEqual([]);
  await keyboard.press('ArrowRight');
  await game.until((state) => state.menu.title !== 'First steps');
  await keyboard.press('Escape');
  await game.untilMenu('Resume');
  await keyboard.press('Escape');
  await game.untilPhase('playing');
});

test('settings and a rebound key last over a reload', async () => {
  const game = await openGame();
  await game.goto(FIRST_STEPS);
  await game.untilPhase('playing');
  await game.page.keyboard.press('Escape');
  await game.click('Settings');
  await game.click('Left-handed Off');
  expect(await game.accessibilityFaults()).toEqual([]);
  await game.click('Keys and buttons');
  await game.click('Jump, keyboard: Space');
  await game.page.keyboard.press('x');
  await game.button('Jump, keyboard: X').waitFor();
  expect(await game.accessibilityFaults()).toEqual([]);

  await game.goto(FIRST_STEPS);
  await game.untilPhase('playing');
  await game.page.keyboard.down('x');
  await game.until((state) => !state.hero.grounded);
  await game.page.keyboard.press('Escape');
  await game.click('Settings');
  await game.button('Left-handed On').waitFor();
});

test('a lost WebGL context and an unplugged gamepad each pause the game, which then goes on', async () => {
  const game = await openGame();
  await game.goto(FIRST_STEPS);
  await game.untilPhase('playing');
  await game.playProof('gamepad', 40);
  await game.plugInPad(false);
  await game.untilPhase('paused');
  await game.click('Resume');

  const context = `document.querySelector('canvas').getContext('webgl2')`;
  await game.page.evaluate(
    `(globalThis.losing = ${context}.getExtension('WEBGL_lose_context')).loseContext()`,
  );
  const paused = await game.untilPhase('paused');
  await game.page.evaluate('losing.restoreContext()');
  await game.click('Resume');
  const after = await game.until((state, step) => state.play.step > step + 10, paused.play.step);
  expect(after.frame.drawCalls).toBeGreaterThan(5);
  expect(distance(after.hero.feet, paused.hero.feet)).toBeLessThan(0.5);
});

test('a simulated scan shows no hero until it has seen enough, and then one in front of the player', async () => {
  const game = await openGame();
  await game.gotoTitle();
  await game.click('Small office');
  await game.click('Simulate a scan');
  expect(await game.untilPhase('scanning')).toMatchObject({ hero: null, course: null });
  await game.page.keyboard.down('k');
  await game.frames(4);
  await game.page.keyboard.up('k');
  await game.page.keyboard.down('e');
  const playing = await game.untilPhase('playing');
  expect(Math.abs(playing.hero.feet[1] - playing.floorY)).toBeLessThan(0.03);
});

test('a wrong address says what is wrong and leaves the title page working', async () => {
  const game = await openGame();
  await game.goto('?room=<b>attic</b>');
  await game.page.getByRole('alert').getByText('There is no room "<b>attic</b>"').waitFor();
  await game.goto('?room=office_small&seed=soon');
  await game.page.getByRole('alert').getByText('must be a whole number').waitFor();
  await game.goto('?room=office_small&level=last-steps');
  await game.page.getByRole('alert').getByText('There is no level "last-steps"').waitFor();
  await game.click('Play');
  expect((await game.untilPhase('playing')).level).toBe('first-steps');
});
