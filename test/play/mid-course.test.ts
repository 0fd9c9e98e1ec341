import { expect, test } from '@jest/globals';
import { isInAct } from '../../src/game/course';
import { Game } from '../../src/game/game';
import { gemsFound } from '../../src/game/pieces/gem';
import { intentsOf } from '../../src/game/run';
import { carryInto } from '../../src/level/carry-into';
import { mendCourse } from '../../src/level/mend';
import { showTheWay } from '../../src/level/show-the-way';
import { distance, flatDistance } from '../../src/math/vector';
import { scoreOf } from '../../src/shell/play/score';
import { nextTarget } from '../../src/view/guides/target';
import { furnishedRoom, levelOf, stage } from '../level/fits';
import { boxMesh } from '../support/shapes';

const home = await stage(furnishedRoom());
const fit = home.fit(
  levelOf({
    format: 2,
    places: {
      lawn: [{ at: 'floor' }],
      seat: [{ at: 'furniture', maxHeight: 0.5 }],
      secret: [{ at: 'hiding-place' }, { at: 'air', height: 0.5 }],
      table: [{ at: 'table', minHeight: 0.6 }],
      end: [{ at: 'floor' }],
    },
    routes: [
      { act: { name: 'Up' }, to: 'lawn' },
      { to: 'secret', optional: true },
      { to: 'seat', coins: 3 },
      { act: { name: 'Across' }, to: 'table', by: ['platform'], coins: 3 },
      { act: { name: 'Down' }, to: 'end', coins: 3 },
    ],
  }),
);
const { pieces } = fit.course;
const flagOf = (act: number) => pieces.find(({ kind, acts }) => kind === 'flag' && acts[0] === act);

/** The game just after the second act has begun, with the gem taken. */
function inSecondAct() {
  const game = new Game(fit.course, home.world);
  const gem = pieces.findIndex(({ kind }) => kind === 'gem');
  game.state.pieces[gem] = { ...game.state.pieces[gem], status: 'gone' };
  for (const intent of intentsOf(fit.proof)) if (game.state.act === 0) game.step(intent);
  return game.save();
}

test('"Show me" in a later act leads from the flag that began it to the one that ends it', () => {
  const { heroes } = showTheWay(fit, home.world, inSecondAct());
  expect(flatDistance(heroes[0].feet, flagOf(0).center)).toBeLessThan(0.25);
  expect(flatDistance(heroes.at(-1).feet, flagOf(1).center)).toBeLessThan(0.25);
});

test('a course mended in the middle of an act keeps the act, the gem and the coins, and the pin moves with it', async () => {
  const state = inSecondAct();
  const hit = pieces.find((piece) => piece.solid && isInAct(piece, 1));
  const changed = await stage(furnishedRoom(boxMesh(hit.center, [0.12, 0.12, 0.12])));
  const mended = mendCourse(structuredClone(fit), changed.survey, changed.world);
  if (!mended.ok) throw new Error(mended.reason);
  expect(mended.origins).not.toContain(pieces.indexOf(hit));
  const carried = carryInto(state, mended);
  expect(scoreOf(mended.course, carried)).toMatchObject({ act: { text: 'Act 2: Across' }, gems: ['found'] });
  expect([carried.coins, gemsFound(mended.course, carried)]).toEqual([state.coins, [0]]);
  mended.course.pieces.forEach((piece, index) => {
    if (piece.solid) expect(carried.pieces[index].status === 'away').toBe(!isInAct(piece, 1));
  });
  const { point } = nextTarget(mended.course, carried);
  expect(Math.min(...mended.path.map((feet) => distance(feet, point)))).toBeLessThan(0.15);
});
