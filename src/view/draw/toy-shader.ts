import { CREAM, HERO_MARK, PROJECT, TOY_LIGHT } from './glsl';
import type { Shader } from './material';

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
varying vec3 vToEye;
varying vec4 vPaint;
varying vec4 vOnTop;
vec3 turn(vec3 v) { return v + 2.0 * cross(world1.xyz, cross(world1.xyz, v) + world1.w * v); }
void main() {
  float bevel = world0.w;
  float rounding = world2.w;
  vec3 local = position * (world2.xyz - vec3(rounding, bevel, rounding)) + normal * bevel;
  local.xz += corner * (rounding - bevel);
  vPoint = world0.xyz + turn(local);
  vNormal = turn(bevel > 0.0 ? normal : normalize(normal / world2.xyz));
  vToEye = normalize(eyeInRoom() - vPoint);
  vPaint = world3;
  vOnTop = vec4(local.xz, world2.xz);
  gl_Position = project(vPoint);
}`,
  fragment: `${TOY_LIGHT}${HERO_MARK}
varying vec3 vPoint;
varying vec3 vNormal;
varying vec3 vToEye;
varying vec4 vPaint;
varying vec4 vOnTop;
vec3 inlaid(vec3 paint, bool isSpotted, float pixel) {
  vec2 past = abs(vOnTop.xy) - vOnTop.zw + ${INLAY.borderM + INLAY.cornerM};
  float panel = clamp(0.5 + (${INLAY.cornerM} - length(max(past, 0.0))) / pixel, 0.0, 1.0);
  vec2 lattice = vec2(vOnTop.x + vOnTop.y, vOnTop.x - vOnTop.y) * ${Math.SQRT1_2 / INLAY.spotGapM};
  float spot = clamp(0.5 + (0.22 - length(fract(lattice + 0.5) - 0.5)) * ${INLAY.spotGapM} / pixel, 0.0, 1.0);
  return mix(paint, ${CREAM}, panel * (isSpotted ? 0.26 + 0.42 * spot : 0.26));
}
void main() {
  float pixel = length(fwidth(vOnTop.xy)) * 0.7 + 1e-6;
  vec3 paint = vPaint.a < -0.5 && vNormal.y > 0.0 ? inlaid(vPaint.rgb, vPaint.a < -1.5, pixel) : vPaint.rgb;
  vec3 color = mix(lightToy(paint, normalize(vNormal), vToEye), paint, max(vPaint.a, 0.0));
  vec4 mark = heroMark(vPoint) * step(0.5, vNormal.y);
  gl_FragColor = vec4(color * (1.0 - mark.a) + mark.rgb, 1.0);
}`,
};
