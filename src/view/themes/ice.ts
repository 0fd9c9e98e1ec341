import type { Course } from '../../game/course';
import type { Bounds } from '../../math/vector';
import { setUniform } from '../draw/material';
import type { MakeDressing } from './dressing';
import { hex } from './paint';

/** Of an act's boxes of ice, this many are drawn: those nearest the hero. */
const MOST_BOXES = 8;

/** Two vectors for each box: its lowest corner and 1, then its highest corner. */
const PAINT = `
uniform vec4 iceBoxes[${2 * MOST_BOXES}];
vec4 ice(vec4 color, Place place) {
  if (!GROUND) return color;
  float outside = 1.0;
  for (int at = 0; at < ${2 * MOST_BOXES}; at += 2) {
    if (iceBoxes[at].w == 0.0) break;
    vec3 past = max(iceBoxes[at].xyz - place.point, place.point - iceBoxes[at + 1].xyz);
    // The drawn top may lie a little off the solid one.
    if (past.y < 0.02) outside = min(outside, max(past.x, past.z));
  }
  outside = max(outside, 0.1 * (0.5 - place.normal.y));
  if (outside > 0.02) return color;
  vec2 at = place.point.xz;
  vec3 sheet = mix(${hex('#1fa9f2')}, ${hex('#6fe3ff')}, 0.5 + 0.5 * blots(8.0 * at));
  float crack = abs(blots(17.0 * at + 1.5 * abs(fract(6.0 * at.yx) - 0.5)));
  sheet = mix(sheet, ${hex('#c9f6ff')}, 0.55 * within(0.1 * crack, 0.002, place));
  // Pairs of gleams slide across it, as on ice in a comic.
  float along = 0.3 * fract((at.x + at.y) / 0.42 - 0.12 * place.time);
  float gleam = max(within(abs(along - 0.1), 0.016, place), within(abs(along - 0.14), 0.005, place));
  sheet = mix(sheet, vec3(1.0), 0.7 * gleam);
  sheet = mix(${hex('#1878d8')}, sheet, within(outside, -0.009, place));
  return coat(color, sheet, within(outside, 0.0, place));
}
`;

const everyBox = ({ acts = [] }: Course): Bounds[] => acts.flatMap(({ ice = [] }) => ice);

/** Real ground that is slippery, as a sheet of blue that no snow or clay resembles. */
export const dress: MakeDressing = () => {
  const iceBoxes = new Array<number>(8 * MOST_BOXES).fill(0);
  return {
    paint: PAINT,
    leavesSidesBare: true,
    uniforms: { iceBoxes },
    isIdle: () => iceBoxes[3] === 0,
    draw({ frame: { current }, feet }, setting) {
      iceBoxes.fill(0);
      if (!setting) return;
      let boxes = current ? setting.course.acts?.[current.act]?.ice : everyBox(setting.course);
      if (boxes && feet && boxes.length > MOST_BOXES) {
        const away = (box: { min: number[]; max: number[] }): number =>
          Math.max(...feet.map((value, axis) => Math.max(box.min[axis] - value, value - box.max[axis])));
        boxes = [...boxes].sort((a, b) => away(a) - away(b));
      }
      for (let at = 0; boxes && at < Math.min(boxes.length, MOST_BOXES); at++) {
        setUniform(iceBoxes, boxes[at].min, 1, 8 * at);
        setUniform(iceBoxes, boxes[at].max, 0, 8 * at + 4);
      }
    },
  };
};
