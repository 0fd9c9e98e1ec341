import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Vec3 } from '../../math/vector';
import type { Rgb } from '../palette';
import { Batch } from './batch';
import { PROJECT } from './glsl';
import { FLOATS_PER_INSTANCE } from './instances';
import { createMesh, QUAD } from './layer';
import { createMaterial, type Shader, type Uniforms } from './material';
import { BEYOND_THE_WALL } from './other-worlds';
import type { PartFrame } from './part-frame';
import type { Tracing } from './tracing';

/** `ripple` and `pool` lie flat. `beam` stands upright. The others face the eye. */
const FORMS = { halo: 0, dot: 1, sparkle: 2, bubble: 3, ripple: 4, beam: 5, pool: 6, heart: 7 } as const;
export type GlowForm = keyof typeof FORMS;

const SHADER: Shader = {
  vertex: `${PROJECT}${BEYOND_THE_WALL}
attribute vec3 position;
attribute vec4 world0;
attribute vec4 world1;
attribute vec4 world2;
varying vec3 vSpot;
varying vec4 vColor;
void main() {
  vec3 toEye = normalize(eyeInRoom() - world0.xyz);
  vec3 right = normalize(vec3(toEye.z + 1e-5, 0.0, -toEye.x));
  vec3 up = world0.w == ${FORMS.beam}.0 ? vec3(0.0, 1.0, 0.0) : cross(toEye, right);
  if (world0.w == ${FORMS.ripple}.0 || world0.w == ${FORMS.pool}.0) up = vec3(right.z, 0.0, -right.x);
  vSpot = vec3(position.xy, world0.w);
  vColor = world2;
  gl_Position = project(world0.xyz + right * position.x * world1.x + up * position.y * world1.y);
  if (isBeyondTheWall(world0.xyz, eyeInRoom())) gl_Position = vec4(0.0);
}`,
  fragment: `
varying vec3 vSpot;
varying vec4 vColor;
void main() {
  float away = length(vSpot.xy);
  float within = max(1.0 - away, 0.0);
  vec3 color = vColor.rgb;
  float cover;
  if (vSpot.z < ${FORMS.halo}.5) cover = within * within;
  else if (vSpot.z < ${FORMS.dot}.5) cover = smoothstep(0.0, 0.25, within);
  else if (vSpot.z < ${FORMS.sparkle}.5) {
    vec2 arms = sqrt(abs(vSpot.xy));
    cover = 1.0 - smoothstep(0.88, 1.05, arms.x + arms.y);
    color = mix(color, vec3(1.0), smoothstep(0.6, 1.0, within));
  } else if (vSpot.z < ${FORMS.bubble}.5) {
    float shine = 1.0 - smoothstep(0.14, 0.22, length(vSpot.xy - vec2(-0.35, 0.42)));
    color = mix(mix(color, vec3(1.0, 0.6, 0.95), 0.5 - 0.5 * vSpot.y), vec3(1.0), shine);
    cover = max(shine, (0.22 + 0.78 * away * away * away) * smoothstep(0.0, 0.07, within));
  } else if (vSpot.z < ${FORMS.ripple}.5) cover = smoothstep(0.0, 0.05, within) * smoothstep(0.7, 0.92, away);
  else if (vSpot.z > ${FORMS.pool}.5) {
    float outline = length(vec2(1.15 * vSpot.x, 1.4 * vSpot.y + 0.3 - 0.8 * sqrt(abs(vSpot.x))));
    cover = 1.0 - smoothstep(0.88, 1.0, outline);
    color = mix(color, vec3(1.0), 0.7 * smoothstep(0.3, 0.1, length(vSpot.xy - vec2(-0.4, 0.35))));
  } else if (vSpot.z > ${FORMS.beam}.5) cover = smoothstep(0.0, 0.6, within);
  else {
    float across = 1.0 - vSpot.x * vSpot.x;
    cover = across * across * (0.5 - 0.5 * vSpot.y) * smoothstep(-1.0, -0.92, vSpot.y);
    color = mix(color, vec3(1.0), 0.35 * smoothstep(0.85, 1.0, across));
  }
  gl_FragColor = vec4(color, 1.0) * (cover * vColor.a);
}`,
};

/** Draws everything see-through, in one call. Positions are in room coordinates. */
export class Glows {
  /** While there is one, glows go onto it and are not drawn. */
  tracing: Tracing | null = null;
  private readonly batch: Batch;
  /** The glow in hand: its place and form, its half size, and its colour and opacity. */
  private readonly instance = new Float32Array(FLOATS_PER_INSTANCE);

  constructor(root: TransformNode, uniforms: Uniforms = {}) {
    const material = createMaterial(root.getScene(), SHADER, { uniforms, blended: true });
    this.batch = new Batch(createMesh(root, 'glow', material, QUAD));
  }

  add(form: GlowForm, color: Rgb, at: Vec3, across: number, opacity = 1, tall = across): void {
    const { instance } = this;
    for (let axis = 0; axis < 3; axis++) {
      instance[axis] = at[axis];
      instance[8 + axis] = color[axis];
    }
    instance[3] = FORMS[form];
    instance[4] = across / 2;
    instance[5] = tall / 2;
    instance[11] = Math.max(0, Math.min(opacity, 1));
    this.put();
  }

  /** Adds the glows of a tracing, placed and scaled by one of the brush's frames. */
  addTracing(tracing: Tracing, frame: PartFrame): void {
    const { instance } = this;
    for (let index = 0; index < tracing.glows.count; index++) {
      tracing.readGlow(index, instance);
      frame.carry(instance);
      instance[4] *= frame.wide;
      instance[5] *= frame.tall;
      this.put();
    }
  }

  flush(): void {
    this.batch.flush();
  }

  /** A tracing keeps even a glow that cannot be seen, as it keeps a solid that has no size. */
  private put(): void {
    const { instance, tracing } = this;
    if (tracing) tracing.glows.writeAll(instance);
    else if (instance[4] > 0 && instance[11] > 0) this.batch.writeAll(instance);
  }
}
