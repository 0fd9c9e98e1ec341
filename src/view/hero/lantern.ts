import type { Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import { wave } from '../draw/ease';
import type { Glows } from '../draw/glows';
import { modelled } from '../draw/model';
import { COLORS, rgbOf } from '../palette';

const FLAME = rgbOf('#fff0a8');
/** From the hook down to the flame. */
const DROP_M = 0.04;
const FLAME_AT: Vec3 = [0, -DROP_M, 0];

const drawLamp = modelled((brush) => {
  brush
    .add('ring', COLORS.sun, [0, -0.006, 0], [0.024, 0.005, 0.024], { pitch: 90 })
    .disc(COLORS.coral, [0, 0.02 - DROP_M, 0], 0.028, 0.009)
    .add('ball', FLAME, FLAME_AT, [0.044, 0.042, 0.044], { glow: 1 })
    .disc(COLORS.coral, [0, -0.02 - DROP_M, 0], 0.026, 0.008);
});

/** `swing` is in degrees, forwards from straight down. */
export function drawLantern(
  brush: Brush,
  glows: Glows,
  hook: Vec3,
  { facing, swing, size, time }: Record<'facing' | 'swing' | 'size' | 'time', number>,
): void {
  brush.place(hook, facing).tip(swing).scale(size);
  drawLamp(brush);
  glows.add(
    'halo',
    COLORS.sun,
    brush.here(FLAME_AT),
    0.2 * size,
    0.8 + 0.08 * wave(2.3 * time) * wave(0.7 * time),
  );
}

/** A ghost can be seen through, so its lantern is only a light. */
export function drawWisp(glows: Glows, [x, y, z]: Vec3): void {
  glows.add('halo', COLORS.sky, [x, y - DROP_M, z], 0.16, 0.8);
  glows.add('bubble', COLORS.cream, [x, y - DROP_M, z], 0.044);
}
