import { expect, test } from '@jest/globals';
import { startServer } from '../../src/cli/server/server';
import { shareLink } from '../../src/editor/share/link';
import { distance } from '../../src/math/vector';
import { EditorPage } from '../support/editor-page';
import { installEmulator } from '../support/emulator';
import { SITE, useGame } from '../support/game';
import type { GamePage } from '../support/game-page';
import { linkHeadset, PHONE } from '../support/linking';

const openGame = useGame();
const ROOM = 'office_small';
/** Two pages take turns at every move of the hand, which on a busy machine is slower than the usual limit allows. */
const WHOLE_LEVEL_BY_LINK_MS = 480_000;
const ON_FURNITURE = [{ at: 'furniture' }, { at: 'air', height: 0.6 }];
const ONE_RIDE = {
  format: 2,
  name: 'One ride',
  places: { near: ON_FURNITURE, far: ON_FURNITURE },
  routes: [
    { act: {}, to: 'near', by: ['spring'] },
    { act: {}, to: 'far', by: ['palm'] },
  ],
};
const ONE_SHOT = { ...ONE_RIDE, routes: [{ to: 'near' }, { to: 'far', by: ['target'] }] };
const addressOf = async (level) => new URL(await shareLink(JSON.stringify(level), 'http://localhost/')).hash;

/** The hero reached the goal with no setback, and the player's own run holds a hand. */
async function expectFinishedByHand(game: GamePage) {
  const { run, proof } = await game.runs();
  expect(run.seconds).toBeCloseTo(proof.seconds, 0);
  expect(run.hands.length).toBeGreaterThan(10);
  await game.untilMenu('Race the ghost');
  return run;
}

async function inHeadset(address: string, options = {}) {
  const game = await openGame(options);
  const xr = await installEmulator(game.page, { room: ROOM });
  await game.gotoTitle(address);
  return { game, xr };
}

async function enter(game: GamePage) {
  await game.click('Play in your room');
  return game.untilPhase('playing');
}

test('two at one desktop: a pad steers, and the mouse pulls the drawers', async () => {
  const game = await openGame();
  await game.goto(`?room=${ROOM}&level=top-drawer`);
  await game.untilPhase('playing');
  await game.playProof('gamepad');
  await expectFinishedByHand(game);
});

test('a catapult is put down in the editor, and its play test has a hand: by keys, and by the real mouse', async () => {
  const game = await openGame({ viewport: { width: 1280, height: 720 } });
  const { keyboard, mouse } = game.page;
  const editor = await EditorPage.open(game, ROOM);
  const [table] = editor.survey.things.filter(({ kind }) => kind === 'table');
  expect(await editor.put('Catapult', table.tops[0].middle)).toMatch(/^by catapult to a table/);
  await keyboard.press('p');
  await game.untilPhase('playing');

  await keyboard.down('Shift');
  await game.until(({ hands }) => hands.now.some((hand) => hand?.piece !== null && hand?.isClosed));
  await keyboard.up('Shift');
  const { hands, play } = await game.until(({ hands }) => hands.now.every((hand) => !hand));

  await mouse.move(5, 715);
  await mouse.down();
  await mouse.move(25, 715);
  await mouse.up();
  await game.until((state, yaw) => Math.abs(state.play.viewYaw - yaw) > 1, play.viewYaw);
  const pointAt = async (end: 'from' | 'to') => {
    const [x, y] = (await game.state()).hands.places[0].picture[end];
    await mouse.move(1280 * x, 720 * y);
  };
  await pointAt('from');
  await mouse.down();
  await game.until(({ hands }) => hands.now.some((hand) => hand?.isClosed));
  await pointAt('to');
  await game.until(
    (state, to) => Math.hypot(...state.hands.places[0].at.map((metres, axis) => metres - to[axis])) < 0.01,
    hands.places[0].to,
  );
  expect((await game.state()).play.shots).toBe(0);
});

test('by touch: one thumb steers and a finger is the hand', async () => {
  const game = await openGame(PHONE);
  await game.goto(`?room=${ROOM}&level=top-drawer`);
  await game.untilPhase('playing');
  await game.playProof('touch');
  await expectFinishedByHand(game);
});

test('with tracked hands: the left steers and flicks to jump, and the hero rides the right', async () => {
  const { game, xr } = await inHeadset('?level=helping-hand');
  await enter(game);
  await xr.use('hands');
  await game.playProof('hands');
  const { hands } = await expectFinishedByHand(game);
  expect(hands.every(([, side]) => side === 1)).toBe(true);
});

test('with controllers: the grip draws the catapult', async () => {
  const { game } = await inHeadset('?level=snow-flinger');
  await enter(game);
  await game.playProof('controllers');
  const { hands } = await expectFinishedByHand(game);
  expect(hands.filter((row) => row.length > 6)).toEqual([]);
});

test('by ray: a controller that stays by the head carries the hero', async () => {
  const { game } = await inHeadset(await addressOf(ONE_RIDE));
  await enter(game);
  await game.playProof('controllers', Infinity, 'ray');
  const { hands } = await expectFinishedByHand(game);
  const byRay = hands.filter((row) => row.length > 6);
  expect(byRay.length).toBeGreaterThan(10);
  expect(byRay.every(([, , x, y, z]) => distance([x, y, z], byRay[0].slice(2, 5) as never) < 0.2)).toBe(true);
});

test('a pinch that is aimed at a bull’s-eye shoots it, and does not jump', async () => {
  const { game, xr } = await inHeadset(await addressOf(ONE_SHOT));
  const { hero, hands } = await enter(game);
  await xr.use('hands');
  await xr.setHand('right', hands.places[0].to, hands.places[0].from);
  await xr.setPinch('right', true);
  const after = await game.until(({ hands }) => hands.places.length === 0);
  expect((await game.runs()).run.inputs.every(([, , , buttons]) => buttons === 0)).toBe(true);
  expect(distance(after.hero.feet, hero.feet)).toBeLessThan(0.05);
});

test(
  'two players: the headset steers and a linked desktop is the hand, and a dropped link loses nothing',
  async () => {
    let server = await startServer({ site: SITE, ports: [0] });
    const url = `http://localhost:${server.address.port}/`;
    try {
      const [{ game: headset, xr }, desktop] = [
        await inHeadset('?level=helping-hand', { url }),
        await openGame({ url }),
      ];
      await desktop.gotoTitle();
      await linkHeadset(desktop, headset);
      await enter(headset);
      const point = (wish) => desktop.page.evaluate((each) => globalThis.pilotHand.beThePartner(each), wish);
      let drops = 0;
      const dropAndComeBack = async () => {
        const before = await headset.state();
        await server.close();
        await headset.untilPhase('paused');
        await desktop.until(({ prompt }) => prompt?.includes('dropped'));
        await point(null);
        await desktop.frames(2);
        server = await startServer({ site: SITE, ports: [server.address.port] });
        await desktop.until(({ prompt }) => prompt === 'The game is paused.');
        await xr.press('Y');
        const after = await headset.untilPhase('playing');
        expect([after.hero, after.play.step]).toEqual([before.hero, before.play.step]);
        await desktop.until(({ prompt }) => prompt?.includes('Carry'));
      };
      let fail: (error: unknown) => void;
      const failure = new Promise((_, reject) => (fail = reject));
      await headset.page.exposeFunction('askPartner', async (wish) => {
        if (wish?.share > 0.5 && drops++ === 0) await dropAndComeBack().catch(fail);
        await point(wish);
      });
      await desktop.click('Join in');
      await desktop.until(({ hands, prompt }) => hands && !prompt?.startsWith('Waiting'));
      await xr.setHand('right', [0, 2.6, 0]);
      await Promise.race([headset.playProof('controllers', Infinity, 'partner'), failure]);
      const { hands } = await expectFinishedByHand(headset);
      // The partner's hand is placed along its track anew, so it may round to the next millimetre.
      const proved = (await headset.runs()).proof.hands;
      expect(hands).toEqual(proved.map((row) => row.map((value) => expect.closeTo(value, 2))));
      expect(drops).toBeGreaterThan(0);
      // A browser logs each try to reach a server that is going or away.
      for (const { faults } of [headset, desktop])
        faults.splice(
          0,
          Infinity,
          ...faults.filter((fault) => !/ERR_CONNECTION_|already in CLOSING/.test(fault)),
        );
    } finally {
      await server.close();
    }
  },
  WHOLE_LEVEL_BY_LINK_MS,
);
