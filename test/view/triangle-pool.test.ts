import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { TrianglePool } from '../../src/view/room/triangle-pool';

/** Every coordinate is the mark, so that its triangles can be counted in the pool. */
const marked = (mark: number, triangles: number) => ({
  positions: new Float32Array(3).fill(mark),
  indices: new Uint32Array(3 * triangles),
});

function countMarks(positions: Float32Array, vertices: number) {
  const counts = new Map<number, number>();
  for (let at = 0; at < 3 * vertices; at += 9)
    if (positions[at]) counts.set(positions[at], (counts.get(positions[at]) ?? 0) + 1);
  return counts;
}

test('after any changes, a copy kept up by the reported spans holds exactly the live meshes', () => {
  const change = fc.record({ id: fc.nat(4), triangles: fc.option(fc.nat(3000)), budget: fc.nat(2000) });
  fc.assert(
    fc.property(fc.array(change, { maxLength: 25 }), (changes) => {
      const pool = new TrianglePool();
      const live = new Map<number, [mark: number, triangles: number]>();
      let [source, copy] = [pool.positions, pool.positions.slice()];
      const work = (budget: number) => {
        const spans = pool.work(budget, 0);
        if (source !== pool.positions) [source, copy] = [pool.positions, pool.positions.slice()];
        for (const { first, count } of spans)
          copy.set(source.subarray(3 * first, 3 * (first + count)), 3 * first);
      };
      changes.forEach(({ id, triangles, budget }, at) => {
        if (triangles === null) pool.remove(`${id}`);
        else pool.set(`${id}`, marked(at + 1, triangles));
        live.set(id, [at + 1, triangles ?? 0]);
        work(budget);
      });
      work(Infinity);
      expect(countMarks(copy, pool.count)).toEqual(
        new Map([...live.values()].filter(([, triangles]) => triangles > 0)),
      );
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a large mesh comes in within the budget, and the one that it replaces stays until it is whole', () => {
  const pool = new TrianglePool();
  pool.set('room', marked(1, 50));
  pool.work(100, 0);
  pool.set('room', marked(2, 150));
  pool.work(100, 0);
  expect([...countMarks(pool.positions, pool.count)]).toEqual([
    [1, 50],
    [2, 100],
  ]);
  pool.work(100, 0);
  expect([...countMarks(pool.positions, pool.count)]).toEqual([[2, 150]]);
});

test('a chunk that changes for ever takes no more memory', () => {
  const pool = new TrianglePool();
  for (let change = 0; change < 500; change++) {
    pool.set('chunk', marked(1, 1000));
    pool.work(Infinity, change);
  }
  expect(pool.born.length).toBeLessThan(3 * 10_000);
});
