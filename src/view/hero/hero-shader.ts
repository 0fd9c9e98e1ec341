import { CREAM, INK, PROJECT, TOY_LIGHT } from '../draw/glsl';
import type { Shader } from '../draw/material';
import { COLORS, glslColor } from '../palette';

export const MOST_LIMBS = 12;

/** Draws the hero with an ink line round it. With `HIDDEN` it draws a glowing outline, and with `GHOST` a ghost. */
export const HERO_SHADER: Shader = {
  vertex: `${PROJECT}
attribute vec3 position;
attribute vec3 normal;
attribute vec3 paint;
attribute vec2 limb;
uniform vec4 limbs[${4 * MOST_LIMBS}];
varying vec3 vNormal;
varying vec3 vToEye;
varying vec4 vPaint;
void main() {
  int row = 4 * int(limb.x);
  mat4 pose = mat4(limbs[row], limbs[row + 1], limbs[row + 2], limbs[row + 3]);
  vec3 point = (pose * vec4(position, 1.0)).xyz;
  vec3 toEye = eyeInRoom() - point;
  vNormal = normalize(mat3(pose) * normal);
  vToEye = normalize(toEye);
  vPaint = vec4(paint, limb.y);
  float line = limb.y * length(pose[0].xyz) * min(0.0012 + 0.001 * length(toEye), 0.005);
#ifdef HIDDEN
  // Nearer by its own depth, so that a lump of floor over its toes does not light it up.
  point += 2.4 * line * vNormal + 0.08 * vToEye;
#else
  // The outline stands back, so that it shows round the figure and not round each small part.
  point += line * vNormal - 0.012 * limb.y * vToEye;
#endif
  gl_Position = project(point);
}`,
  fragment: `${TOY_LIGHT}
varying vec3 vNormal;
varying vec3 vToEye;
varying vec4 vPaint;
void main() {
  vec3 normal = normalize(vNormal);
  float rim = 1.0 - abs(dot(normal, vToEye));
#if defined(HIDDEN)
  vec3 fill = mix(${INK}, ${glslColor(COLORS.grape)}, 0.35 + 0.65 * vPaint.g);
  gl_FragColor = vPaint.a > 0.5 ? vec4(mix(${CREAM}, ${glslColor(COLORS.sun)}, rim), 1.0) * (1.0 - 0.6 * rim * rim * rim) : vec4(fill, 1.0) * 0.9;
#elif defined(GHOST)
  vec3 color = mix(${glslColor(COLORS.sky)} * (0.4 + 0.6 * vPaint.r), vec3(1.0), 0.7 * vPaint.b + 0.5 * rim * rim);
  gl_FragColor = vec4(min(color, 1.0), 1.0) * (0.45 + 0.5 * rim);
#else
  gl_FragColor = vec4(mix(lightToy(vPaint.rgb, normal, vToEye), ${INK}, vPaint.a), 1.0);
#endif
}`,
};
