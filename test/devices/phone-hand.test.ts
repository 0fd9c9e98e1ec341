import { expect, test } from '@jest/globals';
import { shareLink } from '../../src/editor/share/link';
import { turnByYaw, yawOf } from '../../src/math/pose';
import { add, lerp, subtract, type Vec3 } from '../../src/math/vector';
import { fingersOn } from '../support/fingers';
import { PROFILES } from '../support/strict/profiles';
import { useDevices } from './device';

const { play } = useDevices();
const LEVEL = {
  format: 2,
  name: 'Drawers',
  places: { shelf: [{ at: 'wall', height: 0.75 }] },
  routes: [{ to: 'shelf', by: ['drawer'] }],
};
const PIXELS_AT_A_METRE = 640 / (2 * Math.tan((31 * Math.PI) / 180));

test('through a phone’s camera, a finger pulls the drawer that it is seen to be on', async () => {
  const features = [
    'mesh-detection',
    ...PROFILES['Android phone'].features.filter((name) => !/depth|hit|light/.test(name)),
  ];
  const query = new URL(await shareLink(JSON.stringify(LEVEL), 'http://localhost/')).hash;
  const { game, xr } = await play('Android phone', {
    query,
    changes: { features, room: 'stored', floorErrorM: 0 },
  });
  const { from, to } = (await game.state()).hands.places[0];
  // The phone is level and beside the track, which is well off the middle of its screen.
  const yaw = yawOf(subtract(to, from)) + 90;
  const eye = add(from, turnByYaw([0.12, -0.25, 1.3], yaw));
  await xr.setHead(eye, yaw);
  const onScreen = (point: Vec3) => {
    const [x, y, z] = turnByYaw(subtract(point, eye), -yaw);
    return { x: 180 + (PIXELS_AT_A_METRE * x) / -z, y: 320 - (PIXELS_AT_A_METRE * y) / -z };
  };
  const { touch } = await fingersOn(game.page);
  await touch('touchStart', onScreen(from));
  await game.until(({ hands }) => hands.now.some((hand) => hand?.isClosed && hand.piece !== null));
  await touch('touchMove', onScreen(lerp(from, to, 0.5)));
  await game.until(
    ({ hands }, middle) =>
      Math.hypot(...hands.places[0].at.map((metres, axis) => metres - middle[axis])) < 0.015,
    lerp(from, to, 0.5),
  );
  await touch('touchMove', onScreen(to));
  const state = await game.until(({ hands }) => hands.places.length === 0);
  await touch('touchEnd');
  expect(state.play.shots).toBe(0);
});
