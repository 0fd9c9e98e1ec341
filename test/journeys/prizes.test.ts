import { expect, test } from '@jest/globals';
import { Game } from '../../src/game/game';
import { RunRecorder } from '../../src/game/run';
import { follow } from '../../src/level/bot/follow';
import { loadLevel, stage } from '../level/fits';
import { useGame } from '../support/game';
import { sampleRoom } from '../support/samples';

const openGame = useGame();
const FIRST_STEPS = '?room=office_small&level=first-steps&seed=1';

/** The proof keeps to the main way. This run also makes the side trip to the first gem. */
async function runWithGem() {
  const room = await stage(await sampleRoom('office_small'));
  const { course, basis } = room.fit(loadLevel('first-steps').level);
  const { legs, branches } = basis.plan;
  const trip = branches.find(({ task }) => task.marker === 'gem');
  const legsBefore = legs.findIndex(({ task }) => task.index > trip.task.index);
  const [game, recorder] = [new Game(course, room.world), new RunRecorder(course)];
  for (const { moves } of legs.toSpliced(legsBefore, 0, trip))
    for (const { intent } of follow(game, moves, null).steps) recorder.record(intent);
  expect([game.state.outcome, game.state.gems]).toEqual(['finished', 1]);
  room.world.dispose();
  return recorder.toRun();
}

test('a gem that is fetched with a gamepad wins a hat, which is still worn after a reload and can be taken off', async () => {
  const run = await runWithGem();
  const game = await openGame();
  const openHats = async () => {
    await game.untilPhase('playing');
    await game.page.keyboard.press('Escape');
    await game.click('Hats');
  };
  const partyHat = game.page.getByRole('button', { name: /Party hat/ });
  await game.goto(FIRST_STEPS);
  await game.untilPhase('playing');
  expect(JSON.stringify((await game.runs()).proof.course)).toBe(JSON.stringify(run.course));

  await game.plugInPad();
  await game.page.evaluate(`pilot.fly(${JSON.stringify(run.inputs)}, 'gamepad', Infinity)`);
  expect((await game.untilMenu('Next level')).menu.prizes).toEqual(['New hat: Party hat']);
  await game.page.getByRole('img', { name: '1 of 3 gems' }).waitFor();

  await game.goto(FIRST_STEPS);
  await openHats();
  await game.page.getByRole('button', { name: /Daisy chain/ }).click({ force: true });
  await game.page.getByText('Find 10 gems. You have 1 so far.').waitFor();
  await partyHat.filter({ hasText: 'On' }).click();
  await partyHat.filter({ hasText: 'Off' }).waitFor();
});
