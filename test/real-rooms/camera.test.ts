import { expect, test } from '@jest/globals';
import { WORLDS } from '../../src/level/campaign';
import { findWalls } from '../../src/view/modelling/walls';
import { loadLevel, stage } from '../level/fits';
import { judgeCamera, sumTallies } from '../support/camera-judge';
import { sampleRoom } from '../support/samples';

// A part of `npm run sweep:camera`, which holds the whole campaign to 95%. So few take-offs need a wider margin.
test('through a level of each world, the camera shows the way and never turns the stick in the air', async () => {
  const { survey, world, fit } = await stage(await sampleRoom('meeting_room'));
  const proofs = WORLDS.map(({ levels }) => fit(loadLevel(levels[0]).level).proof);
  const tally = sumTallies(proofs.map((proof) => judgeCamera(proof, survey, findWalls(survey), world)));
  world.dispose();
  expect(tally.takeOffs).toBeGreaterThan(15);
  expect(tally.turnedInAir).toBe(0);
  expect(tally.shown / tally.takeOffs).toBeGreaterThan(0.85);
});
