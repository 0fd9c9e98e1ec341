import { expect, test } from '@jest/globals';
import { multiplyRotations, transformPoint, yawRotation } from '../../src/math/pose';
import { cosDeg, sinDeg } from '../../src/math/trig';
import { StepClock } from '../../src/game/clock';
import { FrameClock } from '../../src/xr/session/frame-clock';
import { FrameRate } from '../../src/xr/session/frame-rate';
import { OriginWatch } from '../../src/xr/session/origin';
import { gazeOf } from '../../src/xr/poses';
import { checkHeadset } from '../../src/xr/support';
import { poseAt } from '../support/fake-headset';
import { near } from '../support/near';

test.each([
  [/HTTPS/, false, undefined],
  [/no WebXR/, true, undefined],
  [/passthrough/, true, { isSessionSupported: async () => false }],
  [/own tab/, true, { isSessionSupported: () => Promise.reject(new Error('SecurityError')) }],
])(
  'where a headset cannot start, the reason is plain and the desktop is offered: %s',
  async (cause, secure, xr) => {
    Object.defineProperty(globalThis, 'navigator', { value: { xr }, configurable: true });
    globalThis.isSecureContext = secure;
    const answer = await checkHeadset();
    expect(answer).toEqual({ ok: false, reason: expect.stringMatching(cause) });
    expect(answer).toMatchObject({ reason: expect.stringMatching(/saved room/) });
  },
);

test.each([0, -60, -90, -100, 80])('forward stays forward with the head pitched by %d°', (pitch) => {
  const rotation = multiplyRotations(yawRotation(40), [sinDeg(pitch / 2), 0, 0, cosDeg(pitch / 2)]);
  expect(gazeOf({ position: [0, 0, 0], rotation }).yaw).toBeCloseTo(40);
});

test('a reset that says where the new origin lies is taken at its word', () => {
  const space = new EventTarget();
  const watch = new OriginWatch(space as XRReferenceSpace);
  const transform = {
    position: { x: 2, y: 0, z: 0 },
    orientation: { x: 0, y: Math.SQRT1_2, z: 0, w: Math.SQRT1_2 },
  };
  space.dispatchEvent(Object.assign(new Event('reset'), { transform }));
  expect(transformPoint(watch.takeJump(poseAt([0, 1.6, 0])), [1, 0, 0])).toEqual(near([0, 0, -1]));
  expect(watch.takeJump(poseAt([0, 1.6, 0]))).toBeNull();
});

test('90 Hz is asked for; when frames drop the effects go first, and then the rate, but never below 72', () => {
  const session = {
    frameRate: 72,
    supportedFrameRates: new Float32Array([60, 72, 80, 90, 120]),
    updateTargetFrameRate: async (hz: number) => void (session.frameRate = hz),
  };
  const rate = new FrameRate(session as unknown as XRSession);
  let nowMs = 0;
  function play(hz: number, seconds: number) {
    for (let frame = 0; frame < hz * seconds; frame++) rate.countFrame((nowMs += 1000 / hz));
    return [session.frameRate, rate.struggling];
  }
  expect(play(90, 10)).toEqual([90, false]);
  nowMs += 60_000;
  play(30, 1);
  expect(play(90, 10)).toEqual([90, false]);
  expect(play(78, 10)).toEqual([90, true]);
  expect(play(78, 30)).toEqual([80, false]);
  expect(play(40, 60)).toEqual([72, true]);
  expect(play(90, 200)).toEqual([90, false]);
});

test('a phone at a steady 30 frames a second is not struggling', () => {
  const rate = new FrameRate({} as XRSession, true);
  for (let frame = 0; frame < 900; frame++) rate.countFrame(frame * 33.3);
  expect([rate.struggling, Math.round(rate.measuredHz)]).toEqual([false, 30]);
});

test.each([0.005, 0.1, 1])(
  'display times one step apart give one step a frame, when rounded to %d ms',
  (unit) => {
    const [frames, steps] = [new FrameClock(), new StepClock()];
    const counts = Array.from({ length: 5000 }, (_, frame) => {
      frames.tick(Math.floor((1234.5 + (frame * 1000) / 90) / unit) * unit);
      return steps.advance(frames.seconds).steps;
    });
    expect(new Set(counts.slice(1))).toEqual(new Set([1]));
  },
);

test.each([30, 72, 85, 120])('at %d Hz no time is gained or lost', (hz) => {
  const clock = new FrameClock();
  const times = Array.from(
    { length: 10 * hz + 1 },
    (_, frame) => (clock.tick((1000 * frame) / hz), clock.seconds),
  );
  expect(times.reduce((sum, seconds) => sum + seconds)).toBeCloseTo(10, 2);
});
