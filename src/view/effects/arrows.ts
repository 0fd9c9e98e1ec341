import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { invertPose, rotate, transformPoint, type Pose } from '../../math/pose';
import type { Vec3 } from '../../math/vector';
import { Batch } from '../draw/batch';
import { wave } from '../draw/ease';
import { CREAM, INK, PROJECT } from '../draw/glsl';
import { createMesh, QUAD } from '../draw/layer';
import { createMaterial, type Shader } from '../draw/material';
import type { ViewSpan } from '../draw/sight';
import { COLORS, glslColor } from '../palette';
import { pointFromEdge } from './edge-pointer';

/** Half an arrow's width, as a share of half the view's shorter side. */
const SIZE = 0.15;

const SHADER: Shader = {
  vertex: `${PROJECT}
attribute vec3 position;
attribute vec4 world0;
attribute vec4 world1;
attribute vec4 world2;
varying vec2 vSpot;
varying vec3 vArrow;
void main() {
  vSpot = position.xy;
  vArrow = vec3(world1.w, world2.w, world0.w);
  gl_Position = project(world0.xyz + world1.xyz * position.x + world2.xyz * position.y);
  gl_Position.z = -0.999 * gl_Position.w;
}`,
  fragment: `
varying vec2 vSpot;
varying vec3 vArrow;
float oval(vec2 at, vec2 size) { return (length(at / size) - 1.0) * min(size.x, size.y); }
float star(vec2 at) {
  float angle = abs(mod(atan(at.x, at.y) + 0.6283, 1.2566) - 0.6283);
  return dot(length(at) * vec2(sin(angle), cos(angle)), vec2(0.88, 0.475)) - 0.21;
}
void main() {
  float pixel = fwidth(vSpot.x);
  vec2 along = vec2(dot(vSpot, vArrow.xy), abs(vSpot.x * vArrow.y - vSpot.y * vArrow.x));
  float pin = min(length(vSpot) - 0.55, max(0.707 * (along.x + along.y) - 0.59, 0.36 - along.x));
  vec2 mirrored = vec2(abs(vSpot.x), vSpot.y);
  float face = min(oval(mirrored + vec2(0.0, 0.13), vec2(0.33, 0.26)), oval(mirrored - vec2(0.15, 0.2), vec2(0.1, 0.23)));
  bool isHero = vArrow.z > 0.5;
  float icon = isHero ? face : star(vSpot);
  float eye = oval(mirrored - (isHero ? vec2(0.12, -0.12) : vec2(0.08, 0.02)), vec2(0.04, 0.075));
  vec4 inside = clamp(0.5 - vec4(pin - 0.09, pin, icon, eye) / pixel, 0.0, 1.0);
  vec3 color = mix(${CREAM}, isHero ? ${glslColor(COLORS.coral)} : ${INK}, inside.y);
  color = mix(color, isHero ? ${CREAM} : ${glslColor(COLORS.sun)}, inside.z);
  gl_FragColor = vec4(mix(color, ${INK}, inside.w), 1.0) * inside.x;
}`,
};

/** Badges at the edge of the view that point to the hero and the goal. They are drawn over everything. */
export class Arrows {
  private readonly batch: Batch;

  constructor(root: TransformNode) {
    const material = createMaterial(root.getScene(), SHADER, { blended: true });
    this.batch = new Batch(createMesh(root, 'arrows', material, QUAD));
  }

  /** Adds an arrow if the point is out of view, and says whether it is. */
  point(to: 'hero' | 'goal', point: Vec3, eye: Pose, span: ViewSpan, time: number): boolean {
    const pointer = pointFromEdge(transformPoint(invertPose(eye), point), span);
    if (!pointer) return false;
    const { at, way } = pointer;
    const size = SIZE * Math.min(...span);
    const nudge = 0.1 * size * wave(1.2 * time);
    this.batch
      .write(
        ...transformPoint(eye, [at[0] + nudge * way[0], at[1] + nudge * way[1], at[2]]),
        Number(to === 'hero'),
      )
      .write(...rotate([size, 0, 0], eye.rotation), way[0])
      .write(...rotate([0, size, 0], eye.rotation), way[1])
      .write(0, 0, 0, 0);
    return true;
  }

  flush(): void {
    this.batch.flush();
  }
}
