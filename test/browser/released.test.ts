import { expect, test } from '@jest/globals';
import { plantEntries, unpackValue } from '../released/entries';
import { DEN_ID, releasedBytes, releasedEntries, releasedJson } from '../released/recordings';
import { fieldsOf, missingFrom } from '../released/shape';
import { useGame } from '../support/game';
import type { GamePage } from '../support/game-page';

const openGame = useGame();
const { page: RELEASED_STATES } = releasedJson<{ page: Record<string, string[]> }>('interfaces.json');
const ghostOf = (level: string) =>
  releasedEntries().find(([key]) => key === `ghosts/${DEN_ID}/${level}`)[1].data;
const GIFT = 'own:Gift für dich';

/** A page on the device of someone who played release 0.1.0. The pilot needs the usual clock and sticks. */
async function returningPlayer() {
  const game = await openGame();
  const body = '<link rel="icon" href="icon.svg">';
  await game.page.route('**/empty', (route) => route.fulfill({ contentType: 'text/html', body }));
  await game.goto('empty');
  const text = JSON.stringify(releasedBytes('database.json.gz').toString());
  await game.page.evaluate(
    `(${plantEntries})(JSON.parse(${text}, ${unpackValue}).filter(([key]) => !/assists|leftHanded/.test(key)))`,
  );
  return game;
}

/** Whether a prompt is on show is a matter of timing. */
function expectReleasedFields(name: string, value: unknown) {
  const released = RELEASED_STATES[name].filter((field) => !field.startsWith('.prompt'));
  expect(missingFrom({ [name]: fieldsOf(value) }, { [name]: released })).toEqual([]);
}

const toast = (game: GamePage, text: string | RegExp) => game.page.locator('.toast', { hasText: text });

test('a player of release 0.1.0 keeps their course, and can race an old time from their history', async () => {
  const game = await returningPlayer();
  await game.goto(`?room=${DEN_ID}&level=${encodeURIComponent(GIFT)}`);
  expect(await game.untilPhase('playing')).toMatchObject({
    room: { name: 'Den' },
    course: ghostOf(GIFT).course,
    best: { seconds: 2.733 },
    play: { hasGhost: true },
  });

  await game.goto(`?room=${DEN_ID}&level=first-steps&seed=2`);
  const onNewCourse = await game.untilPhase('playing');
  expect(onNewCourse).toMatchObject({ best: null, play: { hasGhost: false } });
  expectReleasedFields('playing', onNewCourse);
  await toast(game, /0:18\.00 .* History/).waitFor();
  await game.page.keyboard.press('Escape');
  await game.click('Levels');
  await game.click('History');
  await game.page.getByRole('button', { name: /0:18\.00/ }).click();
  await game.untilMenu('Race it');
  await game.page.getByRole('img', { name: 'gold medal' }).waitFor();
  expect(await game.accessibilityFaults()).toEqual([]);
  await game.click('Race it');
  const { course, inputs } = ghostOf('first-steps');
  const racing = await game.until(({ phase, best }) => phase === 'playing' && best);
  expect(racing).toMatchObject({ course, best: { seconds: 18 }, play: { hasGhost: true } });

  await game.plugInPad();
  await game.page.evaluate(`pilot.fly(${JSON.stringify(inputs)}, 'gamepad', Infinity)`);
  const finished = await game.untilMenu('Next level');
  expect(finished.play.step).toBe(18 * 90);
  expectReleasedFields('finished', finished);
  expect((await game.runs()).run.rulesVersion).toBe(1);
});

test("the addresses of release 0.1.0 lead where they did, and the page's state has its fields", async () => {
  const game = await returningPlayer();
  await game.gotoTitle();
  expectReleasedFields('title', await game.untilPhase('title'));

  const { link } = releasedJson<{ link: string }>('link.json');
  await game.goto(`?room=${DEN_ID}${new URL(link).hash}`);
  expect((await game.untilPhase('playing')).level).toBe(GIFT);

  await game.goto(`?room=${DEN_ID}&level=first-steps&seed=1&demo`);
  await game.until(({ play }) => play?.step > 10);
  const { proof, run } = await game.runs();
  expectReleasedFields('runs', {
    proof: { ...proof, course: proof.course.start },
    run: { ...run, course: run.course.start },
  });

  await game.goto(`?room=${DEN_ID}&level=first-steps&edit`);
  expectReleasedFields('editing', await game.untilPhase('editing'));
});
