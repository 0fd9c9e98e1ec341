import { CREAM, HERO_MARK, INK, PROJECT, SUN } from '../draw/glsl';
import type { Shader } from '../draw/material';
import { PIECE_SHADOW } from '../draw/shadows';
import { COLORS, glslColor, rgbOf } from '../palette';
import { SKY } from './backdrop';

const TILE_M = 0.4;
const LINE_GAP_M = 0.125;

/** `lava.x` is its height, `lava.y` is 1 while there is any, and `lava.z` is the time. */
const LAVA = `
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

/**
 * `cut.x` is the height above which the house is cut away, and `cut.y` is its floor's. `vNearSides` are the
 * heights that it slopes down to along the two sides nearest the eye, but only walls go below `cut.z`.
 * `cut.w` is the radius cleared round the eye. `peephole` is the hero's middle, and the radius of the hole through whatever hides it.
 * Gives the distance to the nearest cut, which is negative in what is cut away.
 */
const CUTAWAY = `
uniform vec4 cut;
uniform vec4 peephole;
varying vec2 vNearSides;
float toCut(vec3 point, vec3 eye) {
  float slope = min(vNearSides.x, vNearSides.y) - point.y;
  float lowest = mix(cut.z, cut.y + 0.08, smoothstep(0.1, 0.3, vWall));
  float gap = min(cut.x - point.y, max(lowest - point.y, 0.45 * slope));
  gap = min(gap, 5.0 * (distance(point, eye) - cut.w));
  if (peephole.w == 0.0) return gap;
  vec3 sight = eye - peephole.xyz;
  vec3 offset = point - peephole.xyz;
  float along = clamp(dot(offset, sight) / dot(sight, sight), 0.0, 1.0);
  float outside = length(offset - along * sight) - peephole.w * (1.0 - 0.55 * along);
  return min(gap, 3.0 * max(outside, max(-0.06 - offset.y, 0.04 - along)));
}
`;

const CLAY = `
uniform highp sampler3D volume;
varying vec3 vInVolume;
vec3 clay(vec3 normal) {
  vec3 paint = vPaint.rgb;
  vec2 tile = abs(fract(vSquare.xz * ${0.5 / TILE_M}) - 0.5) - 0.25;
  vec2 sides = clamp(tile / (fwidth(vSquare.xz) * ${0.5 / TILE_M} + 1e-5), -1.0, 1.0);
  paint *= 1.0 - vPaint.a * (0.5 + 0.5 * sides.x * sides.y) * vec3(0.06, 0.055, 0.015);
  float height = vPoint.y - cut.y;
  float panel = smoothstep(0.35, 0.75, vWall) * (1.0 - smoothstep(0.85, 0.858, height));
  float rail = smoothstep(0.8, 0.808, height);
  paint = mix(paint, mix(${glslColor(rgbOf('#c2e2ff'))}, vec3(1.0), rail), panel);
#ifdef PLAIN
  vec2 light = vec2(0.6 + 0.15 * normal.y, 1.0);
#else
  vec2 light = textureLod(volume, vInVolume, 0.0).rg;
#endif
  float open = smoothstep(0.14, 0.92, light.r);
  float sun = smoothstep(-0.35, 0.9, dot(normal, ${SUN})) * smoothstep(0.25, 0.95, light.g);
  vec3 shade = vec3(0.72, 0.57, 0.72) * mix(paint, vec3(0.9), 0.3);
  return min(paint * (mix(shade, vec3(0.92, 0.89, 0.93), open) + sun * vec3(0.15, 0.15, 0.1)), 1.0);
}
`;

const LINES = `
vec4 lines(vec3 normal) {
  vec3 cells = vSquare * ${(1 / LINE_GAP_M).toFixed(1)};
  vec3 pixel = fwidth(cells) + 1e-5;
  vec3 near = clamp(1.4 - abs(fract(cells) - 0.5) / pixel, 0.0, 1.0) * clamp(1.3 - 3.0 * pixel, 0.0, 1.0);
  // A surface that lies along a line's own plane would be all line.
  near *= step(abs(vSquareNormal), vec3(0.85));
  return vec4(vPaint.rgb, 1.0) * (0.14 + 0.8 * max(near.x, max(near.y, near.z)));
}
`;

/**
 * The room. It is drawn first and without blending, so in a headset its premultiplied output is all that
 * lies over passthrough there: nothing, but for shadows, while its depth hides the toys behind it.
 * Defines: `CLAY` (`PLAIN` without baked light) or `LINES`, and `DOLLS_HOUSE` on the desktop.
 */
export const ROOM_SHADER: Shader = {
  vertex: `${PROJECT}
attribute vec3 position;
attribute vec3 normal;
attribute vec4 clay;
attribute vec4 lines;
uniform vec4 volumeOrigin;
uniform vec4 volumeScale;
uniform vec4 square;
uniform vec4 nearSideX;
uniform vec4 nearSideZ;
varying vec2 vNearSides;
varying vec3 vPoint;
varying vec3 vNormal;
varying vec3 vEye;
varying vec3 vSquare;
varying vec3 vSquareNormal;
varying vec3 vInVolume;
varying vec4 vPaint;
varying vec2 vScreen;
varying float vWall;
vec3 squared(vec3 v) { return vec3(v.x * square.x - v.z * square.y, v.y, v.x * square.y + v.z * square.x); }
void main() {
  vPoint = position;
  vNormal = normal / (length(normal) + 1e-6);
  gl_Position = project(position);
#ifdef DOLLS_HOUSE
  vEye = eyeInRoom();
  vWall = lines.a;
  vScreen = gl_Position.yw;
  vNearSides = vec2(dot(nearSideX, vec4(position, 1.0)), dot(nearSideZ, vec4(position, 1.0)));
#endif
#ifdef CLAY
  vPaint = clay;
  vSquare = squared(position);
  vInVolume = (position + vNormal * volumeOrigin.w - volumeOrigin.xyz) * volumeScale.xyz;
#endif
#ifdef LINES
  vPaint = lines;
  vSquare = squared(position);
  vSquareNormal = squared(vNormal);
#endif
}`,
  fragment: `
varying vec3 vPoint;
varying vec3 vNormal;
uniform vec4 scanWave;
${PIECE_SHADOW}${HERO_MARK}${LAVA}
#ifdef DOLLS_HOUSE
varying vec3 vEye;
varying vec2 vScreen;
varying float vWall;
${SKY}${CUTAWAY}
#endif
#if defined(CLAY) || defined(LINES)
varying vec3 vSquare;
varying vec4 vPaint;
#endif
#ifdef CLAY
${CLAY}
#endif
#ifdef LINES
varying vec3 vSquareNormal;
${LINES}
#endif
vec4 over(vec4 top, vec4 under) { return top + under * (1.0 - top.a); }
void main() {
  vec4 color = vec4(0.0);
#ifdef CLAY
  color = vec4(clay(vNormal), 1.0);
#endif
#ifdef LINES
  color = lines(vNormal);
#endif
  float behindWave = scanWave.w - distance(vPoint, scanWave.xyz);
#ifdef DOLLS_HOUSE
  float gap = toCut(vPoint, vEye);
  if (min(gap, behindWave) < 0.0) discard;
#endif
#ifdef CLAY
  color.rgb = mix(${CREAM}, color.rgb, smoothstep(0.03, 0.036, gap));
#endif
  color = over(lavaAt(vPoint, vNormal), color);
  float shade = 0.4 * pieceShadow(vPoint) * smoothstep(0.05, 0.6, vNormal.y);
  color = over(vec4(${INK} * vec3(1.5, 1.1, 1.4), 1.0) * shade, color);
  color = over(heroMark(vPoint) * step(0.2, vNormal.y), color);
  if (behindWave < 0.7 && behindWave > 0.0) {
    float crest = 1.0 - behindWave / 0.7;
    color = over(vec4(mix(${glslColor(COLORS.mint)}, ${CREAM}, smoothstep(0.8, 0.9, crest)), 1.0) * 0.9 * crest * crest, color);
  }
#if defined(DOLLS_HOUSE) && !defined(CLAY)
  color = over(color, vec4(sky(vScreen.x / vScreen.y), 1.0));
#endif
  gl_FragColor = color;
}`,
};
