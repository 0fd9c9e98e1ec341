import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mendCourse } from '../../src/level/mend';
import { checkImage } from '../../src/level/pictures/image';
import { imageSize } from '../../src/room/image-size';
import { overlaps, sweepOf, volumeOf } from '../../src/level/space/volume';
import { yawDirection } from '../../src/math/pose';
import { dot, flatDistance } from '../../src/math/vector';
import { isSupported } from '../../src/survey/queries/support';
import { dataUri, png } from '../support/images';
import { sampleRoom } from '../support/samples';
import { boxMesh, boxRoom, quadMesh } from '../support/shapes';
import { furnishedRoom, levelOf, stage } from './fits';

const image = dataUri(png(40, 20, () => [200, 0, 0]));
const withPictures = (...pictures) =>
  levelOf({
    places: { ledge: [{ at: 'wall', height: 0.7 }, { at: 'air' }], top: [{ at: 'air', farFrom: 'start' }] },
    routes: [{ to: 'ledge' }, { to: 'top' }],
    pictures,
  });

const twoBytes = (value) => [value >> 8, value & 255];
const segment = (marker, body) => [0xff, marker, ...twoBytes(body.length + 2), ...body];
const frame = (width, height) => segment(0xc0, [8, ...twoBytes(height), ...twoBytes(width), 1, 1, 0x11, 0]);
const jpeg = (...segments) => dataUri(Buffer.from([0xff, 0xd8, ...segments.flat()]), 'jpeg');

describe('images', () => {
  test.each([
    ['an address', 'https://example.com/cat.png', 'data: URI'],
    ['a path', 'cat.png', 'data: URI'],
    ['SVG', dataUri(Buffer.from('<svg/>'), 'svg+xml'), 'data: URI'],
    ['SVG that claims to be a PNG', dataUri(Buffer.from('<svg/>')), 'not a PNG, JPEG or WebP'],
    ['broken base64', 'data:image/png;base64,@@@', 'not a PNG, JPEG or WebP'],
    ['a header that is cut off', image.slice(0, 46), 'not a PNG, JPEG or WebP'],
    ['a JPEG that ends inside a marker', jpeg([0xff, 0xe0]), 'not a PNG, JPEG or WebP'],
    ['a PNG of no size', dataUri(png(0, 5)), 'not a PNG, JPEG or WebP'],
    ['a vast PNG', dataUri(png(30_000, 30_000)), '30000 × 30000 pixels'],
    ['a vast JPEG with a small thumbnail', jpeg(segment(0xe1, frame(8, 8)), frame(9000, 20)), '9000 × 20'],
    ['a level full of image', image + 'A'.repeat(900_000), '900000 characters in all'],
  ])('%s is refused, with its place in the file', (_, bad, message) => {
    expect(() => withPictures({ image: bad })).toThrow(new RegExp(`^test.json:1:\\d+: .*${message}`));
  });

  test('the largest size is let through', () => {
    expect([2048, 2049].map((side) => checkImage(dataUri(png(8, side))).ok)).toEqual([true, false]);
  });

  test('a photo that is stored lying down has the size that it is shown at', () => {
    const exif = [...Buffer.from('Exif\0\0MM\0*'), 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, 6, 0, 0];
    expect(checkImage(jpeg(segment(0xe1, exif), frame(40, 30)))).toMatchObject({ size: [30, 40] });
  });

  test('any bytes after a signature give a whole size or none', () => {
    const starts = [
      '\xff\xd8\xff',
      '\xff\xd8\xff\xe1\0\x20Exif\0\0',
      'RIFF....WEBPVP8',
      '\x89PNG\r\n\x1a\n....IHDR',
    ];
    const property = fc.property(
      fc.constantFrom(...starts),
      fc.uint8Array({ maxLength: 60 }),
      (start, rest) =>
        (imageSize(start + String.fromCharCode(...rest)) ?? []).every(
          (side) => Number.isInteger(side) && side > 0,
        ),
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test('a picture near no place, a reward at the start and a fifth picture are mistakes', () => {
    expect(() => withPictures({ image, near: 'tpo' })).toThrow('Did you mean "top"?');
    expect(() => withPictures({ image, near: 'start', as: 'reward' })).toThrow('cannot be the start');
    expect(() => withPictures(...Array(5).fill({ image }))).toThrow('at most 4');
  });
});

const home = await stage(furnishedRoom());

function expectApart({ pictures, course }) {
  const boxes = pictures.map(volumeOf);
  for (const box of boxes)
    expect([...boxes, ...course.pieces.flatMap(sweepOf)].filter((other) => overlaps(box, other))).toEqual([
      box,
    ]);
}

describe('hanging', () => {
  test("a picture hangs flat on a wall near its place, facing the room, in the shape of one eye's half", () => {
    const fit = home.fit(
      withPictures({ image, near: 'ledge', width: 0.5, height: 1.3, stereo: 'side-by-side' }),
    );
    const [{ center, size, yaw }] = fit.pictures;
    expect(Math.min(2.2 - Math.abs(center[0]), 1.8 - Math.abs(center[2]))).toBeCloseTo(0.015, 2);
    expect(dot(yawDirection(yaw), center)).toBeLessThan(-1.7);
    expect(Math.abs(center[1] - 1.3)).toBeLessThan(0.1);
    expect(flatDistance(center, fit.places[1].position)).toBeLessThan(0.7);
    expect(size.slice(0, 2)).toEqual([0.5, 0.5]);
  });

  test('pictures change nothing of the course, and keep clear of it and of each other', () => {
    const fit = home.fit(withPictures(...Array(4).fill({ image, near: 'ledge', height: 0.7 })));
    expect(fit.pictures.map(({ isOnWall }) => isOnWall)).toEqual([true, true, true, true]);
    expect(fit.proof).toEqual(home.fit(withPictures()).proof);
    expectApart(fit);
  });

  test('a reward waits for its place, or for the goal', () => {
    const fit = home.fit(
      withPictures({ image }, { image, as: 'reward' }, { image, as: 'reward', near: 'ledge' }),
    );
    expect(fit.pictures.map(({ unwrapAt }) => unwrapAt)).toEqual([undefined, 'goal', fit.places[1].position]);
  });

  test('with no wall the level still plays, and the picture floats', async () => {
    const field = await stage({
      parts: [
        quadMesh([
          [
            [-2, 0, -2],
            [-2, 0, 2],
            [2, 0, 2],
            [2, 0, -2],
          ],
        ]),
      ],
    });
    const fit = field.fit(withPictures({ image }, { image }));
    expect(fit.pictures.map(({ isOnWall }) => isOnWall)).toEqual([false, false]);
    expect(fit.notes).toContain('Picture 1 found no free wall, so it floats.');
    expectApart(fit);
  });

  test('a mend leaves a picture where it is, unless its wall has gone', async () => {
    const fit = home.fit(withPictures({ image }));
    const mendIn = ({ survey, world }) => mendCourse(fit, survey, world).pictures;
    const withStool = await stage(furnishedRoom(boxMesh([1.9, 0.1, 1.5], [0.2, 0.2, 0.2])));
    expect(mendIn(withStool)).toEqual(fit.pictures);
    const hall = await stage(boxRoom(5.4, 4.6));
    expect(mendIn(hall).map((box) => isSupported(hall.survey, box, 'wall'))).toEqual([true]);
  });

  test.each(['office_small', 'music_room'] as const)('%s has wall for a sign and a reward', async (name) => {
    const room = await stage(await sampleRoom(name));
    const fit = room.fit(withPictures({ image }, { image, as: 'reward' }));
    expect(fit.pictures.map((box) => isSupported(room.survey, box, 'wall'))).toEqual([true, true]);
    expectApart(fit);
  });
});
