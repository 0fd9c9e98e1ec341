import { PROJECT } from '../draw/glsl';
import type { Shader } from '../draw/material';
import { SECTION } from '../modelling/tints';
import { glslColor } from '../palette';
import { WALL_OF_VERTEX } from './cut-shader';
import { IN_OPENING } from './openings';

const SHIMMER_M = 0.42;
const MESH_M = 0.05;

/**
 * What stops the hero without being drawn shows as netting near it: a lowered wall above its kerb, and a
 * furniture box where its furniture is hollow.
 */
export const FENCE_SHADER: Shader = {
  vertex: `${PROJECT}${WALL_OF_VERTEX}
attribute vec3 position;
attribute vec3 normal;
varying vec3 vPoint;
varying vec2 vAcross;
varying float vAbove;
void main() {
  vec2 wall = wallOfVertex();
  vPoint = position;
  vAbove = wall.x > 0.5 ? position.y - wall.y : 1.0;
  vAcross = normalize(vec2(normal.z + 1e-4, -normal.x));
  gl_Position = project(position);
}`,
  fragment: `${IN_OPENING}
uniform vec4 heroGround;
varying vec3 vPoint;
varying vec2 vAcross;
varying float vAbove;
void main() {
  vec3 offset = vPoint - heroGround.xyz - vec3(0.0, heroGround.w + 0.1, 0.0);
  float near = 1.0 - length(offset) / ${SHIMMER_M};
  float across = dot(offset.xz, vAcross);
  vec2 net = vec2(across + vPoint.y, across - vPoint.y) / ${MESH_M};
  vec2 toLine = abs(fract(net) - 0.5) / (fwidth(net) + 1e-5);
  if (near < 0.0 || vAbove < 0.0 || isInOpening(vPoint)) discard;
  float line = clamp(1.2 - min(toLine.x, toLine.y), 0.0, 1.0);
  gl_FragColor = mix(vec4(${glslColor(SECTION)}, 1.0) * 0.22, vec4(0.7), line) * smoothstep(0.0, 0.6, near);
}`,
};
