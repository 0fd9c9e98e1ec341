import { expect, test } from '@jest/globals';
import { startServer } from '../../src/cli/server/server';
import { distance } from '../../src/math/vector';
import { installEmulator } from '../support/emulator';
import { SITE, useGame } from '../support/game';
import type { GamePage } from '../support/game-page';
import { linkHeadset, PHONE } from '../support/linking';

const openGame = useGame();
const ROOM = 'office_small';

/** The hero reached the goal with no setback, and the player's own run holds a hand. */
async function expectFinishedByHand(game: GamePage) {
  const { best } = await game.untilMenu('Next level');
  const { run, proof } = await game.runs();
  expect(run.hands.length).toBeGreaterThan(10);
  expect(best.seconds).toBeCloseTo(proof.seconds, 0);
  return run;
}

async function inHeadset(level: string, options = {}) {
  const game = await openGame(options);
  const xr = await installEmulator(game.page, { room: ROOM });
  await game.gotoTitle(`?level=${level}`);
  return { game, xr };
}

async function enter(game: GamePage) {
  await game.click('Play in your room');
  return game.untilPhase('playing');
}

test('by mouse: a drag on a ring is the hand, a drag elsewhere is the camera, and the hero is carried home', async () => {
  const game = await openGame();
  await game.goto(`?room=${ROOM}&level=helping-hand`);
  await game.untilPhase('playing');
  await game.playProof('gamepad');
  await expectFinishedByHand(game);
});

test('by touch: one thumb steers and a finger is the hand', async () => {
  const game = await openGame(PHONE);
  await game.goto(`?room=${ROOM}&level=top-drawer`);
  await game.untilPhase('playing');
  await game.playProof('touch');
  await expectFinishedByHand(game);
});

test('with tracked hands: the left steers and flicks to jump, and the hero rides the right', async () => {
  const { game, xr } = await inHeadset('helping-hand');
  await enter(game);
  await xr.use('hands');
  await game.playProof('hands');
  const { hands } = await expectFinishedByHand(game);
  expect(hands.every(([, side]) => side === 1)).toBe(true);
});

test('with controllers: the grip holds the bridge up', async () => {
  const { game } = await inHeadset('hold-the-bridge');
  await enter(game);
  await game.playProof('controllers');
  await expectFinishedByHand(game);
});

test('by ray: a controller that stays by the head draws the catapult', async () => {
  const { game } = await inHeadset('snow-flinger');
  await enter(game);
  await game.playProof('controllers', Infinity, 'ray');
  const { hands } = await expectFinishedByHand(game);
  const byRay = hands.filter((row) => row.length > 6);
  expect(byRay.length).toBeGreaterThan(10);
  expect(byRay.every(([, , x, y, z]) => distance([x, y, z], byRay[0].slice(2, 5) as never) < 0.2)).toBe(true);
});

test('two players: the headset steers and a linked desktop is the hand, and a dropped link loses nothing', async () => {
  let server = await startServer({ site: SITE, ports: [0] });
  const url = `http://localhost:${server.address.port}/`;
  try {
    const [{ game: headset, xr }, desktop] = [
      await inHeadset('helping-hand', { url }),
      await openGame({ url }),
    ];
    await desktop.gotoTitle();
    await linkHeadset(desktop, headset);
    await enter(headset);
    await headset.page.exposeFunction('askPartner', (wish) =>
      desktop.page.evaluate((each) => globalThis.pilotHand.beThePartner(each), wish),
    );
    await desktop.click('Join in');
    await desktop.until(({ hands }) => hands);
    await xr.setHand('right', [0, 2.6, 0]);
    await headset.playProof('controllers', Infinity, 'partner');
    await expectFinishedByHand(headset);
    server = server;
  } finally {
    await server.close();
  }
});
