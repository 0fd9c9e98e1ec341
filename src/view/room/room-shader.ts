import { CREAM, HERO_MARK, INK, PROJECT, SUN } from '../draw/glsl';
import type { Shader } from '../draw/material';
import { PIECE_SHADOW } from '../draw/shadows';
import { COLORS, glslColor, rgbOf } from '../palette';
import { SKY } from './backdrop';
import { CUTAWAY } from './cut-shader';
import { LAVA } from './lava-shader';
import { IN_OPENING } from './openings';

const TILE_M = 0.4;
const LINE_GAP_M = 0.125;

const CLAY = `
vec3 clay(vec3 normal, vec2 light) {
  vec3 paint = vPaint.rgb;
  vec2 tile = abs(fract(vSquare.xz * ${0.5 / TILE_M}) - 0.5) - 0.25;
  vec2 sides = clamp(tile / (fwidth(vSquare.xz) * ${0.5 / TILE_M} + 1e-5), -1.0, 1.0);
  paint *= 1.0 - vPaint.a * (0.5 + 0.5 * sides.x * sides.y) * vec3(0.06, 0.055, 0.015);
  float height = vPoint.y - cut.y;
  float panel = smoothstep(0.35, 0.75, vWall) * (1.0 - smoothstep(0.85, 0.858, height));
  float rail = smoothstep(0.8, 0.808, height);
  paint = mix(paint, mix(${glslColor(rgbOf('#c2e2ff'))}, vec3(1.0), rail), panel);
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
 * `OPENINGS` cuts those pieces' boxes out, and `DRESSED` paints with the function that `dress` has.
 */
export const roomShader = (dress = ''): Shader => ({
  vertex: `${PROJECT}
attribute vec3 position;
attribute vec3 normal;
attribute vec4 clay;
attribute vec4 lines;
uniform vec4 volumeOrigin;
uniform vec4 volumeScale;
uniform vec4 square;
varying vec3 vPoint;
varying vec3 vNormal;
varying vec3 vEye;
varying vec3 vSquare;
varying vec3 vSquareNormal;
varying vec3 vInVolume;
varying vec4 vPaint;
varying vec2 vScreen;
varying float vWall;
varying float vFloor;
vec3 squared(vec3 v) { return vec3(v.x * square.x - v.z * square.y, v.y, v.x * square.y + v.z * square.x); }
void main() {
  vPoint = position;
  vNormal = normal / (length(normal) + 1e-6);
  gl_Position = project(position);
  vEye = eyeInRoom();
  vFloor = clay.a;
  vInVolume = (position + vNormal * volumeOrigin.w - volumeOrigin.xyz) * volumeScale.xyz;
#ifdef DOLLS_HOUSE
  vWall = lines.a;
  vScreen = gl_Position.yw;
#endif
#ifdef CLAY
  vPaint = clay;
  vSquare = squared(position);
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
${PIECE_SHADOW}${HERO_MARK}${LAVA}${IN_OPENING}${dress}
uniform highp sampler3D volume;
varying vec3 vInVolume;
varying vec3 vEye;
varying float vFloor;
#ifdef DOLLS_HOUSE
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
#if defined(DRESSED) || (defined(CLAY) && !defined(PLAIN))
  vec4 baked = textureLod(volume, vInVolume, 0.0);
#else
  vec4 baked = vec4(0.6 + 0.15 * vNormal.y, 1.0, 0.0, 0.0);
#endif
#ifdef CLAY
  color = vec4(clay(vNormal, baked.rg), 1.0);
#endif
#ifdef LINES
  color = lines(vNormal);
#endif
#if defined(DOLLS_HOUSE) && !defined(CLAY)
  color = over(color, vec4(sky(vScreen.x / vScreen.y), 1.0));
#endif
#ifdef DRESSED
  color = dress(color, vPoint, vNormal, smoothstep(0.4, 0.6, vFloor), baked, vEye, lava.z);
#endif
#ifdef OPENINGS
  if (isInOpening(vPoint)) discard;
#endif
  float behindWave = scanWave.w - distance(vPoint, scanWave.xyz);
#ifdef DOLLS_HOUSE
  float gap = toCut(vPoint, vEye, vWall);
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
  gl_FragColor = color;
}`,
});
