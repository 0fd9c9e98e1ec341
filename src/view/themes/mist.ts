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
// Soft streaks from 0 to 1, on a sheet that seems to lie a depth below the floor.
float wisps(Place place, float depth, float perM) {
  vec3 sight = place.point - place.eye;
  vec2 at = perM * (place.point.xz + depth * sight.xz / max(-sight.y, 0.3)) + 7.0 * depth + vec2(0.16, 0.07) * place.time;
  at += 0.7 * sin(vec2(0.8, 1.1) * at.yx + 0.2 * place.time);
  at += 0.25 * sin(vec2(2.3, 1.9) * at.yx - 0.3 * place.time);
  return 0.5 + 0.3 * sin(0.7 * at.x + 1.5 * at.y) + 0.2 * sin(1.3 * at.x - 0.4 * at.y);
}
vec4 mist(vec4 color, Place place) {
  float above = place.point.y - haze.x;
  if (haze.y < 0.01 || above > ${WISP_M}) return color;
  // The floor seems to have dropped away into cloud, which gathers round whatever stands in it.
  vec3 paint = mix(${hex('#4632a6')}, ${hex('#8168e0')}, wisps(place, 0.7, 2.2));
  float near = wisps(place, 0.08, 3.6);
  float gathered = 1.0 - smoothstep(0.0, 0.36, place.toEdge);
  paint = mix(paint, ${hex('#e9dcff')}, 0.6 * near * near * near + 0.4 * gathered * gathered * (0.3 + near));
  vec2 mote = dots(7.0 * place.point.xz + 0.1 * place.time);
  paint += 0.6 * step(0.7, mote.y) * within(mote.x / 7.0, 0.005 * sin(1.5 * place.time + 70.0 * mote.y), place);
  return coat(color, min(paint, 1.0), haze.y * shown(1.0, 0.45) * (1.0 - smoothstep(0.0, ${WISP_M}, above)));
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
