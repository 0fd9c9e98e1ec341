import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { packCapture } from '../../scripts/build/pack-capture.js';
import { unpackCapture } from '../../src/shell/workers/unpack-capture';
import { readRoom } from '../../src/room/formats/read';
import { packedSampleUrl, SAMPLE_NAMES } from '../../src/room/samples';
import { roomFingerprint } from '../../src/room/fingerprint';
import { sampleRoom } from '../support/samples';

test.each(SAMPLE_NAMES)('the page gets the same %s as the command', async (name) => {
  const text = await unpackCapture(new Blob([readFileSync(`dist/site/${packedSampleUrl(name)}`)]));
  const [{ room }, original] = [await readRoom(new TextEncoder().encode(text)), await sampleRoom(name)];
  expect(roomFingerprint(room)).toBe(roomFingerprint(original));
  expect(JSON.stringify(room) === JSON.stringify(original)).toBe(true);
});

test('any words come back as they were', async () => {
  const words = fc.array(fc.oneof(fc.integer(), fc.nat(300)), { minLength: 800, maxLength: 900 });
  const list = words.map((values) => Buffer.from(Int32Array.from(values).buffer).toString('base64'));
  await fc.assert(
    fc.asyncProperty(list, list, async (vertices, indices) => {
      const text = JSON.stringify([{ vertices, indices, label: 'a\nb' }, { vertices: 'AAAA' }, null]);
      expect(await unpackCapture(new Blob([packCapture(text)]))).toBe(text);
    }),
    { seed: 9, numRuns: 20 },
  );
});
