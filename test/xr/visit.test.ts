import { expect, test } from '@jest/globals';
import { Stands } from '../../src/app/headset/stands';
import { invertPose, transformHead, type Head } from '../../src/math/pose';
import { surveyRoom } from '../../src/survey/survey';
import { Visit } from '../../src/xr/visit';
import { near } from '../support/near';
import { boxRoom } from '../support/shapes';

const HEAD: Head = { position: [0.4, 1.2, -0.7], yaw: 35 };
const ACTS = [
  { stand: [1, 0, 1], yaw: 0 },
  { stand: [-1, 0, 0.5], yaw: -90 },
];

test('a player in VR is taken to each act’s stand only in the dark, turns on the spot, and recentres back to it', async () => {
  const [visit, stands] = [new Visit(), new Stands()];
  const [headset, room] = [
    { visit, recentres: 0 },
    { id: 'room', survey: await surveyRoom(boxRoom(4, 4)) },
  ];
  const game = { play: { course: { acts: ACTS }, state: { act: 0 } } };
  function headAfterASecond() {
    for (let frame = 0; frame < 90; frame++) {
      const before = visit.pose;
      stands.update(headset as never, room as never, game as never);
      visit.update(HEAD, 1 / 90);
      if (visit.pose !== before) expect(visit.darkness).toBe(1);
    }
    expect(visit.darkness).toBe(0);
    const { position, yaw } = transformHead(invertPose(visit.pose), HEAD);
    return [...position, yaw];
  }
  expect(headAfterASecond()).toEqual(near([1, 1.2, 1, 0]));
  game.play.state.act = 1;
  expect(headAfterASecond()).toEqual(near([-1, 1.2, 0.5, -90]));
  visit.turn(30, HEAD);
  expect(headAfterASecond()).toEqual(near([-1, 1.2, 0.5, -60]));
  headset.recentres++;
  expect(headAfterASecond()).toEqual(near([-1, 1.2, 0.5, -90]));
});
