import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { turnByYaw } from '../../math/pose';
import type { Vec3 } from '../../math/vector';
import type { Box } from '../../survey/types';
import type { Brush } from '../draw/brush';
import { wave } from '../draw/ease';
import { createMesh, QUAD } from '../draw/layer';
import { createMaterial, type Uniforms } from '../draw/material';
import { COLORS, glslColor, rgbOf } from '../palette';

/**
 * The sky behind the doll's house, at a height on the screen from -1 to 1.
 * `night.x` darkens it, so that lines of light show.
 */
export const SKY = `
uniform vec4 night;
vec3 sky(float height) {
  vec3 day = mix(${glslColor(rgbOf('#d9c8ff'))}, ${glslColor(rgbOf('#74c6ff'))}, 0.5 + 0.5 * height);
  vec3 dark = mix(${glslColor(rgbOf('#4a3a94'))}, ${glslColor(COLORS.ink)}, 0.5 + 0.5 * height);
  return mix(day, dark, night.x);
}
`;

export function createSky(root: TransformNode, uniforms: Uniforms): Mesh {
  const vertex = `${SKY}
attribute vec3 position;
varying vec3 vColor;
void main() {
  vColor = sky(position.y);
  gl_Position = vec4(position.xy, 0.999999, 1.0);
}`;
  const fragment = 'varying vec3 vColor;\nvoid main() {\ngl_FragColor = vec4(vColor, 1.0);\n}';
  return createMesh(
    root,
    'backdrop',
    createMaterial(root.getScene(), { vertex, fragment }, { uniforms }),
    QUAD,
  );
}

const CLOUDS = 9;
const PUFFS: [x: number, y: number, across: number][] = [
  [0, 0.1, 1],
  [-0.52, -0.04, 0.7],
  [0.55, -0.02, 0.76],
  [0.98, -0.12, 0.46],
];
const LAWN = rgbOf('#b4eba2');

/** The board that the doll's house stands on, among clouds. `size` grows it from 0 to 1. */
export function drawBoard(brush: Brush, { center, size, yaw }: Box, grown: number, time: number): void {
  const under: Vec3 = [center[0], center[1] - size[1] / 2 - 0.04, center[2]];
  const [width, depth] = [size[0] + 0.6, size[2] + 0.6];
  brush
    .place(under, yaw)
    .scale(grown)
    .add('slab', LAWN, [0, -0.07, 0], [width, 0.14, depth], { bevel: 0.05, corner: 0.45 })
    .add('slab', COLORS.cream, [0, -0.22, 0], [width - 0.12, 0.36, depth - 0.12], {
      bevel: 0.12,
      corner: 0.4,
    });
  const reach = Math.hypot(width, depth) / 2;
  for (let cloud = 0; cloud < CLOUDS; cloud++) {
    const turn = (360 * cloud) / CLOUDS + 0.8 * time;
    const quirk = wave(0.382 * cloud);
    brush
      .place(under)
      .move(turnByYaw([0, reach * (-0.3 + 0.1 * wave(0.23 * cloud)), reach * (1.45 + 0.25 * quirk)], turn))
      .turn({ yaw: turn + 30 * quirk })
      .scale(grown * reach * (0.19 + 0.04 * quirk));
    for (const [x, y, across] of PUFFS)
      brush.add('ball', [1, 0.98, 1], [x, y, 0], [across, 0.8 * across, 0.9 * across], { glow: 0.62 });
  }
}
