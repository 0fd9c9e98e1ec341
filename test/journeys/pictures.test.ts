import { expect, test } from '@jest/globals';
import { shareLink } from '../../src/editor/share/link';
import { checkImage } from '../../src/level/pictures/image';
import { pinTo } from '../../src/level/pinned/pin';
import { yawDirection } from '../../src/math/pose';
import { addScaled, distance } from '../../src/math/vector';
import { levelOf, stage } from '../level/fits';
import { installEmulator } from '../support/emulator';
import { useGame } from '../support/game';
import { dataUri, png } from '../support/images';
import { findColors } from '../support/pixels';
import { sampleRoom } from '../support/samples';

const openGame = useGame();
const COLORS = { first: [255, 0, 0], second: [0, 0, 255], corner: [0, 255, 0] } as const;
const HALF = 32;

/** Each half has its own colour, and a mark in its top left corner. */
const stereoImage = (across: number, down: number) =>
  dataUri(
    png(across * HALF, down * HALF, (x, y) =>
      x % HALF < 10 && y % HALF < 10 ? COLORS.corner : x < HALF && y < HALF ? COLORS.first : COLORS.second,
    ),
  );

const office = await stage(await sampleRoom('office_small'));
const plain = levelOf({ places: { top: [{ at: 'floor' }] }, routes: [{ to: 'top' }] });
const { basis, places } = office.fit(plain);
const level = levelOf({
  ...plain,
  pinned: pinTo('Small office', office.survey, basis, places),
  pictures: [
    { stereo: 'side-by-side', image: stereoImage(2, 1), width: 0.4, height: 0.4 },
    { stereo: 'over-under', image: stereoImage(1, 2), width: 0.4, height: 1.5 },
    { as: 'reward', image: stereoImage(1, 1), width: 0.4 },
  ],
});
const fit = office.fit(level);
const hash = new URL(await shareLink(JSON.stringify(level), 'http://localhost/')).hash;

test('in a headset each eye sees its own half, the right way round, and a reward once it is won', async () => {
  const game = await openGame({ viewport: { width: 480, height: 240 } });
  const xr = await installEmulator(game.page, { room: 'office_small', stereo: true });
  await game.goto(hash);
  await game.page.getByText('is now among your levels').waitFor();
  await game.click('Play in your room');
  const { course } = await game.untilPhase('playing');
  expect(distance(course.start, fit.course.start)).toBeLessThan(0.01);
  const lookAt = async ({ center, yaw }) => {
    await xr.lookAt(addScaled(center, yawDirection(yaw), 0.25), center);
    return findColors(game, COLORS);
  };

  for (const picture of fit.pictures.slice(0, 2)) {
    let seen = await lookAt(picture);
    for (let tries = 0; tries < 20 && seen.left.first.count < 3000; tries++) seen = await lookAt(picture);
    const { left, right } = seen;
    expect([left.second.count, right.first.count]).toEqual([0, 0]);
    for (const [half, corner] of [
      [left.first, left.corner],
      [right.second, right.corner],
    ]) {
      expect(half.count).toBeGreaterThan(3000);
      expect(corner.x).toBeLessThan(half.x);
      expect(corner.y).toBeLessThan(half.y);
    }
  }

  expect((await lookAt(fit.pictures[2])).left.first.count).toBe(0);
  await game.playProof('controllers');
  await game.untilPhase('finished');
  await game.untilMenu('Next level');
  await xr.frames(5);
  expect((await lookAt(fit.pictures[2])).right.first.count).toBeGreaterThan(1000);
});

test('a screen shows the left half alone', async () => {
  const game = await openGame({ viewport: { width: 400, height: 300 } });
  await game.goto(hash);
  expect((await game.untilPhase('playing')).room.id).toBe('office_small');
  await game.page.keyboard.down('KeyQ');
  let count = 0;
  for (let looks = 0; looks < 60 && count < 200; looks++) {
    const { left, right } = await findColors(game, COLORS);
    expect(left.second.count + right.second.count).toBe(0);
    count = left.first.count + right.first.count;
  }
  expect(count).toBeGreaterThanOrEqual(200);
});

test("the size read from a header is the size that the browser's encoders wrote", async () => {
  const { page } = await openGame();
  const images = await page.evaluate(() =>
    [true, false].flatMap((alpha) => {
      const canvas = Object.assign(document.createElement('canvas'), { width: 301, height: 77 });
      canvas.getContext('2d', { alpha }).fillRect(0, 0, 9, 9);
      return ['png', 'jpeg', 'webp'].flatMap((type) =>
        [0.8, 1].map((quality) => canvas.toDataURL(`image/${type}`, quality)),
      );
    }),
  );
  for (const image of images) expect(checkImage(image)).toMatchObject({ size: [301, 77] });
});
