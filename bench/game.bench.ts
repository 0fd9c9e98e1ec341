import type { Piece } from '../src/game/course';
import { Game } from '../src/game/game';
import { makePiece } from '../src/game/pieces/kinds';
import type { Vec3 } from '../src/math/vector';
import { meshesOf } from '../src/room/room';
import { worldOf } from '../test/support/havok';
import { boxRoom } from '../test/support/shapes';
import type { Row } from './report';

const CALLS = 30_000;

/** Out of the hero's reach, so that it moves the same with them as without. */
const PIECES = Array.from({ length: 100 }, (_, index): Piece => {
  const center: Vec3 = [(index % 10) / 2 - 2.5, 1, Math.floor(index / 10) / 2 - 2.5];
  if (index < 45) return makePiece('coin', center);
  if (index < 55)
    return makePiece('slider', center, { motion: { type: 'shuttle', by: [0.3, 0, 0], periodS: 4 } });
  if (index < 58)
    return makePiece('orbiter', center, { motion: { type: 'orbit', around: [0, 0, 0], periodS: 4 } });
  return makePiece(index < 68 ? 'crumble' : 'platform', center);
});

function microsecondsEach(call: (index: number) => void): number {
  for (let index = 0; index < CALLS; index++) call(index);
  const before = process.cpuUsage();
  for (let index = 0; index < CALLS; index++) call(index);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / CALLS;
}

export default async function (): Promise<Row[]> {
  const world = worldOf(meshesOf(boxRoom(6, 6)));
  const [bare, busy] = [[], PIECES].map((pieces) => {
    const game = new Game({ start: [0, 0, 0], pieces }, world);
    return {
      step: microsecondsEach((index) =>
        game.step({ x: index % 200 < 100 ? 1 : -1, z: 0, jump: index % 90 < 30, crouch: false }),
      ),
      copy: microsecondsEach(() => game.restore(game.save())),
    };
  });
  world.dispose();
  return [
    {
      name: 'a game step with 100 pieces, against one with none',
      unit: 'µs',
      ours: busy.step,
      baseline: bare.step,
    },
    {
      name: 'a save and a restore with 100 pieces, against a step',
      unit: 'µs',
      ours: busy.copy,
      baseline: busy.step,
    },
  ];
}
