import { expect, test } from '@jest/globals';
import type { Course } from '../../src/game/course';
import { makePiece } from '../../src/game/pieces/kinds';
import { startingState } from '../../src/game/start';
import type { Hero } from '../../src/hero/hero';
import { wrapDegrees } from '../../src/math/trig';
import { raise, type Vec3 } from '../../src/math/vector';
import { isLineClear } from '../../src/survey/queries/raycast';
import { surveyRoom } from '../../src/survey/survey';
import { FollowCamera } from '../../src/view/cameras/follow';
import { wayThrough } from '../../src/view/cameras/way';
import { isOnScreen } from '../support/camera-judge';
import { boxMesh, boxRoom } from '../support/shapes';

// A wardrobe stands in the middle of a large room.
const survey = await surveyRoom(boxRoom(9, 9, [boxMesh([0, 0.9, 0], [0.8, 1.8, 0.4])]));
const [IN_THE_OPEN, BEHIND_WARDROBE]: Vec3[] = [
  [0.9, 0, -0.2],
  [0, 0, -0.4],
];

/** A hero beside the wardrobe, in an act that is seen along -Z. */
function scene(footholds: Vec3[], pieces: Course['pieces'] = []) {
  const course: Course = { start: [0.9, 0, 0.3], pieces, acts: [{ stand: [0, 0, 2], yaw: 0, footholds }] };
  const [camera, state] = [new FollowCamera(), startingState(course)];
  const pass = (seconds: number, hero: Partial<Hero> = {}) => {
    Object.assign(state.hero, { support: 'room' }, hero);
    const step = () =>
      camera.update(
        state.hero,
        state.hero.feet,
        false,
        survey,
        1 / 60,
        wayThrough(course, state, survey, []),
      );
    for (let frame = 1; frame < 60 * seconds; frame++) step();
    return step();
  };
  pass(0);
  return { camera, footholds, pass };
}

test('it holds still while the next foothold is in sight, and turns when that is hidden', () => {
  const { footholds, pass } = scene([IN_THE_OPEN]);
  expect(pass(4).yaw).toBe(0);
  footholds[0] = BEHIND_WARDROBE;
  const seen = pass(3);
  expect(isLineClear(survey, raise(BEHIND_WARDROBE, 0.04), seen.eye)).toBe(true);
  expect(isOnScreen(seen, BEHIND_WARDROBE)).toBe(true);
});

test('the stick keeps its direction for a whole jump, and afterwards points the way that the picture does', () => {
  const { camera, footholds, pass } = scene([IN_THE_OPEN]);
  footholds[0] = BEHIND_WARDROBE;
  expect(Math.abs(pass(2, { support: 'air' }).yaw)).toBeCloseTo(30);
  expect(camera.yaw).toBe(0);
  expect(wrapDegrees(pass(4).yaw - camera.yaw)).toBeCloseTo(0, 1);
  expect(Math.abs(camera.yaw)).toBeGreaterThan(40);
});

test('the player’s turn stops the camera’s at once, and holds until the hero has moved on', () => {
  const { camera, footholds, pass } = scene([IN_THE_OPEN]);
  footholds[0] = BEHIND_WARDROBE;
  const turning = pass(0.3).yaw;
  expect(turning).not.toBe(0);
  camera.turn(-turning, 0);
  expect(pass(0).yaw).toBeCloseTo(0);
  expect(pass(10).yaw).toBeCloseTo(0);
  expect(Math.abs(pass(3, { feet: [0.7, 0, -0.4] }).yaw)).toBeGreaterThan(20);
});

test('an act opens with a look at all of its way, unless motion is reduced, and the hero stays in the picture', () => {
  const far: Vec3 = [3.6, 0.3, 0];
  const way = (): Vec3[] => [IN_THE_OPEN, [1.2, 0, -0.3], [2.4, 0.2, -0.3], far];
  const { pass } = scene(way());
  const opening = pass(1.4);
  expect([far, [0.9, 0.1, 0.3] as Vec3].map((point) => isOnScreen(opening, point))).toEqual([true, true]);
  expect(isOnScreen(pass(5), far)).toBe(false);

  const calm = scene(way());
  calm.camera.isCalm = true;
  calm.camera.reset();
  expect(isOnScreen(calm.pass(1.4), far)).toBe(false);
});

test('a hero in an opening is seen through its front', () => {
  const opening = { ...makePiece('opening', [3, 0.4, 0]), yaw: 90 };
  const { eye } = scene([[3.3, 0, 0]], [opening]).pass(5, { feet: [3.1, 0, 0] });
  expect(eye[0]).toBeLessThan(2);
  expect(Math.abs(eye[2])).toBeLessThan(0.9 * (3.3 - eye[0]));
});
