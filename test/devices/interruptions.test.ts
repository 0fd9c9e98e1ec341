import { expect, test } from '@jest/globals';
import { transformPoint, yawRotation } from '../../src/math/pose';
import { seededRandom } from '../../src/math/random';
import { distance, type Vec3 } from '../../src/math/vector';
import type { DeviceName } from '../support/strict/profiles';
import { choose, playToGoal, useDevices } from './device';

const { play } = useDevices();
const SEED = Number(process.env.ROOMHOP_SEED ?? 1);

test.each<[DeviceName, number]>([
  ['Quest 3', 14],
  ['Android phone', 6],
])(
  '%s comes back from random interruptions, one on top of another, and loses nothing',
  async (name, rounds) => {
    const device = await play(name);
    const { game, xr, profile } = device;
    const isPhone = profile.input === 'touch';
    const random = seededRandom(SEED);
    const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
    let origin = { position: [0, profile.floorErrorM ?? 0, 0] as Vec3, rotation: yawRotation(0) };

    /** Each begins, and gives the way to end it. */
    const interruptions: Record<string, () => Promise<(() => Promise<unknown>) | void>> = {
      menu: async () => (await xr.setVisibility('visible-blurred'), () => xr.setVisibility('visible')),
      async sleep() {
        await xr.setVisibility('hidden');
        await xr.setRoom(null);
        return async () => (await xr.setVisibility('visible'), xr.setRoom('office_small'));
      },
      'no pose': async () => (await xr.setTracking(false), () => xr.setTracking(true)),
      'guessed pose': async () => (await xr.setGuessing(true), () => xr.setGuessing(false)),
      'lost context': () => xr.loseContext(),
      async recentre() {
        const yaw = 360 * random();
        origin = { position: [random(), origin.position[1], random()], rotation: yawRotation(yaw) };
        await xr.moveOrigin(origin.position, yaw, { announced: isPhone || random() < 0.5 });
      },
      async 'lost controller'() {
        const hand = pick(['left', 'right'] as const);
        await xr.setConnected(hand, false);
        return () => xr.setConnected(hand, true);
      },
      hands: async () => (await xr.use('hands'), () => xr.use('controllers')),
    };
    const names = Object.keys(interruptions).slice(0, isPhone ? -2 : undefined);

    /** What the player has, in the real room's coordinates. */
    async function belongings() {
      const { hero, course, play, room } = await game.state();
      const places = [hero.feet, course.start].map((place) => transformPoint(origin, place));
      return { places, kept: { room, coins: play.coins, pieces: course.pieces.length }, step: play.step };
    }

    await game.playProof(profile.input, 60);
    await game.until((state) => state.hero.grounded && state.play.step > 200);
    const before = await belongings();
    let lastStep = before.step;
    for (let round = 0; round < rounds; round++) {
      const happened = [...new Set([names[round % names.length], pick(names), pick(names)])];
      const endings = [];
      for (const each of happened)
        endings.splice(Math.floor(random() * (endings.length + 1)), 0, await interruptions[each]());
      await game.page.waitForTimeout(400 * random());
      for (const end of endings) await end?.();

      await xr.frames(3);
      if ((await game.until(({ phase, menu }) => phase === 'playing' || menu?.title === 'Paused')).menu)
        await choose(device, 'Resume');
      await game.untilPhase('playing');
      await game.page.evaluate(
        `pilot.fly([[1e6, 0, 0, 2]], '${profile.input}', roomhop.state().play.step + 4)`,
      );
      const now = await belongings();
      const drift = Math.max(...now.places.map((place, at) => distance(place, before.places[at])));
      expect({ happened, ...now.kept, isInPlace: drift < 0.02, goesOn: now.step > lastStep }).toEqual({
        happened,
        ...before.kept,
        isInPlace: true,
        goesOn: true,
      });
      lastStep = now.step;
    }

    await (isPhone ? game.button('Pause').tap() : xr.press('Y'));
    await game.untilMenu('Restart');
    if (isPhone) await choose(device, 'Restart');
    else
      for (const act of [
        () => xr.setStick('left', 0, -1),
        () => xr.setStick('left', 0, 0),
        () => xr.press('A'),
      ])
        await act();
    await game.until(({ phase, play }) => phase === 'playing' && play.step === 0);
    expect((await playToGoal(device)).best).not.toBeNull();
  },
);
