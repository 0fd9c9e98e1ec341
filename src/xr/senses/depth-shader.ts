import type { Encoding } from './depth-source';

/** The map holds the logarithm of each depth between these, so one step of a byte is under 2% of it. */
export const MAP_RANGE_M = { near: 0.125, far: 8 };
export const MOST_SPARED_BOXES = 5;
/** Depth is noisy by about this much, plus a share of the distance. What is that low is the floor itself. */
const FLOOR_NOISE = { metres: 0.035, share: 0.01 };

const DECODERS: Record<Encoding, string> = {
  float: 'texel.r',
  integer: 'float(texel.r)',
  bytes: '255.0 * (texel.r + 256.0 * texel.a)',
  inverse: 'texel.r > 0.0 && texel.r < 1.0 ? 1.0 / (1.0 - texel.r) : 0.0',
};

export const DEPTH_VERTEX = `#version 300 es
out vec2 inView;
void main() {
  inView = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  gl_Position = vec4(inView * 2.0 - 1.0, 0.0, 1.0);
}`;

/**
 * Turns a device's depth into the map. Each of a texel's four channels is the depth a little way off in another
 * direction, so that an edge hides a quarter at a time. A box is its centre and its half size, with the cosine
 * and the sine of its yaw as their fourth numbers.
 */
export function depthFragment(encoding: Encoding, isArray: boolean): string {
  const prefix = encoding === 'integer' ? 'u' : '';
  const { near, far } = MAP_RANGE_M;
  // Quest's image lies as WebGL's do. The standard's starts at the top, and may be turned.
  const place = encoding === 'inverse' ? 'at' : '(toImage * vec4(at.x, 1.0 - at.y, 0.0, 1.0)).xy';
  return `#version 300 es
precision highp float;
uniform highp ${prefix}sampler2D${isArray ? 'Array' : ''} image;
uniform mat4 toImage;
uniform vec4 lens;
uniform vec4 eyePlace;
uniform vec4 eyeTurn;
uniform vec4 reading;
uniform vec4 boxes[${2 * MOST_SPARED_BOXES}];
in vec2 inView;
out vec4 depths;
bool isSpared(vec3 point, float metres) {
  if (point.y < eyePlace.w + ${FLOOR_NOISE.metres} + ${FLOOR_NOISE.share} * metres) return true;
  for (int box = 0; box < ${2 * MOST_SPARED_BOXES}; box += 2) {
    vec3 off = point - boxes[box].xyz;
    vec2 turn = vec2(boxes[box].w, boxes[box + 1].w);
    off.xz = vec2(off.x * turn.x - off.z * turn.y, off.x * turn.y + off.z * turn.x);
    if (all(lessThan(abs(off), boxes[box + 1].xyz))) return true;
  }
  return false;
}
float depthAt(vec2 offset) {
  vec2 at = inView + offset * reading.zw;
  ${prefix}vec4 texel = texture(image, ${isArray ? `vec3(${place}, reading.y)` : place});
  float metres = reading.x * (${DECODERS[encoding]});
  vec3 seen = vec3((2.0 * at - 1.0 + lens.zw) / lens.xy, -1.0) * metres;
  vec3 point = eyePlace.xyz + seen + 2.0 * cross(eyeTurn.xyz, cross(eyeTurn.xyz, seen) + eyeTurn.w * seen);
  if (!(metres > 0.0) || isSpared(point, metres)) return 1.0;
  return log2(metres / ${near}) / ${Math.log2(far / near).toFixed(4)};
}
void main() {
  depths = vec4(depthAt(vec2(-0.33, 1.0)), depthAt(vec2(1.0, 0.33)), depthAt(vec2(0.33, -1.0)), depthAt(vec2(-1.0, -0.33)));
}`;
}
