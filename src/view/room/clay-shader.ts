import { FINISH, SECTION, WHITE } from '../modelling/tints';
import { glslColor } from '../palette';

const PLANK_M = { wide: 0.16, long: 1.3 };
const PATTERN_M = 0.14;
const SKIRTING_M = 0.1;
const SKIRTING_FOOT_M = 0.016;

/**
 * `lit` lights a paint by the baked sky and sun. Tops are brightest and no two sides of a box are alike, which is what
 * makes its edges crisp. `carved` is 1 on furniture, which takes less of the baked shade: that follows a scan's lumps.
 */
export const HOUSE_LIGHT = `
vec3 lit(vec3 paint, vec3 normal, vec2 light, float carved) {
  float top = smoothstep(0.2, 0.95, normal.y);
  float side = 0.5 + dot(normal.xz, vec2(0.44, 0.2));
  float facing = mix(mix(0.15 + 0.8 * side, 0.72 * side - 0.12, carved) + 0.3 * min(normal.y, 0.0), 1.0, top);
  float open = mix(smoothstep(0.12, 0.85, light.r + 0.16 * (1.0 - top)), 0.8, 0.45 * carved);
  float sun = facing * mix(0.3 + mix(0.5, 0.35, top) * carved, 1.0, smoothstep(0.3, 0.95, light.g));
  vec3 shade = mix(vec3(0.55, 0.49, 0.63), vec3(0.78, 0.76, 0.84), open);
  // Shade is richer in colour than light, or pale walls would go grey in it.
  shade = mix(shade * 1.14 * mix(paint, vec3(1.0), 0.55), shade, sun);
  return min(paint * (shade + sun * vec3(0.3, 0.3, 0.2)) + 0.05 * carved * top * sun, 1.0);
}
`;

/** The flat colour of a thing, or of a wall, where it is cut through. */
export const SECTION_PAINT = `
vec3 section(vec3 paint, float wallness) { return wallness > 0.5 ? ${glslColor(SECTION)} : paint; }
`;

/** Lines about a pixel wide along the sides that `vLines` marks. A top's rim catches the light, and a side's is shaded. */
export const EDGE_LINES = `
float onLine() {
  vec4 pixels = (1.0 - vLines) / (fwidth(vLines) + 1e-6);
  return clamp(1.5 - min(min(pixels.x, pixels.y), min(pixels.z, pixels.w)), 0.0, 1.0);
}
vec3 inked(vec3 color, vec3 paint, vec3 normal) {
  return mix(color, normal.y > 0.5 ? mix(color, vec3(1.0), 0.35) : color * (0.62 + 0.3 * paint), onLine());
}
`;

/** `boards` gives the shade of floorboards and their seams. `finished` gives a thing its pattern, which fades with distance. */
export const PATTERNS = `
vec3 boards(vec2 at) {
  vec2 plank = at / vec2(${PLANK_M.long}, ${PLANK_M.wide});
  vec2 pixel = fwidth(plank) + 1e-5;
  plank.x += 0.382 * floor(plank.y);
  float tone = fract(0.618 * floor(plank.x) + 0.23 * floor(plank.y) * floor(plank.y));
  vec2 seam = clamp(1.0 - (0.5 - abs(fract(plank) - 0.5)) / pixel, 0.0, 1.0) * clamp(1.0 - 5.0 * pixel.y, 0.0, 1.0);
  return 1.0 - (0.055 * tone + 0.11 * max(seam.x, seam.y)) * vec3(0.8, 1.0, 1.25);
}
vec3 finished(vec3 paint) {
  // A whole triangle has one finish, so derivatives hold in these branches.
  int finish = int(vFinish + 0.5);
  if (finish == ${FINISH.plain}) return paint;
  // A pattern is laid on from the side that a face looks to most. It runs along the other two axes.
  vec3 facing = abs(vSquareNormal) * vec3(1.0, 1.01, 1.02);
  vec3 across = 1.0 - step(max(facing.x, max(facing.y, facing.z)), facing);
  if (finish == ${FINISH.boards}) return paint * mix(boards(1.3 * vSquare.zx), vec3(1.0), across.y);
  vec3 at = vSquare / ${PATTERN_M};
  vec3 pixel = fwidth(at) + 1e-5;
  vec3 off = abs(fract(at) - 0.5);
  float clear = clamp(1.4 - 3.0 * max(pixel.x, max(pixel.y, pixel.z)), 0.0, 1.0);
  if (finish == ${FINISH.check})
    return mix(paint, vec3(1.0), 0.1 * clear * dot(across, clamp(0.5 + (off - 0.25) / pixel, 0.0, 1.0)));
  if (finish == ${FINISH.panels})
    return paint * (1.0 - 0.09 * clear * across.y * dot(across.xz, clamp(1.2 - off.xz / pixel.xz, 0.0, 1.0)));
  float fromDot = min(length(across * off), length(across * (0.5 - off)));
  return mix(paint, vec3(1.0), 0.3 * clear * clamp(0.5 + (0.12 - fromDot) / length(across * pixel), 0.0, 1.0));
}
`;

/** Floorboards, painted walls with a skirting board, and each thing in its own colour. */
export const CLAY = `
uniform vec4 floorColor;
uniform vec4 wallColor;
float pastHalf(float share) { return clamp(0.5 + (share - 0.5) / (fwidth(share) + 1e-4), 0.0, 1.0); }
vec3 clay(vec3 paint, float floorness, float wallness) {
  float skirting = pastHalf(0.5 + ${SKIRTING_M / 2} - abs(vPoint.y - cut.y - ${SKIRTING_M / 2}));
  vec3 wall = mix(wallColor.rgb, ${glslColor(WHITE)}, skirting);
  // A scan rounds the corner between floor and wall. The skirting board gives it a straight foot.
  float isFloor = max(floorness, skirting * pastHalf(0.5 + cut.y + ${SKIRTING_FOOT_M} - vPoint.y));
  return mix(paint, mix(wall, floorColor.rgb * boards(vSquare.xz), isFloor), floorness + wallness);
}
`;
