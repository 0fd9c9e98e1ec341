import { expect, test } from '@jest/globals';
import { execFileSync } from 'node:child_process';

test('a scan of a million triangles is surveyed in a 1 GB heap, and thinned for play', () => {
  const words = [
    '--max-old-space-size=1024',
    '--import=tsx',
    'test/support/survey-large-scan.ts',
    '6',
    '4',
    '0.0142',
  ];
  const { triangles, floor, scan, played } = JSON.parse(
    execFileSync(process.execPath, words, { encoding: 'utf8' }),
  );
  expect(triangles).toBeGreaterThan(1_000_000);
  expect(played).toBeLessThan(130_000);
  expect(floor).toEqual({ y: expect.closeTo(0, 2), area: expect.closeTo(24, 0) });
  expect(scan.complete).toBe(true);
});
