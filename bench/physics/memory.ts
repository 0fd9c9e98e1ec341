import { getHeapSpaceStatistics } from 'node:v8';
import type { Course } from '../../src/game/course';
import { Game } from '../../src/game/game';
import { makePiece } from '../../src/game/pieces/kinds';
import { STEP_S, stepsIn } from '../../src/hero/tuning';
import { add, type Vec3 } from '../../src/math/vector';
import { Toys } from '../../src/physics/toys';
import type { World } from '../../src/physics/world';
import { wildInput } from '../../test/hero/wild-input';
import { usedHavokBytes } from '../../test/support/havok-memory';

const KIB = 1024;

function busyCourse(start: Vec3): Course {
  const near = (offset: Vec3) => add(start, offset);
  const pieces = [
    makePiece('lift', near([0.4, 0.1, 0]), { motion: { type: 'shuttle', by: [0, 0.4, 0], periodS: 4 } }),
    makePiece('crumble', near([-0.4, 0.2, 0])),
    makePiece('ball', near([0, 0.2, 0.2])),
    makePiece('block', near([0, 0.2, -0.2])),
  ];
  return { start, pieces };
}

/** Live objects and arrays, without the machine code that the compiler adds and drops as it likes. */
function scriptBytes(): number {
  for (let pass = 0; pass < 3; pass++) gc!();
  const spaces = getHeapSpaceStatistics().filter((space) => !space.space_name.startsWith('code'));
  return spaces.reduce((sum, space) => sum + space.space_used_size, process.memoryUsage().arrayBuffers);
}

/** Memory in KiB after one minute and after ten, of wild input among moving pieces and toys. */
export function memoryInPlay(world: World, start: Vec3) {
  const course = busyCourse(start);
  const [game, toys, input] = [new Game(course, world), new Toys(world, course.pieces), wildInput(1)];
  const play = (minutes: number) => {
    for (let step = stepsIn(60 * minutes); step > 0; step--) {
      game.step(input.next().value);
      toys.step(STEP_S, game.state.hero);
    }
    return { havok: usedHavokBytes(world.space.havok) / KIB, script: scriptBytes() / KIB };
  };
  const [early, late] = [play(1), play(9)];
  toys.dispose();
  world.setPieces([]);
  return { early, late };
}
