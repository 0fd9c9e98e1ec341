import { CREAM, HERO_MARK, INK, PROJECT } from '../draw/glsl';
import type { Shader } from '../draw/material';
import { PIECE_SHADOW } from '../draw/shadows';
import { LINE_BITS } from '../modelling/drawable';
import { COLORS, glslColor } from '../palette';
import { SKY } from './backdrop';
import { CLAY, EDGE_LINES, HOUSE_LIGHT, PATTERNS, SECTION_PAINT } from './clay-shader';
import { CUTAWAY, WALL_OF_VERTEX } from './cut-shader';
import { LAVA } from './lava-shader';
import { IN_OPENING } from './openings';

const LINE_GAP_M = 0.125;
/** Caps are drawn this far behind their true depth, so that none shows through a front that lies on it. */
const CAPS_BEHIND_M = 0.025;
const WALL_CAP_DEPTH_M = 0.4;

const LINES = `
vec4 lines() {
  vec3 cells = vSquare * ${(1 / LINE_GAP_M).toFixed(1)};
  vec3 pixel = fwidth(cells) + 1e-5;
  vec3 near = clamp(1.4 - abs(fract(cells) - 0.5) / pixel, 0.0, 1.0) * clamp(1.3 - 3.0 * pixel, 0.0, 1.0);
  // A surface that lies along a line's own plane would be all line.
  near *= step(abs(vSquareNormal), vec3(0.85));
  return vec4(vPaint.rgb, 1.0) * (0.14 + 0.8 * max(near.x, max(near.y, near.z)));
}
`;

const VARYINGS = `
varying vec3 vPoint;
// Flat is cheaper in a headset, but some desktop drivers have to emulate it.
#ifdef ZONE
flat varying vec3 vEye;
flat varying vec3 vNormal;
flat varying vec4 vPaint;
// How far behind the front of the theme's spreading, and how far from the player's feet. Both change slowly.
varying vec2 vAway;
#else
varying vec3 vEye;
varying vec3 vNormal;
varying vec4 vPaint;
#endif
#if defined(ZONE_SIDES)
flat varying float vIsWall;
#elif defined(ZONE_OPEN)
varying vec2 vBaked;
#else
varying vec3 vInVolume;
#endif
#ifdef DOLLS_HOUSE
varying vec2 vScreen;
varying vec4 vWall;
#endif
#if defined(CLAY) || defined(GLASS) || defined(LINES)
varying vec3 vSquare;
varying vec3 vSquareNormal;
#endif
#if defined(CLAY) || defined(GLASS)
varying vec4 vLines;
varying float vFinish;
#endif
#ifdef TEXTURE
varying vec2 vOnTexture;
#endif
`;

const VERTEX = `${PROJECT}${VARYINGS}
attribute vec3 position;
attribute vec3 normal;
attribute vec4 paint;
#ifdef TEXTURE
attribute vec2 onTexture;
#endif
#ifdef DOLLS_HOUSE
${WALL_OF_VERTEX}
#elif defined(ZONE_SIDES)
attribute vec4 parts;
#elif defined(ZONE_OPEN)
uniform highp sampler3D volume;
#endif
#if defined(ZONE) && defined(DRESSED)
uniform vec4 spread;
#endif
uniform vec4 volumeOrigin;
uniform vec4 volumeScale;
uniform vec4 square;
vec3 squared(vec3 v) { return vec3(v.x * square.x - v.z * square.y, v.y, v.x * square.y + v.z * square.x); }
void main() {
  vPoint = position;
  vNormal = normal / (length(normal) + 1e-6);
  vEye = eyeInRoom();
  vPaint = paint;
#if defined(ZONE) && defined(DRESSED)
  vAway = vec2(spread.w - distance(position, spread.xyz), distance(position.xz, vEye.xz));
#endif
  vec3 inVolume = (position + vNormal * volumeOrigin.w - volumeOrigin.xyz) * volumeScale.xyz;
#if defined(ZONE_SIDES)
  vIsWall = parts.y;
#elif defined(ZONE_OPEN)
  vBaked = textureLod(volume, inVolume, 0.0).rg;
#else
  vInVolume = inVolume;
#endif
#ifdef CAPS
  gl_Position = project(position + ${CAPS_BEHIND_M} * normalize(position - vEye));
#else
  gl_Position = project(position);
#endif
#ifdef DOLLS_HOUSE
  vWall = vec4(wallOfVertex(), parts.yz);
  vScreen = gl_Position.yw;
#endif
#if defined(CLAY) || defined(GLASS) || defined(LINES)
  vSquare = squared(position);
  vSquareNormal = squared(vNormal);
#endif
#if defined(CLAY) || defined(GLASS)
  vLines = vec4((ivec4(255.0 * parts.w + 0.5) >> ivec4(0, 1, 2, 3)) & 1);
  vFinish = float(int(255.0 * parts.w + 0.5) >> ${LINE_BITS});
#endif
#ifdef TEXTURE
  vOnTexture = onTexture;
#endif
}`;

/** The room's own colour, before anything of the game's is laid over it. */
const BARE = `
vec4 bare(vec4 baked) {
#if defined(CAPS)
  // A cap that is seen through the cut's level top is lighter than one seen through its side.
  vec3 throughTop = mix(vPoint, vEye, (cut.z - vPoint.y) / (vEye.y - vPoint.y));
  bool isTop = vWall.z > 0.5 || vPoint.y > cut.z || nearSideHeight(throughTop) > cut.z - nearSideDrop.x;
#ifdef NEUTRAL
  vec3 inside = section(vPaint.rgb, 1.0);
#else
  vec3 inside = vPaint.rgb;
#endif
  // Far from any cut, the inside of a wall is seen only through a hole in the scan.
  float isCutWall = vWall.z * step(toCut(vPoint, vEye, vWall.xy), ${WALL_CAP_DEPTH_M});
  return vec4(section(inside, isCutWall) * (isTop ? vec3(0.97) : vec3(0.78, 0.75, 0.83)), 1.0);
#elif defined(GLASS)
  vec3 tint = finished(vPaint.rgb) * mix(vec3(1.0), boards(vSquare.xz), vPaint.a);
  vec4 glass = vec4(lit(tint, vNormal, vec2(0.62, 1.0), 1.0 - max(vWall.x, vWall.z)), 1.0) * (1.0 - vWall.w);
  return mix(glass, vec4(1.0), 0.7 * onLine());
#elif defined(CLAY)
  vec3 shaded = lit(clay(finished(vPaint.rgb), vPaint.a, vWall.z), vNormal, baked.rg, 1.0 - max(vPaint.a, max(vWall.x, vWall.z)));
  return vec4(inked(shaded, vPaint.rgb, vNormal), 1.0);
#elif defined(TEXTURE)
  // A photograph has its own light and shade.
  vec3 photo = vPaint.rgb * texture2D(skin, vOnTexture).rgb;
  return vec4(mix(photo, lit(photo, vNormal, baked.rg, 0.0), 0.3), 1.0);
#elif defined(SKIN)
  return vec4(mix(vPaint.rgb, lit(vPaint.rgb, vNormal, baked.rg, 0.0), 0.8), 1.0);
#else
#ifdef LINES
  vec4 color = lines();
#else
  vec4 color = vec4(0.0);
#endif
#ifdef DOLLS_HOUSE
  color = over(color, vec4(sky(vScreen.x / vScreen.y), 1.0));
#endif
  return color;
#endif
}
`;

/**
 * The room. It is drawn first and without blending, so in a headset its premultiplied output is all that
 * lies over passthrough there: nothing, but for shadows and the theme, while its depth hides the toys behind it.
 *
 * | define                              | draws                                                         |
 * | ----------------------------------- | ------------------------------------------------------------- |
 * | `CLAY`, `SKIN` or `LINES`           | The model, the scan's colours (with `TEXTURE`), or a grid.    |
 * | `CAPS` (`NEUTRAL` beside a skin)    | Back faces, in the flat colour of a cut.                      |
 * | `GLASS`                             | What is see-through.                                          |
 * | `DOLLS_HOUSE`                       | With the cutaway, and against the sky.                        |
 * | `PLAIN`                             | Without baked light.                                          |
 * | `OPENINGS`                          | Without what lies in those pieces' boxes.                     |
 * | `ZONE`, with `ZONE_SIDES` and so on | One of the model's zones, with no scan's wave.                |
 * | `NO_LAVA`, `THEME_ALONE`            | Without lava; without an act's mist, ice and water.           |
 * | `DRESSED`                           | With the function `dress`, whose GLSL is given.               |
 */
export const roomShader = (dress = ''): Shader => ({
  vertex: VERTEX,
  fragment: `${VARYINGS}
uniform vec4 scanWave;
uniform vec4 nearSideDrop;
uniform highp sampler3D volume;
#ifdef TEXTURE
uniform sampler2D skin;
#endif
${PIECE_SHADOW}${HERO_MARK}${LAVA}${dress}
#ifdef OPENINGS
${IN_OPENING}
#endif
vec4 over(vec4 top, vec4 under) { return top + under * (1.0 - top.a); }
#ifdef DOLLS_HOUSE
${SKY}${CUTAWAY}${HOUSE_LIGHT}${SECTION_PAINT}
#endif
#if defined(CLAY) || defined(GLASS)
${EDGE_LINES}${PATTERNS}
#endif
#ifdef CLAY
${CLAY}
#endif
#ifdef LINES
${LINES}
#endif
${BARE}
void main() {
  vec3 normal = vNormal;
#if defined(CAPS)
  // Nothing grows or lies on a cap, which is only the inside of something.
  vec4 baked = vec4(0.6, 1.0, 0.4, 0.0);
  normal = vec3(0.0, -0.65, 0.0);
#elif defined(ZONE_SIDES)
  vec4 baked = vec4(0.6, 1.0, 1.0 - vIsWall, 0.0);
#elif defined(ZONE_OPEN)
  vec4 baked = vec4(vBaked, 0.0, 0.0);
  normal = vec3(0.0, 1.0, 0.0);
#elif defined(DRESSED) || ((defined(CLAY) || defined(SKIN)) && !defined(PLAIN))
  vec4 baked = textureLod(volume, vInVolume, 0.0);
#else
  vec4 baked = vec4(0.6 + 0.15 * normal.y, 1.0, 0.0, 0.0);
#endif
  vec4 color = bare(baked);
  float behindWave = scanWave.w - distance(vPoint, scanWave.xyz);
#ifdef DOLLS_HOUSE
  float gap = toCut(vPoint, vEye, vWall.xy);
#endif
#if defined(CLAY) || defined(SKIN)
  color.rgb = mix(section(vPaint.rgb, vWall.x), color.rgb, clamp((gap - 0.008) / (1.5 * fwidth(gap) + 1e-4) - 0.6, 0.0, 1.0));
#endif
#ifdef DRESSED
  vec3 part = vec3(ramp(0.4, 0.6, vPaint.a), 0.0, 0.0);
#ifdef CLAY
  part.yz = vec2(vWall.z * step(0.012, gap), vPoint.y - cut.y);
#endif
  vec4 dressed = dress(color, vPoint, normal, part, baked, vEye, lava.z);
#ifdef GLASS
  // Snow on glass must not hide the couch under it.
  dressed *= min(1.0, max(color.a, 0.55) / (dressed.a + 1e-4));
#endif
  color = dressed;
#endif
#ifdef GLASS
  color *= glassBeforeHero(vPoint, vEye);
#endif
#ifdef DOLLS_HOUSE
  if (min(gap, behindWave) < 0.0) discard;
#endif
#if defined(OPENINGS) && !defined(ZONE_OPEN)
  if (isInOpening(vPoint)) discard;
#endif
#if !defined(CAPS) && !defined(NO_LAVA)
  color = over(lavaAt(vPoint, normal), color);
#endif
#if !defined(CAPS) && !defined(ZONE_SIDES)
  float shade = 0.4 * pieceShadow(vPoint) * ramp(0.05, 0.6, normal.y);
  color = over(vec4(${INK} * vec3(1.5, 1.1, 1.4), 1.0) * shade, color);
  color = over(heroMark(normal.y < 0.2 ? vec3(1e3) : vPoint), color);
#endif
#ifndef ZONE
  if (behindWave < 0.7 && behindWave > 0.0) {
    float crest = 1.0 - behindWave / 0.7;
    color = over(vec4(mix(${glslColor(COLORS.mint)}, ${CREAM}, smoothstep(0.8, 0.9, crest)), 1.0) * 0.9 * crest * crest, color);
  }
#endif
  gl_FragColor = color;
}`,
});
