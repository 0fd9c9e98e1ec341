import { COLORS, glslColor, rgbOf } from '../palette';

/** `lava.x` is its height, `lava.y` is 1 while there is any, and `lava.z` is the time. */
export const LAVA = `
uniform vec4 lava;
vec4 lavaAt(vec3 point, vec3 normal) {
  float above = point.y - lava.x;
  if (lava.y == 0.0 || above > 0.18) return vec4(0.0);
  float heat = min(1.0, 1.0 - above / 0.18);
  if (above > 0.0 || normal.y < 0.5) return vec4(${glslColor(rgbOf('#ff7a33'))}, 1.0) * 0.6 * heat * heat;
  vec2 flow = 8.0 * point.xz + 1.1 * sin(5.3 * point.zx + lava.z * vec2(0.6, -0.5));
  float swirl = abs(sin(flow.x + 0.3 * lava.z) + sin(flow.y) + 0.35);
  vec3 color = mix(${glslColor(rgbOf('#f2503a'))}, ${glslColor(rgbOf('#b3244f'))}, smoothstep(0.1, 0.7, swirl));
  color = mix(color, ${glslColor(rgbOf('#7d1d52'))}, smoothstep(1.35, 1.45, swirl));
  color = mix(${glslColor(COLORS.tangerine)}, color, smoothstep(0.03, 0.1, swirl));
#ifdef DOLLS_HOUSE
  return vec4(color, 1.0);
#else
  // A player must still see what is lying on the real floor.
  return vec4(color, 1.0) * 0.62;
#endif
}
`;
