// Snippets that several shaders share. Every shader works in room coordinates, so that nothing
// changes when the room's pose does, and takes the eye from the lens of the eye being drawn.
import { COLORS, glslColor } from '../palette';

/** Towards the light, in room coordinates. */
const SUN_DIRECTION = [0.42, 0.84, 0.34] as const;

export const INK = glslColor(COLORS.ink);
export const CREAM = glslColor(COLORS.cream);
export const SUN = glslColor(SUN_DIRECTION);

/** The painter fills `lens` for each eye. */
export const LENS = `
uniform vec4 lens[5];
vec4 project(vec3 point) { return lens[0] * point.x + lens[1] * point.y + lens[2] * point.z + lens[3]; }
`;

/** For what lies in the room. A shader that has it takes the real room's light, and real things hide it. */
export const PROJECT = `${LENS}
vec3 eyeInRoom() { return lens[4].xyz; }
`;

/** `ramp` is a straight `smoothstep`, which costs a third as much. It may also fall, and needs no division between constants. */
export const RAMP = `
#define ramp(from, to, value) clamp(((value) - (from)) * (1.0 / ((to) - (from))), 0.0, 1.0)
`;

/** Glossy plastic, with violet shade and a bright rim that lifts it off any background. */
export const TOY_LIGHT = `
vec3 lightToy(vec3 paint, vec3 normal, vec3 toEye) {
  float sun = smoothstep(-0.55, 0.85, dot(normal, ${SUN}));
  float facing = max(dot(normal, toEye), 0.0);
  vec3 shade = paint * mix(paint, vec3(1.0), 0.6) * vec3(0.72, 0.64, 0.84);
  vec3 color = mix(shade, paint, min(1.0, 0.8 * sun + 0.36 * facing));
  float rim = (1.0 - facing) * (1.0 - facing);
  float curved = 1.0 - smoothstep(0.97, 1.0, normal.y);
  float gloss = smoothstep(0.955, 0.992, dot(normal, normalize(${SUN} + toEye)));
  return min(color + curved * (0.26 * rim * rim + 0.26 * gloss), 1.0);
}
`;

/**
 * The hero's blob shadow and landing mark, as a premultiplied colour.
 * `heroGround` is the point under the hero, and its height above that point; negative when there is no hero.
 */
export const HERO_MARK = `${RAMP}
uniform vec4 heroGround;
vec4 heroMark(vec3 point) {
  vec3 offset = point - heroGround.xyz;
  float away = length(offset.xz);
  if (abs(offset.y + 0.01) > 0.04 || heroGround.w < 0.0) away = 1.0;
  float air = ramp(0.03, 0.13, heroGround.w);
  float blob = 0.5 * ramp(0.074, 0.034, away + 0.013 * air);
  float fromRing = abs(away - 0.072);
  float ring = air * ramp(0.008, 0.005, fromRing);
  float ink = max(blob, 0.55 * air * ramp(0.014, 0.009, fromRing)) * (1.0 - ring);
  return vec4(${INK} * ink + ${CREAM} * ring, ink + ring);
}
`;
