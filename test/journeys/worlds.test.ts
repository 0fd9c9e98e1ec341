import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import type { Snapshot } from '../../src/app/snapshot';
import { WORLDS } from '../../src/level/campaign';
import { flatDistance, type Vec3 } from '../../src/math/vector';
import { installEmulator } from '../support/emulator';
import { useGame } from '../support/game';
import type { GamePage } from '../support/game-page';

const openGame = useGame();
const HEAD: Vec3 = [0, 1.6, 0];
const nameOf = (level: string) => JSON.parse(readFileSync(`levels/${level}.json`, 'utf8')).name;

/** Stores what a player has who has opened every world. */
async function openEveryWorld(game: GamePage) {
  const opened = { version: 1, data: WORLDS.map(({ theme }) => `world:${theme}`) };
  await game.page.evaluate(async (entry) => {
    const opening = indexedDB.open('roomhop');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const writing = opening.result.transaction('entries', 'readwrite');
    writing.objectStore('entries').put(entry, 'settings/opened');
    await new Promise((resolve) => (writing.oncomplete = resolve));
    opening.result.close();
  }, opened);
}

/** Plays the proof to the results, and gives the HUD as it was when each act began. */
async function playThrough(game: GamePage, device: 'gamepad' | 'controllers'): Promise<Snapshot['hud'][]> {
  await game.playProof(device);
  return game.page.evaluate('pilot.huds');
}

function expectActsNamed(huds: Snapshot['hud'][], { course }: Snapshot) {
  expect(huds.length).toBeGreaterThan(1);
  expect(huds.map(({ act }) => act)).toEqual(
    course.acts.map(({ name }, index) => `Act ${index + 1}: ${name}`),
  );
}

test('on the desktop, the first level of each world is chosen on the globe and played through its acts', async () => {
  const game = await openGame();
  await game.gotoTitle();
  await game.button('Play').waitFor();
  await openEveryWorld(game);
  await game.click('Small office');
  await game.click('Play');
  for (const { theme, title, levels } of WORLDS) {
    if (theme !== WORLDS[0].theme) {
      await game.click('Levels');
      await game.click('Next world');
      await game.page.getByText(`: ${title} ·`).waitFor();
      await game.click('Play');
    }
    const start = await game.until(({ phase, level }, id) => phase === 'playing' && level === id, levels[0]);
    expect(start.course.theme).toBe(theme);
    const huds = await playThrough(game, 'gamepad');
    expectActsNamed(huds, start);
    expect(huds.some(({ marksStand }) => marksStand)).toBe(false);
    expect((await game.untilMenu('Next level')).best.seconds).toBe((await game.runs()).proof.seconds);
    await game.page.getByRole('img', { name: /of 3 gems/ }).waitFor();
  }
});

test('in the emulator, a level of each world is played with controllers, standing and then seated', async () => {
  const game = await openGame();
  const xr = await installEmulator(game.page, { room: 'office_small' });
  const flick = async (right: number, forward: number) => {
    await xr.setStick('left', right, forward);
    await xr.setStick('left', 0, 0);
  };
  const choose = async (item: string) => {
    const { menu } = await game.untilMenu(item);
    for (let flicks = menu.items.indexOf(item); flicks > 0; flicks--) await flick(1, 0);
    await xr.press('A');
  };
  await game.gotoTitle();
  await game.button('Play in your room').waitFor();
  await openEveryWorld(game);
  await game.click('Play in your room');
  for (const [index, { theme, levels }] of WORLDS.entries()) {
    const isSeated = index >= 2;
    if (index === 2) {
      await choose('Race the ghost');
      await game.untilPhase('playing');
      await xr.press('Y');
      for (const item of ['Settings', 'Seated']) await choose(item);
      await xr.press('B');
    }
    if (index > 0) {
      await choose('Levels');
      await game.untilMenu('Next world');
      while ((await game.state()).menu.title !== nameOf(levels[0])) await flick(1, 0);
      await choose('Play');
    }
    const start = await game.until(({ phase, level }, id) => phase === 'playing' && level === id, levels[0]);
    expect(start.course.theme).toBe(theme);
    const huds = await playThrough(game, 'controllers');
    expectActsNamed(huds, start);
    start.course.acts.forEach(({ stand }, act) => {
      if (isSeated) expect(flatDistance(stand, HEAD)).toBeLessThan(0.05);
      if (isSeated || flatDistance(stand, HEAD) > 0.5) expect(huds[act].marksStand).toBe(!isSeated);
    });
    expect((await game.untilMenu('Next level')).best.seconds).toBe((await game.runs()).proof.seconds);
  }
});
