import { modelled } from '../draw/model';
import { COLORS } from '../palette';

/** About a third of a unit wide, at the brush's origin, facing -Z. */
export const drawPadlock = modelled((brush) => {
  brush
    .add('ring', COLORS.cream, [0, 0.14, 0], [0.26, 0.06, 0.26], { pitch: 90 })
    .add('box', COLORS.ink, [0, 0, 0], [0.36, 0.28, 0.13], { bevel: 0.05 })
    .ball(COLORS.sun, [0, 0, -0.05], 0.11);
});
