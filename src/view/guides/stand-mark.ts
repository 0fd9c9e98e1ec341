import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { turnByYaw } from '../../math/pose';
import { flatDistance, lerp, raise, type Vec3 } from '../../math/vector';
import { Batch } from '../draw/batch';
import { CREAM, PROJECT } from '../draw/glsl';
import type { Glows } from '../draw/glows';
import { createMesh, QUAD } from '../draw/layer';
import { createMaterial, type Shader } from '../draw/material';
import type { ShownStand } from '../frame';
import { COLORS, glslColor } from '../palette';

/** Half the side of the square that it is drawn in. */
const REACH_M = 0.42;
/** Scanned floors are lumpy. */
const OFF_FLOOR_M = 0.025;
const BEAM = { acrossM: 0.5, tallM: 1.1, opacity: 0.3 };

const SHADER: Shader = {
  vertex: `${PROJECT}
attribute vec3 position;
attribute vec4 world0;
attribute vec4 world1;
attribute vec4 world2;
varying vec4 vMark;
void main() {
  vMark = vec4(position.xy, world0.w, world1.w);
  gl_Position = project(world0.xyz + world1.xyz * position.x + world2.xyz * position.y);
}`,
  fragment: `
varying vec4 vMark;
float oval(vec2 at, vec2 size) { return (length(at / size) - 1.0) * min(size.x, size.y); }
void main() {
  vec2 mirrored = vec2(abs(vMark.x), vMark.y);
  float disc = length(mirrored) - 0.6;
  float ahead = mirrored.y - 0.03 * vMark.w;
  float point = max(0.707 * (mirrored.x + ahead) - 0.63, 0.69 - ahead);
  float shoe = min(oval(mirrored - vec2(0.2, 0.13), vec2(0.13, 0.24)), oval(mirrored - vec2(0.17, -0.27), vec2(0.1, 0.11)));
  float line = min(min(abs(disc) - 0.025, point), shoe);
  vec3 inside = clamp(0.5 - vec3(disc, line - 0.03, line) / length(fwidth(vMark.xy)), 0.0, 1.0);
  float cover = max(0.35 * inside.x, inside.y);
  gl_FragColor = vec4(mix(${glslColor(COLORS.grape)}, ${CREAM}, inside.z), 1.0) * cover * vMark.z;
}`,
};

/** Two footprints on the floor, in a ring whose point shows the way to face. The real floor shows through it. */
export class StandMark {
  private readonly batch: Batch;

  constructor(
    root: TransformNode,
    private readonly glows: Glows,
  ) {
    const material = createMaterial(root.getScene(), SHADER, { blended: true });
    this.batch = new Batch(createMesh(root, 'glow', material, QUAD));
  }

  /** `pulse` runs from -1 to 1. */
  draw({ stand, yaw, opacity }: ShownStand, eye: Vec3, pulse: number): void {
    const center = raise(stand, OFF_FLOOR_M);
    this.batch
      .writePoint(center, opacity)
      .writePoint(turnByYaw([REACH_M, 0, 0], yaw), pulse)
      .writePoint(turnByYaw([0, 0, -REACH_M], yaw), 0)
      .write(0, 0, 0, 0);
    // A player seldom looks at their feet, so from afar a shaft of light shows where it is.
    const far = Math.min(1, flatDistance(eye, stand) - BEAM.acrossM);
    const middle = lerp(center, raise(center, BEAM.tallM), 0.5);
    this.glows.add('beam', COLORS.grape, middle, BEAM.acrossM, BEAM.opacity * opacity * far, BEAM.tallM);
  }

  flush(): void {
    this.batch.flush();
  }
}
