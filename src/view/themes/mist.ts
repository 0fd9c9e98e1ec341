import { returnLevel } from '../../game/keep-off';
import { approach } from '../draw/ease';
import { FRINGE_M } from '../modelling/light';
import type { MakeDressing } from './dressing';
import { hex } from './paint';

const GATHER_LAG_S = 0.3;
/** It thins out over this height, up the sides of things. */
const WISP_M = 0.08;

const SKY_BELOW = '#8f96dc';
const CLOUD = { far: '#a5a8e6', shaded: '#bdb9ef', lit: '#ebe3fc' };

/** `haze` is the height that it lies below, and how thick it is from 0 to 1. */
const PAINT = `
uniform vec4 haze;
// Round billows, on a sheet that seems to lie below the floor. It is over 0 inside a cloud.
float billows(vec2 at) {
  vec2 turned = vec2(0.8 * at.x + 0.6 * at.y, 0.8 * at.y - 0.6 * at.x);
  vec4 waves = sin(vec4(at.x + 0.4 * at.y, 1.3 * turned.y, 2.3 * turned.x, 2.1 * at.y));
  return 0.45 * (waves.x + waves.y) + 0.3 * (abs(waves.z) + abs(waves.w)) - 0.42;
}
vec4 mist(vec4 color, Place place) {
  float cover = haze.y * shown(1.0, 0.45) * ramp(${WISP_M}, 0.0, place.point.y - haze.x);
  if (!GROUND) return coat(color, ${hex(CLOUD.shaded)}, cover);
  // The floor seems to have dropped away to a sea of cloud, which gathers round whatever stands in it.
  vec3 sight = place.point - place.eye;
  vec2 aslant = sight.xz / max(-sight.y, 0.3);
  vec2 drifted = place.point.xz + vec2(0.05, 0.02) * place.time;
  float low = billows(4.6 * (drifted + 0.55 * aslant) + 2.0);
  float gathered = EDGES ? ramp(${FRINGE_M}, 0.0, place.toEdge) : 0.0;
  float high = billows(3.7 * (drifted + 0.1 * aslant)) - 0.1 + 1.1 * gathered * gathered;
  vec3 paint = mix(${hex(SKY_BELOW)}, ${hex(CLOUD.far)}, 0.45 * ramp(-0.7, 0.0, low) + 0.55 * ramp(0.0, 0.1, low));
  paint *= 1.0 - vec3(0.1, 0.1, 0.05) * ramp(-0.3, 0.0, high);
  paint = mix(paint, mix(${hex(CLOUD.shaded)}, ${hex(CLOUD.lit)}, ramp(0.0, 0.7, high)), ramp(0.0, 0.05, high));
  // Cloud is as bright as the ground that it hides, so by night it is moonlit and the lantern warms it.
  if (MURALS) paint *= mix(0.25 + 1.1 * color.rgb, vec3(1.0), ramp(0.3, 0.75, color.g));
  return coat(color, min(paint, 1.0), cover);
}
`;

/** A sea of lilac cloud lies on the floor through an act in which touching the floor brings the hero back. */
export const dress: MakeDressing = () => {
  const haze = [0, 0, 0, 0];
  return {
    paint: PAINT,
    uniforms: { haze },
    isIdle: () => haze[1] < 0.005,
    draw({ frame: { current }, elapsedS }, setting) {
      const height =
        setting && (current ? returnLevel(setting.course, current) : setting.course.acts?.[0]?.returnY);
      haze[0] = height ?? haze[0];
      haze[1] += (Number(height !== undefined) - haze[1]) * approach(elapsedS, GATHER_LAG_S);
    },
  };
};
