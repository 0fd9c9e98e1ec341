import { expect, test } from '@jest/globals';
import { THEMES } from '../../src/game/theme';
import type { Vec3 } from '../../src/math/vector';
import { vectorAt } from '../../src/survey/mesh/triangles';
import { surveyRoom } from '../../src/survey/survey';
import { findFringe } from '../../src/view/modelling/fringe';
import type { MakeDressing } from '../../src/view/themes/dressing';
import { growSprigs, MOST_SPRIG_TRIANGLES } from '../../src/view/themes/growth';
import { boxMesh, boxRoom } from '../support/shapes';

const survey = await surveyRoom(boxRoom(4, 3, [boxMesh([1, 0.25, 0], [1.2, 0.5, 0.8])]));
const fringe = findFringe(survey);
const offCupboard = ([x, , z]: Vec3) => Math.max(Math.abs(x - 1) - 0.6, Math.abs(z) - 0.4);
const offWalls = ([x, , z]: Vec3) => Math.min(2 - Math.abs(x), 1.5 - Math.abs(z));

test('the fringe follows the rim of a top and the feet of its sides and of the walls, and nothing else', () => {
  const rim = fringe.filter(({ kind }) => kind === 'rim');
  const feet = fringe.filter(({ kind }) => kind === 'foot');
  // At least one spot for each 8 cm of their 4 and 18 metres.
  expect(rim.length).toBeGreaterThan(50);
  expect(feet.length).toBeGreaterThan(225);
  expect(
    rim.filter(
      ({ at, isOnFloor }) => isOnFloor || Math.abs(at[1] - 0.5) > 0.001 || Math.abs(offCupboard(at)) > 0.02,
    ),
  ).toEqual([]);
  expect(
    feet.filter(({ at, isOnFloor }) => !isOnFloor || Math.min(offCupboard(at), offWalls(at)) > 0.02),
  ).toEqual([]);
});

test.each(THEMES)(
  '%s grows the same low things every time, along the edges only and within its budget',
  async (theme) => {
    const { dress } = (await import(`../../src/view/themes/${theme}`)) as { dress: MakeDressing };
    const grow = (spots = fringe) =>
      growSprigs({ ...dress(null, {}), motes: undefined }, survey, spots, [0, 0, 0]);
    const { attributes } = (await grow()).geometry();
    const [[roots], [offsets]] = [attributes.position, attributes.offset];
    const places = Array.from({ length: roots.length / 3 }, (_, at) => ({
      root: vectorAt(roots, at),
      up: offsets[4 * at + 1],
    }));
    expect(places.filter(({ root }) => root[1] > 0.4).length).toBeGreaterThan(100);
    expect(places.filter(({ root }) => Math.min(Math.abs(offCupboard(root)), offWalls(root)) > 0.2)).toEqual(
      [],
    );
    // On a top, nothing comes above the hero's knees.
    expect(places.filter(({ root, up }) => !(up < (root[1] > 0.4 ? 0.1 : 0.26)))).toEqual([]);
    expect((await grow()).geometry().attributes.offset[0].every((value, at) => value === offsets[at])).toBe(
      true,
    );
    expect((await grow(Array(40).fill(fringe).flat())).triangles).toBeLessThan(MOST_SPRIG_TRIANGLES + 200);
  },
);
