import { returnLevel } from '../../game/keep-off';
import { approach } from '../draw/ease';
import type { MakeDressing } from './dressing';
import { hex } from './paint';

const GATHER_LAG_S = 0.3;
/** It thins out over this height, up the sides of things. */
const WISP_M = 0.08;

/** `haze` is the height that it lies below, and how thick it is from 0 to 1. */
const PAINT = `
uniform vec4 haze;
vec4 mist(vec4 color, Place place) {
  float above = place.point.y - haze.x;
  if (haze.y < 0.01 || above > ${WISP_M}) return color;
  vec2 at = 6.0 * place.point.xz + 0.8 * sin(3.0 * place.point.zx + place.time * vec2(0.4, -0.3));
  float billow = blots(at + 0.25 * place.time) + 0.3 * blots(2.7 * at - 0.3 * place.time);
  vec3 paint = mix(${hex('#7a5fd6')}, ${hex('#b39cf5')}, smoothstep(-0.35, -0.2, billow));
  paint = mix(paint, ${hex('#e6dcff')}, smoothstep(0.35, 0.5, billow));
  return coat(color, paint, haze.y * shown(0.72, 0.4) * (1.0 - smoothstep(0.0, ${WISP_M}, above)));
}
`;

/** Violet mist lies on the floor through an act in which touching the floor brings the hero back. */
export const dress: MakeDressing = () => {
  const haze = [0, 0, 0, 0];
  return {
    paint: PAINT,
    uniforms: { haze },
    draw({ frame: { current }, elapsedS }, setting) {
      const height =
        setting && (current ? returnLevel(setting.course, current) : setting.course.acts?.[0]?.returnY);
      haze[0] = height ?? haze[0];
      haze[1] += (Number(height !== undefined) - haze[1]) * approach(elapsedS, GATHER_LAG_S);
    },
  };
};
