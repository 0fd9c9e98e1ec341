import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { turnByYaw } from '../../math/pose';
import type { Vec3 } from '../../math/vector';
import type { Box } from '../../survey/types';
import type { Brush } from '../draw/brush';
import { wave } from '../draw/ease';
import { PROJECT } from '../draw/glsl';
import { createMesh, QUAD } from '../draw/layer';
import { createMaterial, type Uniforms } from '../draw/material';
import { COLORS, mixColors, rgbOf, type Rgb } from '../palette';

/** The colours round the doll's house. */
export interface Outdoors {
  sky: [low: Rgb, high: Rgb];
  board: Rgb;
  clouds: Rgb;
}

export const DAY: Outdoors = {
  sky: [rgbOf('#d9c8ff'), rgbOf('#74c6ff')],
  board: rgbOf('#b4eba2'),
  clouds: [1, 0.98, 1],
};
/** Dark, so that lines of light show. */
export const DUSK: Outdoors = { ...DAY, sky: [rgbOf('#4a3a94'), COLORS.ink] };

/** How far the board reaches beyond the room and lies below it, and the radius of its corners. */
export const BOARD = { marginM: 0.3, belowM: 0.04, cornerM: 0.45 };

/** The sky behind the doll's house, at a height on the screen from -1 to 1. */
export const SKY = `
uniform vec4 skyLow;
uniform vec4 skyHigh;
vec3 sky(float height) { return mix(skyLow.rgb, skyHigh.rgb, 0.5 + 0.5 * height); }
`;

export function createSky(root: TransformNode, uniforms: Uniforms): Mesh {
  const vertex = `${PROJECT}${SKY}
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

/** The board that the doll's house stands on, among clouds. `grown` grows it from 0 to 1. */
export function drawBoard(
  brush: Brush,
  { center, size, yaw }: Box,
  { board, clouds }: Outdoors,
  grown: number,
  time: number,
): void {
  const under: Vec3 = [center[0], center[1] - size[1] / 2 - BOARD.belowM, center[2]];
  const [width, depth] = [size[0] + 2 * BOARD.marginM, size[2] + 2 * BOARD.marginM];
  brush
    .place(under, yaw)
    .scale(grown)
    .add('slab', board, [0, -0.07, 0], [width, 0.14, depth], { bevel: 0.05, corner: BOARD.cornerM })
    .add('slab', mixColors(COLORS.cream, clouds, 0.8), [0, -0.22, 0], [width - 0.12, 0.36, depth - 0.12], {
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
      brush.add('ball', clouds, [x, y, 0], [across, 0.8 * across, 0.9 * across], { glow: 0.62 });
  }
}
