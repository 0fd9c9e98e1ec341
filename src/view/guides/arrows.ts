import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { rotateInPlace, transformInPlace, untransformInPlace } from '../../math/in-place';
import type { Pose } from '../../math/pose';
import { distance, type Vec3 } from '../../math/vector';
import { Batch } from '../draw/batch';
import { wave } from '../draw/ease';
import { CREAM, INK, PROJECT } from '../draw/glsl';
import { createMesh, QUAD } from '../draw/layer';
import { createMaterial, type Shader } from '../draw/material';
import { above, xyz } from '../draw/scratch';
import type { ViewSpan } from '../draw/sight';
import { COLORS, glslColor } from '../palette';
import { pointFromEdge } from './edge-pointer';

/** Half an arrow's width, as a share of half the view's shorter side. */
const SIZE = 0.15;
/** Half the pin's width. From afar it grows, so that it never looks smaller than `leastRadians`. */
const PIN = { sizeM: 0.036, leastRadians: 0.021, aboveM: 0.07, bobM: 0.014 };

/** What the shader draws. All but the pin are badges with a picture. */
const FORMS = { goal: 0, hero: 1, foothold: 2, stand: 3, pin: 4 } as const;
export type ArrowTo = Exclude<keyof typeof FORMS, 'pin'>;

const DOWNWARDS: [number, number] = [0, -1];

const [CORAL, SUN, GRAPE] = [COLORS.coral, COLORS.sun, COLORS.grape].map(glslColor);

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
float pointDown(vec2 mirrored) {
  return length(max(vec2(dot(mirrored, vec2(0.83, -0.55)) - 0.2, mirrored.y - 0.3), 0.0)) - 0.17;
}
void main() {
  float pixel = fwidth(vSpot.x);
  int form = int(vArrow.z + 0.5);
  vec2 along = vec2(dot(vSpot, vArrow.xy), abs(vSpot.x * vArrow.y - vSpot.y * vArrow.x));
  vec2 mirrored = vec2(abs(vSpot.x), vSpot.y);
  float badge = min(length(vSpot) - 0.55, max(0.707 * (along.x + along.y) - 0.59, 0.36 - along.x));
  float rim = badge - 0.09, icon = 1.0, eye = 1.0;
  vec3 rimColor = ${CREAM}, fill = ${INK}, paint = ${CREAM};
  if (form == ${FORMS.goal}) {
    icon = star(vSpot);
    eye = oval(mirrored - vec2(0.08, 0.02), vec2(0.04, 0.075));
    paint = ${SUN};
  } else if (form == ${FORMS.hero}) {
    icon = min(oval(mirrored + vec2(0.0, 0.13), vec2(0.33, 0.26)), oval(mirrored - vec2(0.15, 0.2), vec2(0.1, 0.23)));
    eye = oval(mirrored - vec2(0.12, -0.12), vec2(0.04, 0.075));
    fill = ${CORAL};
  } else if (form == ${FORMS.foothold}) {
    icon = min(pointDown((mirrored - vec2(0.0, 0.16)) / 0.36) * 0.36, abs(oval(vSpot + vec2(0.0, 0.24), vec2(0.3, 0.12))) - 0.035);
  } else if (form == ${FORMS.stand}) {
    icon = min(oval(mirrored - vec2(0.17, 0.11), vec2(0.125, 0.22)), oval(mirrored - vec2(0.15, -0.25), vec2(0.095, 0.1)));
    fill = ${GRAPE};
  } else {
    badge = pointDown(mirrored);
    rim = badge - 0.14;
    rimColor = ${INK};
    fill = vec3(1.0);
  }
  vec4 inside = clamp(0.5 - vec4(rim, badge, icon, eye) / pixel, 0.0, 1.0);
  vec3 color = mix(mix(rimColor, fill, inside.y), paint, inside.z);
  gl_FragColor = vec4(mix(color, ${INK}, inside.w), 1.0) * inside.x;
}`,
};

/** Badges at the edge of the view that point to what is out of it, and the pin. They are drawn over everything. */
export class Arrows {
  private readonly batch: Batch;

  constructor(root: TransformNode) {
    const material = createMaterial(root.getScene(), SHADER, { blended: true, showsThrough: true });
    this.batch = new Batch(createMesh(root, 'arrows', material, QUAD));
  }

  /** Adds an arrow if the point is out of view, and says whether it is. */
  point(to: ArrowTo, point: Vec3, eye: Pose, span: ViewSpan, time: number): boolean {
    const pointer = pointFromEdge(untransformInPlace(eye, above(point, 0)), span);
    if (!pointer) return false;
    const { at, way } = pointer;
    const size = SIZE * Math.min(span[0], span[1]);
    const nudge = 0.1 * size * wave(1.2 * time);
    this.add(
      to,
      transformInPlace(eye, xyz(at[0] + nudge * way[0], at[1] + nudge * way[1], at[2])),
      size,
      eye,
      way,
    );
    return true;
  }

  /** Hangs a small pointer over a place. `grown` is its share of its full size. */
  pin(point: Vec3, eye: Pose, time: number, grown: number): void {
    const size = Math.max(PIN.sizeM, PIN.leastRadians * distance(point, eye.position));
    this.add(
      'pin',
      above(point, PIN.aboveM + size + PIN.bobM * wave(1.2 * time)),
      size * grown,
      eye,
      DOWNWARDS,
    );
  }

  flush(): void {
    this.batch.flush();
  }

  private add(form: keyof typeof FORMS, at: Vec3, size: number, eye: Pose, way: [number, number]): void {
    this.batch
      .writePoint(at, FORMS[form])
      .writePoint(rotateInPlace(xyz(size, 0, 0), eye.rotation), way[0])
      .writePoint(rotateInPlace(xyz(0, size, 0), eye.rotation), way[1])
      .write(0, 0, 0, 0);
  }
}
