import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Piece } from '../../game/course';
import type { Vec3 } from '../../math/vector';
import { Batch } from './batch';
import { RADIANS } from './ease';
import { CREAM, PROJECT } from './glsl';
import { LANDSCAPE, writeScenery, type Scenery } from './landscape';
import { createMesh, type Geometry } from './layer';
import { createMaterial, setUniform, type Shader } from './material';
import { xyz } from './scratch';

/** What lies in any more openings than this is hidden by the real wall alone. */
const MOST_WORLDS = 2;
/** Toys this near the front of an opening, such as its frame, count as being in the room. */
const PORCH_M = 0.12;
const PEEP_M = 0.34;

/**
 * A world's box is its centre and the sine of its yaw, then half its size and the cosine. Its doorway is its -Z side.
 * `peep` is a ball round the hero, within which a screen's camera may see into a world from any side.
 */
const DOORWAY = `
uniform vec4 peep;
vec3 inBox(vec3 point, vec4 center, vec4 reach) {
  vec3 offset = point - center.xyz;
  return vec3(offset.x * reach.w - offset.z * center.w, offset.y, offset.x * center.w + offset.z * reach.w);
}
vec2 atDoorway(vec3 point, vec3 eye, vec3 reach) {
  return mix(eye.xy, point.xy, (-reach.z - eye.z) / (point.z - eye.z));
}
bool isSeenInside(vec3 point, vec3 eye, vec4 center, vec4 reach) {
  vec3 from = inBox(eye, center, reach);
  if (all(lessThan(abs(from), reach.xyz))) return true;
  if (from.z < -reach.z && all(lessThan(abs(atDoorway(inBox(point, center, reach), from, reach.xyz)), reach.xy + 0.01))) return true;
  return all(lessThan(abs(inBox(peep.xyz, center, reach)), reach.xyz)) && length(cross(normalize(point - eye), peep.xyz - eye)) < peep.w;
}
`;

/** Whether a point is in another world, and the eye does not see it through that world's doorway. */
export const BEYOND_THE_WALL = `${DOORWAY}
uniform vec4 worlds[${2 * MOST_WORLDS}];
bool isBeyondTheWall(vec3 point, vec3 eye) {
  for (int at = 0; at < ${2 * MOST_WORLDS}; at += 2) {
    vec4 reach = worlds[at + 1];
    if (reach.x == 0.0) break;
    vec3 local = inBox(point, worlds[at], reach);
    if (local.z > ${PORCH_M} - reach.z && all(lessThan(abs(local), reach.xyz + 0.1))) return !isSeenInside(point, eye, worlds[at], reach);
  }
  return false;
}
`;

const VARYINGS = `
varying vec3 vPoint;
varying vec3 vEye;
varying vec4 vCenter;
varying vec4 vReach;
varying vec2 vShow;
`;

const SHADER: Shader = {
  vertex: `${PROJECT}${VARYINGS}
attribute vec3 position;
attribute vec4 world0;
attribute vec4 world1;
attribute vec4 world2;
void main() {
  // A little inside the box, so that it covers the ragged rim of the room's cut.
  vec3 local = position * (world1.xyz - 0.005);
  vPoint = world0.xyz + vec3(local.x * world1.w + local.z * world0.w, local.y, local.z * world1.w - local.x * world0.w);
  vEye = eyeInRoom();
  vCenter = world0;
  vReach = world1;
  vShow = world2.xy;
  gl_Position = project(vPoint);
}`,
  fragment: `${VARYINGS}${DOORWAY}${LANDSCAPE}
void main() {
  vec3 eye = inBox(vEye, vCenter, vReach);
  vec3 sight = inBox(vPoint, vCenter, vReach) - eye;
  float height = 2.0 * vReach.y;
  float ahead = max(-vReach.z - eye.z, 0.25);
  vec2 slope = sight.xy / max(sight.z, 0.2 * length(sight));
  vec2 doorway = eye.xy + slope * ahead;
  // Players look down at an opening, so the land is tipped up until its horizon is in the frame.
  slope.y += 0.93 * eye.y / ahead;
  vec3 color = landscape(doorway / height, slope, 2.0 * vReach.z / height, vShow.y);
  float veil = length(doorway / vReach.xy) + 0.06 * sin(7.0 * atan(doorway.y, doorway.x) + 6.0 * vShow.x) - 1.7 * vShow.x;
  if (vShow.x < 1.0) color = mix(color, mix(HORIZON_PAINT, ${CREAM}, 0.3 + 0.2 * sin(14.0 * veil)), smoothstep(-0.2, -0.1, veil));
  if (!isSeenInside(vPoint, vEye, vCenter, vReach)) discard;
  gl_FragColor = vec4(color, 1.0);
}`,
};

/** A box from -1 to 1 that faces inwards, with no -Z side. */
const HOLLOW: Geometry = {
  attributes: {
    position: [new Float32Array([-1, 1].flatMap((z) => [-1, -1, z, 1, -1, z, 1, 1, z, -1, 1, z])), 3],
  },
  indices: new Uint16Array(
    [
      [4, 7, 6, 5],
      [0, 4, 5, 1],
      [1, 5, 6, 2],
      [2, 6, 7, 3],
      [3, 7, 4, 0],
    ].flatMap(([a, b, c, d]) => [a, b, c, a, c, d]),
  ),
};

/** The sky and hills inside openings, in one call. The toys and glows take its uniforms, so that they stay inside too. */
export class OtherWorlds {
  readonly uniforms = { worlds: new Array<number>(8 * MOST_WORLDS).fill(0), peep: [0, 0, 0, 0] };
  private readonly scenery: number[] = [];
  private readonly batch: Batch;
  private count = 0;

  constructor(root: TransformNode) {
    const uniforms = { ...this.uniforms, scenery: this.scenery };
    this.batch = new Batch(
      createMesh(root, 'toys', createMaterial(root.getScene(), SHADER, { uniforms }), HOLLOW),
    );
  }

  /** Whether one has been added since the last flush. */
  get hasAny(): boolean {
    return this.count > 0;
  }

  /** `unveiled` runs from 0 to 1 as a mist clears from the middle outwards. */
  add({ center, size, yaw }: Piece, scenery: Scenery, unveiled: number, time: number): void {
    const sine = Math.sin(yaw * RADIANS);
    const cosine = Math.cos(yaw * RADIANS);
    const reach = xyz(size[0] / 2, size[1] / 2, size[2] / 2);
    if (this.count < MOST_WORLDS) {
      setUniform(this.uniforms.worlds, center, sine, 8 * this.count);
      setUniform(this.uniforms.worlds, reach, cosine, 8 * this.count++ + 4);
    }
    writeScenery(this.scenery, scenery);
    this.batch
      .writePoint(center, sine)
      .writePoint(reach, cosine)
      .write(unveiled, time % 3600, 0, 0)
      .write(0, 0, 0, 0);
  }

  /** A screen's camera cannot lean to look in, so it sees round a hero that is inside from any side. Null for any other eye. */
  peepAt(hero: Vec3 | null): void {
    setUniform(this.uniforms.peep, hero ?? this.uniforms.peep, hero ? PEEP_M : 0);
  }

  flush(): void {
    this.uniforms.worlds.fill(0, 8 * this.count);
    this.count = 0;
    this.batch.flush();
  }
}
