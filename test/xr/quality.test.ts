import { expect, test } from '@jest/globals';
import { QualityGovernor } from '../../src/app/quality-governor';
import { QUALITIES, type Quality } from '../../src/view/quality';
import { FrameRate } from '../../src/xr/session/frame-rate';

/** The qualities that are set, while a headset that wants 72 frames a second gets `hzAt` of them. */
function qualitiesDuring(seconds: number, hzAt: (seconds: number, quality: Quality) => number) {
  const set: Quality[] = ['high'];
  const governor = new QualityGovernor({ setQuality: (quality) => set.push(quality) });
  const rate = new FrameRate({ frameRate: 72 } as XRSession);
  for (let ms = 0; ms < 1000 * seconds; ms += 1000 / hzAt(ms / 1000, set.at(-1))) {
    rate.countFrame(ms);
    governor.update(ms, { framesPerSecond: 0, meanMs: 0, longestMs: 0 }, rate, 'playing');
  }
  return set;
}

test('slow for ten seconds, then fast for good: quality comes back, and the shadows never went', () => {
  const set = qualitiesDuring(30, (seconds) => (seconds < 10 ? 40 : 72));
  expect([set[1], set.at(-1)]).toEqual(['medium', 'high']);
  expect(set.every((quality) => QUALITIES[quality].shadows)).toBe(true);
});

test('slow for good: the pieces’ shadows are the last thing to go', () => {
  expect(qualitiesDuring(60, () => 40).map((quality) => QUALITIES[quality].shadows)).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

test('a device that can only afford medium tries high less and less often', () => {
  const set = qualitiesDuring(600, (_, quality) => (quality === 'high' ? 55 : 72));
  expect(set.filter((quality) => quality === 'high').length).toBeLessThan(10);
  expect(set).not.toContain('least');
});
