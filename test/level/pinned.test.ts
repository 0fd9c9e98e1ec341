import { expect, test } from '@jest/globals';
import { hasLandmarks, landmarksOf } from '../../src/level/pinned/landmarks';
import { pinTo } from '../../src/level/pinned/pin';
import { invertPose, yawRotation, type Pose } from '../../src/math/pose';
import { distance } from '../../src/math/vector';
import { SAMPLE_NAMES } from '../../src/room/samples';
import { transformRoom } from '../../src/room/transform';
import { matchRooms } from '../../src/survey/recognise/match';
import { surveyRoom } from '../../src/survey/survey';
import { sampleRoom } from '../support/samples';
import { boxMesh, boxRoom } from '../support/shapes';
import { furnishedRoom, levelOf, SEAT, stage, type Stage } from './fits';

const loose = levelOf({
  places: {
    ledge: [{ at: 'wall', height: 0.5 }],
    top: [{ at: 'furniture', minHeight: 0.6 }],
  },
  groups: {
    pair: {
      pieces: [
        { kind: 'platform', center: [0, 0, 0] },
        { kind: 'platform', center: [0.45, 0.05, 0] },
      ],
    },
  },
  routes: [{ to: 'ledge' }, { to: 'pair' }, { to: 'top', coins: 3 }],
});

function pinIn(room: Stage) {
  const fit = room.fit(loose, { seed: 3 });
  return { fit, level: levelOf({ ...loose, pinned: pinTo('Den', room.survey, fit.basis, fit.places) }) };
}

function expectSamePlaces(fit, other, withinM) {
  expect(other.places.map(({ name, at }) => [name, at])).toEqual(
    fit.places.map(({ name, at }) => [name, at]),
  );
  const landmarks = ({ places, course, sources }) => [
    ...places.map(({ position }) => position),
    ...course.pieces.filter((_, at) => sources[at].group).map(({ center }) => center),
  ];
  landmarks(fit).forEach((point, at) => expect(distance(point, landmarks(other)[at])).toBeLessThan(withinM));
}

const home = await stage(furnishedRoom());
const pinned = pinIn(home);

test('a pinned level comes back as one course, whatever the seed and wherever the player stands', () => {
  const here = home.fit(pinned.level);
  const there = home.fit(pinned.level, { seed: 77, head: { position: [1, 1.2, 1], yaw: 120 } });
  expectSamePlaces(pinned.fit, here, 0.003);
  expect(there.course).toEqual(here.course);
});

test('it comes back in a room that is recognised from a scan in other coordinates', async () => {
  const office = await stage(await sampleRoom('office_small'));
  const { fit, level } = pinIn(office);
  const elsewhere: Pose = { position: [2, 0.4, -3], rotation: yawRotation(71) };
  const scan = transformRoom(office.room, elsewhere);
  const { pose } = matchRooms(office.room, scan);
  expectSamePlaces(fit, (await stage(transformRoom(scan, invertPose(pose)))).fit(level), 0.03);
});

test('in another room it says whose room it is for, and what to do', async () => {
  const { reason } = (await stage(boxRoom(5, 4))).misfit(pinned.level);
  expect(reason).toMatch(/pinned to the room "Den".*unpin it/);
});

test('a place that has gone or is blocked is named', async () => {
  const withoutTable = await stage(boxRoom(4.4, 3.6, [SEAT.mesh()]));
  expect(withoutTable.misfit(pinned.level).reason).toMatch(/"top" does not fit .* has gone/);
  const { position } = pinned.level.pinned.places.pair;
  const blocked = await stage(furnishedRoom(boxMesh(position, [0.1, 0.1, 0.1])));
  expect(blocked.misfit(pinned.level).reason).toMatch(/"pair" does not fit .* in the way/);
});

test("a fit's own pins hold a place of any level", () => {
  const { places } = home.fit(loose, { pins: { pair: { position: [-0.5, 0.4, -0.8], yaw: 30 } } });
  expect(places[2]).toMatchObject({ name: 'pair', at: 'air', position: [-0.5, 0.4, -0.8], yaw: 30 });
});

test("each sample is known by its own landmarks and by no other sample's", async () => {
  const surveys = await Promise.all(SAMPLE_NAMES.map(async (name) => surveyRoom(await sampleRoom(name))));
  const known = surveys.map((survey) => surveys.map((other) => hasLandmarks(other, landmarksOf(survey))));
  expect(known).toEqual(surveys.map((survey) => surveys.map((other) => other === survey)));
});
