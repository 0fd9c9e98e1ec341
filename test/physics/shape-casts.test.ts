import { expect, test } from '@jest/globals';
import { seededRandom } from '../../src/math/random';
import { add, dot, subtract, type Vec3 } from '../../src/math/vector';
import { ShapeCasts } from '../../src/physics/room/shape-casts';
import { FILTERS, toMetres, toUnits } from '../../src/physics/space';
import { meshesOf } from '../../src/room/room';
import { havok, worldOf } from '../support/havok';
import { boxMesh, boxRoom } from '../support/shapes';

test('casts through Havok’s memory give the very hits that its bindings give', () => {
  const world = worldOf(meshesOf(boxRoom(2, 2, [boxMesh([0, 0.3, 0], [0.8, 0.6, 0.8])])));
  const [, shape] = havok.HP_Shape_CreateCapsule([0, 1, 0], [0, 3, 0], 1);
  havok.HP_Shape_SetFilterInfo(shape, FILTERS.cast);
  const [, collector] = havok.HP_QueryCollector_Create(256);
  const casts = new ShapeCasts(havok, world.space.id);
  const random = seededRandom(1);
  const somewhere = () => [0, 1, 2].map(() => 2 * random() - 1) as Vec3;
  const all = [];
  for (let count = 0; count < 300; count++) {
    const [from, move] = [add(somewhere(), [0, 0.5, 0]), somewhere()];
    const ends = [toUnits(from), toUnits(add(from, move))] as const;
    havok.HP_World_ShapeCastWithCollector(world.space.id, collector, [
      shape,
      [0, 0, 0, 1],
      ...ends,
      false,
      [0n],
    ]);
    const expected = Array.from({ length: havok.HP_QueryCollector_GetNumHits(collector)[1] }, (_, index) => {
      const [fraction, own, other] = havok.HP_QueryCollector_GetShapeCastResult(collector, index)[1];
      const [point, normal] = [toMetres(other[3]), [...other[4]] as Vec3];
      const depth = fraction > 0 ? 0 : dot(subtract(point, add(from, toMetres(own[3]))), normal);
      return { fraction, point, normal, depth: Math.max(0, depth), piece: null };
    });
    const hits = Array.from({ length: casts.cast(shape, from, move) }, (_, index) =>
      casts.hit(index, from, null),
    );
    expect(hits).toEqual(expected);
    all.push(...hits);
  }
  expect(all.filter(({ depth }) => depth > 0).length).toBeGreaterThan(20);
  expect(all.filter(({ fraction }) => fraction > 0).length).toBeGreaterThan(100);
});
