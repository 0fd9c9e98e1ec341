import type { Scene } from '@babylonjs/core/scene';
import { addScaled, cross, distance, normalize, subtract, type Vec3 } from '../../math/vector';
import { LENS } from '../draw/glsl';
import { createMesh, type ShaderMesh } from '../draw/layer';
import { createMaterial } from '../draw/material';
import { COLORS, glslColor } from '../palette';

const MOST_BEAMS = 3;
const QUADS = 2 * MOST_BEAMS;
const BEAM_HALF_WIDTH_M = 0.002;
/** As a fraction of its distance from the eye. */
const DOT_RADIUS = 0.011;

const vertex = `${LENS}
attribute vec3 position;
attribute vec3 shape;
varying vec3 at;
void main() {
  at = shape;
  gl_Position = project(position);
}`;

const fragment = `
varying vec3 at;
void main() {
  float radius = length(at.xy);
  vec4 spot = vec4(mix(vec3(1.0), ${glslColor(COLORS.coral)}, smoothstep(0.4, 0.55, radius)), 1.0);
  vec4 beam = vec4(1.0) * (1.0 - at.x * at.x) * (1.0 - at.y * at.y * at.y * at.y) * 0.85;
  gl_FragColor = at.z > 0.5 ? spot * (1.0 - smoothstep(0.85, 1.0, radius)) : beam;
}`;

const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

export interface Beam {
  from: Vec3;
  to: Vec3;
  /** Whether it ends on something, which a dot then marks. */
  lands: boolean;
}

/** The pointers' rays, all in one draw call. */
export class Beams {
  private readonly mesh: ShaderMesh;
  private readonly positions = new Float32Array(QUADS * 12);

  constructor(scene: Scene) {
    const quads = Array.from({ length: QUADS }, (_, quad) => quad);
    this.mesh = createMesh(
      scene,
      'pointer',
      createMaterial(scene, { vertex, fragment }, { isOverlay: true }),
    );
    this.mesh.setVerticesData('position', this.positions, true);
    this.mesh.setVerticesData(
      'shape',
      quads.flatMap((quad) => CORNERS.flatMap((corner) => [...corner, quad % 2])),
      false,
      3,
    );
    this.mesh.setIndices(quads.flatMap((quad) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * quad + corner)));
    this.mesh.ranges[1] = 6 * QUADS;
    this.mesh.setEnabled(false);
  }

  show(beams: Beam[], eye: Vec3): void {
    this.mesh.setEnabled(beams.length > 0);
    if (beams.length === 0) return;
    this.positions.fill(0);
    beams.slice(0, MOST_BEAMS).forEach(({ from, to, lands }, index) => {
      const toEye = subtract(eye, to);
      const side = normalize(cross(subtract(to, from), toEye));
      const beam = CORNERS.map(([x, y]) => addScaled(y < 0 ? from : to, side, x * BEAM_HALF_WIDTH_M));
      const right = normalize(cross([0, 1, 0], toEye));
      const up = normalize(cross(toEye, right));
      const radius = lands ? DOT_RADIUS * distance(eye, to) : 0;
      const spot = CORNERS.map(([x, y]) => addScaled(addScaled(to, right, x * radius), up, y * radius));
      this.positions.set([...beam, ...spot].flat(), index * 24);
    });
    this.mesh.updateVerticesData('position', this.positions);
  }
}
