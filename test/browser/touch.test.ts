import { expect, test } from '@jest/globals';
import { distance } from '../../src/math/vector';
import { useGame } from '../support/game';
import { fingersOn } from '../support/fingers';

const openGame = useGame();

test('the loop by touch on a phone: title, play, pause, globe, results', async () => {
  const game = await openGame({ viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true });
  const { touch, middleOf } = await fingersOn(game.page);
  await game.gotoTitle();
  await game.button('Small office').tap();
  await game.button('Play').tap();
  const { hero } = await game.untilPhase('playing');
  await game.frames(2);

  const stick = await middleOf('.touch-stick');
  await touch('touchStart', stick);
  await touch('touchMove', { ...stick, y: stick.y - 60 });
  const moved = await game.until((state) => state.play.step > 20);
  await touch('touchEnd');
  expect(distance(moved.hero.feet, hero.feet)).toBeGreaterThan(0.1);
  await touch('touchStart', await middleOf('[aria-label=Jump]'));
  await game.until((state) => !state.hero.grounded);
  await touch('touchEnd');
  expect(await game.accessibilityFaults()).toEqual([]);

  await game.button('Pause').tap();
  await game.button('Levels').tap();
  await game.untilMenu('Play');
  await game.frames(40);
  await game.page.touchscreen.tap(300, 240);
  await game.until((state) => state.menu.title !== 'First steps');
  await game.button('Back').tap();
  await game.button('Restart').tap();
  await game.until(({ phase, play }) => phase === 'playing' && play.step === 0);
  await game.playProof('gamepad');
  await game.button('Next level').tap();
  await game.until(({ phase, level }) => phase === 'playing' && level !== 'first-steps');
});
