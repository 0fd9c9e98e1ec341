import { CREAM, HERO_MARK, PROJECT, TOY_LIGHT } from './glsl';
import type { Shader } from './material';
import { BEYOND_THE_WALL } from './other-worlds';

const INLAY = { borderM: 0.026, cornerM: 0.024, spotGapM: 0.062 };

/** An instance is its centre and bevel, its rotation, its half size and corner radius, and its colour and glow. */
export const TOY_SHADER: Shader = {
  vertex: `${PROJECT}
attribute vec3 position;
attribute vec3 normal;
attribute vec2 corner;
attribute vec4 world0;
attribute vec4 world1;
attribute vec4 world2;
attribute vec4 world3;
varying vec3 vPoint;
varying vec3 vNormal;
varying vec3 vEye;
varying vec4 vPaint;
#ifdef DECK
varying vec4 vOnTop;
#endif
vec3 turn(vec3 v) { return v + 2.0 * cross(world1.xyz, cross(world1.xyz, v) + world1.w * v); }
void main() {
  float bevel = world0.w;
  float rounding = world2.w;
  vec3 local = position * (world2.xyz - vec3(rounding, bevel, rounding)) + normal * bevel;
  local.xz += corner * (rounding - bevel);
  vPoint = world0.xyz + turn(local);
  vNormal = turn(bevel > 0.0 ? normal : normalize(normal / world2.xyz));
  vEye = eyeInRoom();
  vPaint = world3;
#ifdef DECK
  vOnTop = vec4(local.xz, world2.xz);
#endif
  gl_Position = project(vPoint);
}`,
  fragment: `${TOY_LIGHT}${HERO_MARK}${BEYOND_THE_WALL}
varying vec3 vPoint;
varying vec3 vNormal;
varying vec3 vEye;
varying vec4 vPaint;
#ifdef DECK
varying vec4 vOnTop;
vec3 inlaid(vec3 paint, float pattern, float pixel) {
  vec2 past = abs(vOnTop.xy) - vOnTop.zw + ${INLAY.borderM + INLAY.cornerM};
  float panel = clamp(0.5 + (${INLAY.cornerM} - length(max(past, 0.0))) / pixel, 0.0, 1.0);
  vec2 lattice = vec2(vOnTop.x + vOnTop.y, vOnTop.x - vOnTop.y) * ${Math.SQRT1_2 / INLAY.spotGapM};
  vec2 cell = abs(fract(lattice + 0.5) - 0.5);
  float sharp = ${INLAY.spotGapM} / pixel;
  if (pattern < 1.5) return mix(paint, ${CREAM}, 0.26 * panel);
  if (pattern < 2.5) return mix(paint, ${CREAM}, panel * (0.26 + 0.42 * clamp(0.5 + (0.22 - length(cell)) * sharp, 0.0, 1.0)));
  if (pattern < 3.5) {
    vec2 stitch = vOnTop.xy / ${INLAY.spotGapM};
    float row = abs(fract(stitch.y + 0.7 * abs(fract(1.5 * stitch.x) - 0.5)) - 0.5);
    return mix(paint, ${CREAM}, 0.9 * panel * clamp(0.5 + (0.14 - row) * sharp, 0.0, 1.0));
  }
  if (pattern < 4.5) {
    float across = vOnTop.x / ${INLAY.spotGapM};
    float seam = clamp(0.5 + (0.05 - abs(fract(across) - 0.5)) * sharp, 0.0, 1.0);
    return paint * (1.0 - 0.07 * mod(floor(across + 0.5), 2.0)) * (1.0 - seam * vec3(0.25, 0.33, 0.36));
  }
  vec2 arms = sqrt(vec2(cell.x + cell.y, abs(cell.x - cell.y)));
  float star = clamp(0.5 + (0.72 - arms.x - arms.y) * 0.5 * sharp, 0.0, 1.0);
  return mix(mix(${CREAM}, paint, panel), vec3(1.0, 0.92, 0.55), panel * star);
}
#endif
void main() {
  vec3 paint = vPaint.rgb;
#ifdef DECK
  float pixel = length(fwidth(vOnTop.xy)) * 0.7 + 1e-6;
  if (vPaint.a < -0.5 && vNormal.y > 0.0) paint = inlaid(paint, -vPaint.a, pixel);
#endif
#ifdef WORLDS
  if (isBeyondTheWall(vPoint, vEye)) discard;
#endif
  vec3 color = mix(lightToy(paint, normalize(vNormal), normalize(vEye - vPoint)), paint, max(vPaint.a, 0.0));
  vec4 mark = heroMark(vPoint) * step(0.5, vNormal.y);
  gl_FragColor = vec4(color * (1.0 - mark.a) + mark.rgb, 1.0);
}`,
};
