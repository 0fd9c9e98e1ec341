import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { roomFingerprint } from '../../src/room/fingerprint';
import { eventsOf, LiveRoom } from '../../src/room/live-room';
import type { SurfaceEvent } from '../../src/room/room';
import { boxMesh } from '../support/shapes';

const chunk = (id: string, x: number) => ({ ...boxMesh([x, 0, 0], [1, 1, 1]), id });

test('a room that returns as new objects changes nothing', () => {
  const live = new LiveRoom();
  live.apply(eventsOf({ parts: [chunk('a', 0), chunk('b', 2)] }));
  const before = live.snapshot();
  expect(live.apply(eventsOf({ parts: [chunk('a', 0), chunk('new b', 2)] }))).toEqual([]);
  expect(live.snapshot()).toBe(before);
});

test('an empty mesh is skipped', () => {
  const part = { ...chunk('a', 0), indices: new Uint32Array() };
  expect(
    new LiveRoom().apply([
      { type: 'added', part },
      { type: 'removed', id: 'never there' },
    ]),
  ).toEqual([]);
});

test('a replacement is added before the old part is removed', () => {
  const live = new LiveRoom();
  live.apply([{ type: 'added', part: chunk('a', 0) }]);
  const changes = live.apply([
    { type: 'removed', id: 'a' },
    { type: 'added', part: chunk('b', 1) },
  ]);
  expect(changes.map(({ type }) => type)).toEqual(['added', 'removed']);
});

test('following the changes always gives the snapshot, which has each reported shape once', () => {
  const event = fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.nat(3));
  fc.assert(
    fc.property(fc.array(fc.array(event, { maxLength: 3 })), (batches) => {
      const [live, follower, reported] = [new LiveRoom(), new Map(), new Map<string, number>()];
      for (const batch of batches) {
        batch.forEach(([id, x]) => (x === 0 ? reported.delete(id) : reported.set(id, x)));
        const events = batch.map(([id, x]): SurfaceEvent =>
          x === 0 ? { type: 'removed', id } : { type: 'updated', part: chunk(id, x) },
        );
        for (const change of live.apply(events)) {
          if (change.type === 'removed') follower.delete(change.id);
          else follower.set(change.part.id, change.part);
        }
        expect(new Set(live.snapshot().parts)).toEqual(new Set(follower.values()));
        expect(roomFingerprint(live.snapshot())).toBe(
          roomFingerprint({ parts: [...new Set(reported.values())].map((x) => chunk('any', x)) }),
        );
      }
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('a fingerprint ignores ids and order, and notices a tenth of a millimetre', () => {
  const fingerprint = roomFingerprint({ parts: [chunk('a', 0), chunk('b', 2)] });
  expect(roomFingerprint({ parts: [chunk('x', 2), chunk('y', 0)] })).toBe(fingerprint);
  expect(roomFingerprint({ parts: [chunk('a', 0), chunk('b', 2.0001)] })).not.toBe(fingerprint);
});
