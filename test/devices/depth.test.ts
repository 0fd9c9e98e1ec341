import { expect, test } from '@jest/globals';
import { invertPose, multiplyRotations, transformPoint, yawOf, yawRotation } from '../../src/math/pose';
import { atan2Deg, cosDeg, sinDeg } from '../../src/math/trig';
import {
  add,
  addScaled,
  flatDistance,
  lerp,
  normalize,
  raise,
  subtract,
  type Vec3,
} from '../../src/math/vector';
import type { DepthProfile } from '../support/strict/profiles';
import { choose, HEAD, useDevices, type Device } from './device';

const { play } = useDevices();
/** Of one eye, side by side with the other. */
const EYE = { width: 320, height: 400 };
const WINDOW = 24;

const ENCODINGS: Record<string, DepthProfile> = {
  'Quest: inverse, in a texture array': {
    usage: 'gpu-optimized',
    format: 'unsigned-short',
    array: true,
    quest: true,
  },
  'Android XR: floats on the CPU': { usage: 'cpu-optimized', format: 'float32' },
  'phone: two bytes on the CPU, turned': { usage: 'cpu-optimized', format: 'luminance-alpha', turned: true },
  'shorts on the CPU': { usage: 'cpu-optimized', format: 'unsigned-short' },
  'two bytes on the GPU, turned': { usage: 'gpu-optimized', format: 'luminance-alpha', turned: true },
  'floats on the GPU, in an array': { usage: 'gpu-optimized', format: 'float32', array: true },
  'shorts on the GPU': { usage: 'gpu-optimized', format: 'unsigned-short' },
};

/**
 * Looks past a point from 70 cm, so that it lies down and to the left, clear of the HUD, where a depth image that is flipped or turned
 * would miss it. Gives the eye's place, and a way to read the pixels round the point in each eye.
 */
async function watch({ game, xr }: Device, target: Vec3) {
  const eye = addScaled(target, normalize(subtract(HEAD, target)), 0.7);
  const yaw = yawOf(subtract(target, eye)) - 20;
  const pitch = atan2Deg(target[1] - eye[1], flatDistance(target, eye)) + 20;
  await xr.setHead(eye, yaw, pitch);
  const rotation = multiplyRotations(yawRotation(yaw), [sinDeg(pitch / 2), 0, 0, cosDeg(pitch / 2)]);
  const [x, y, z] = transformPoint(invertPose({ position: eye, rotation }), target);
  async function read(senses: Parameters<typeof xr.setSenses>[0]) {
    await xr.setSenses({ things: [], hasDepth: true, depthScale: 1, ...senses });
    await game.page.evaluate(
      '(pilot.fillsPixels = true), emulator.frames(2).then(() => (pilot.fillsPixels = false))',
    );
    const eyes = [-0.0315, 0.0315].map((aside, side) => {
      const across = (side + 0.5) * EYE.width + (((x - aside) / -z) * EYE.height) / 2;
      return xr.pixels(
        Math.round(across - WINDOW / 2),
        Math.round(((1 + y / z) * EYE.height - WINDOW) / 2),
        WINDOW,
        WINDOW,
      );
    });
    return (await Promise.all(eyes)).map((bytes) => ({
      alphas: bytes.filter((_, at) => at % 4 === 3),
      bytes,
    }));
  }
  return { eye, read };
}

const countOf = ({ alphas }: { alphas: number[] }, test: (alpha: number, at: number) => boolean) =>
  alphas.filter(test).length;
const opaque = (alpha: number) => alpha === 255;

test('in every encoding a hand hides a piece from both eyes, with a soft edge; a noisy floor hides no part of the hero', async () => {
  const device = await play('Quest 3', { stereo: true, reducedMotion: 'reduce' });
  const { game, xr, profile } = device;
  const { course, hero } = await game.state();
  const piece = course.pieces.find(({ solid, acts }) => solid && (acts?.includes(0) ?? true));

  for (const [name, depth] of Object.entries(ENCODINGS)) {
    const features = [...profile.features, 'light-estimation'];
    await xr.reset({
      room: 'office_small',
      stereo: true,
      profile: { ...profile, features, depth: { ...depth, noise: 0.01 } },
    });
    await game.click('Back to your room');
    await game.until((state) => state.xr);
    await xr.frames(3);
    await choose(device, 'Resume');
    await game.untilPhase('playing');
    const { eye, read } = await watch(device, piece.center);
    const handAt = (center: Vec3) => ({ things: [{ center, radius: 0.09 }] });
    const clear = await read({ hasDepth: false });
    const hidden = await read(handAt(lerp(eye, piece.center, 0.55)));
    const behind = await read(handAt(lerp(eye, piece.center, 1.7)));
    const seen = clear.map((pixels, side) => ({
      name,
      isDrawn: countOf(pixels, opaque) > 100,
      leftByHand: countOf(hidden[side], (alpha, at) => opaque(pixels.alphas[at]) && alpha > 0),
      isClearOfHandBehind: countOf(behind[side], opaque) > 0.9 * countOf(pixels, opaque),
    }));
    expect(seen).toEqual(Array(2).fill({ name, isDrawn: true, leftByHand: 0, isClearOfHandBehind: true }));
  }

  const { eye, read } = await watch(device, piece.center);
  const [clear] = await read({ hasDepth: false });
  const up = normalize(subtract(raise(eye, 0.7), lerp(eye, piece.center, (eye[1] - piece.center[1]) / -0.7)));
  const [edge] = await read({
    things: [{ center: addScaled(lerp(eye, piece.center, 0.55), up, 0.09), radius: 0.09 }],
  });
  expect(new Set(edge.alphas.filter((_, at) => opaque(clear.alphas[at]))).size).toBeGreaterThan(5);

  const blue = ({ bytes }) => bytes.reduce((sum, byte, at) => sum + (at % 4 === 2 ? byte : 0), 0);
  await xr.setSenses({ light: [0.3, 0.15, 0.05] });
  await game.page.waitForTimeout(1500);
  expect(blue((await read({ hasDepth: false }))[0])).toBeLessThan(0.7 * blue(clear));

  const feet = await watch(device, add(hero.feet, [0, 0.03, 0]));
  const [[whole], [onNoise]] = [await feet.read({ hasDepth: false }), await feet.read({ depthScale: 0.96 })];
  expect(countOf(whole, opaque)).toBeGreaterThan(100);
  expect(countOf(onNoise, opaque)).toBeGreaterThan(0.95 * countOf(whole, opaque));
});
