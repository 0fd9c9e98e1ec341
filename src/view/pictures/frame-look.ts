import type { HungPicture } from '../../level/pictures/hang';
import type { Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import { smooth } from '../draw/ease';
import { COLORS } from '../palette';
import { SIDES } from '../pieces/layout';

/** How far the image is in front of its box's middle. */
export const IMAGE_OUT_M = 0.012;
const FRAME = { wideM: 0.03, deepM: 0.05, backingM: 0.016 };
const WRAPPING = { outM: 0.018, thickM: 0.006, ribbonM: 0.035, bowM: 0.13 };

/** The brush is at the picture's middle, and the room is towards -Z. */
export function drawFrame(brush: Brush, { size: [width, height], unwrapAt }: HungPicture): void {
  const { wideM, deepM, backingM } = FRAME;
  const color = unwrapAt ? COLORS.sun : COLORS.biscuit;
  brush.add('box', COLORS.cream, [0, 0, 0], [width + wideM, height + wideM, backingM]);
  for (const side of SIDES) {
    brush.add('box', color, [(side * (width + wideM)) / 2, 0, 0], [wideM, height + 2 * wideM, deepM]);
    brush.add('box', color, [0, (side * (height + wideM)) / 2, 0], [width + 2 * wideM, wideM, deepM]);
  }
}

/** Paper that parts in the middle as `unwrapped` goes from 0 to 1, under a ribbon and a bow that shrink away. */
export function drawWrapping(brush: Brush, [width, height]: Vec3, unwrapped: number): void {
  const { outM, thickM, ribbonM, bowM } = WRAPPING;
  const half = (width / 2) * (1 - smooth(unwrapped));
  const tied = 1 - smooth(3 * unwrapped);
  for (const side of SIDES)
    brush.add('box', COLORS.berry, [(side * (width - half)) / 2, 0, -outM], [half, height, thickM], {
      bevel: 0.001,
    });
  brush.move([0, 0, -outM - thickM]);
  brush.add('box', COLORS.sun, [0, 0, 0], [width * tied, ribbonM, thickM]);
  brush.add('box', COLORS.sun, [0, 0, 0], [ribbonM, height * tied, thickM]);
  const bow = Math.min(bowM, width / 3) * tied;
  for (const side of SIDES)
    brush.add('ball', COLORS.sun, [side * 0.42 * bow, 0.16 * bow, -thickM], [bow, 0.55 * bow, 0.3 * bow], {
      roll: side * 22,
    });
  brush.ball(COLORS.tangerine, [0, 0, -2 * thickM], 0.4 * bow);
}
