import { expect, test } from '@jest/globals';
import { PROFILES, type DeviceName } from '../support/strict/profiles';
import { playToGoal, useDevices } from './device';

const { play } = useDevices();

test.each(Object.keys(PROFILES) as DeviceName[])(
  '%s plays a level to its goal with its own input',
  async (name) => {
    const device = await play(name);
    const { game, profile } = device;
    const { floorY, xr } = await game.state();
    expect(xr).toBe(true);
    expect(Math.abs(floorY + (profile.floorErrorM ?? 0))).toBeLessThan(0.07);
    const { best } = await playToGoal(device);
    expect(best.seconds).toBeCloseTo((await game.runs()).proof.seconds, 1);
  },
);
