import { CREAM, PROJECT, SUN } from '../draw/glsl';
import type { Shader } from '../draw/material';
import { COLORS, glslColor, rgbOf } from '../palette';

/**
 * Triangles with glowing edges, which arrive gold and cool to mint and blue, and fade behind the wave.
 * `wire` is the time, the height above which it is cut away, how solid its faces are, and how bright its edges.
 */
export const WIRE_SHADER: Shader = {
  vertex: `${PROJECT}
attribute vec3 position;
attribute float born;
uniform vec4 wire;
varying vec3 vPoint;
varying vec3 vCorner;
varying float vFresh;
void main() {
  vPoint = position;
  vCorner = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));
  vFresh = clamp(1.0 - (wire.x - born) / 1.2, 0.0, 1.0);
  // In front of the room's own surface, which would otherwise fight it.
  gl_Position = project(position + 0.008 * normalize(eyeInRoom() - position));
}`,
  fragment: `
uniform vec4 wire;
uniform vec4 scanWave;
varying vec3 vPoint;
varying vec3 vCorner;
varying float vFresh;
void main() {
  vec3 pixel = fwidth(vCorner) + 1e-6;
  vec3 toEdge = vCorner / pixel;
  vec3 normal = normalize(cross(dFdx(vPoint), dFdy(vPoint)));
  float ahead = distance(vPoint, scanWave.xyz) - scanWave.w;
  float left = clamp(1.0 + ahead / 0.12, 0.0, 1.0);
  if (left == 0.0 || vPoint.y > wire.y) discard;
  // Triangles of a few pixels would be all edge.
  float spacious = clamp(1.15 - 2.2 * min(pixel.x, min(pixel.y, pixel.z)), 0.3, 1.0);
  float edge = wire.w * spacious * clamp(1.15 - min(toEdge.x, min(toEdge.y, toEdge.z)), 0.0, 1.0);
  vec3 line = mix(${glslColor(COLORS.sky)}, ${glslColor(COLORS.mint)}, smoothstep(0.5, 0.9, normal.y));
  line = mix(mix(line, ${glslColor(COLORS.sun)}, vFresh), ${CREAM}, clamp(1.0 - ahead / 0.5, 0.0, 1.0));
  vec3 face = mix(${glslColor(rgbOf('#2a2466'))}, ${glslColor(rgbOf('#5058c4'))}, 0.5 + 0.5 * dot(normal, ${SUN}));
  vec4 fill = mix(vec4(face, 1.0) * wire.z, vec4(${glslColor(COLORS.grape)}, 1.0), 0.55 * vFresh * vFresh);
  gl_FragColor = mix(fill, vec4(line, 1.0), edge) * left;
}`,
};
