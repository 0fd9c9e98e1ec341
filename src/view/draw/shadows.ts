import { Constants } from '@babylonjs/core/Engines/constants';
import { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture';
import { Color4 } from '@babylonjs/core/Maths/math.color';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Bounds, Vec3 } from '../../math/vector';
import { Batch } from './batch';
import { RADIANS } from './ease';
import { FLOATS_PER_INSTANCE } from './instances';
import { createMesh, QUAD } from './layer';
import { createMaterial, setUniform, type Shader } from './material';

const MAP_TEXELS = 512;
const BLUR_M = 0.03;
/** Room for what moves, rolls or is blurred past the course's bounds. */
const MARGIN_M = 1;

const MAP_SPACE = `
uniform vec4 shadowOrigin;
uniform vec4 shadowScale;
vec3 inShadowMap(vec3 point) { return (point - shadowOrigin.xyz) * shadowScale.xyz; }
`;

/** How much the pieces shade a point of the room, 0 to 1. `shadowOrigin.w` is 1 while there are shadows. */
export const PIECE_SHADOW = `${MAP_SPACE}
uniform sampler2D shadowMap;
float pieceShadow(vec3 point) {
  vec3 at = inShadowMap(point);
  vec2 caster = textureLod(shadowMap, at.xz, 0.0).rg;
  float below = (caster.g - at.y) / shadowScale.y;
  return shadowOrigin.w * caster.r * clamp(below * 40.0 + 0.6, 0.0, 1.0) * clamp(1.0 - 0.45 * below, 0.0, 1.0);
}
`;

const SHADER: Shader = {
  vertex: `${MAP_SPACE}
attribute vec3 position;
attribute vec4 world0;
attribute vec4 world1;
varying vec2 vLocal;
varying vec4 vShape;
varying float vHeight;
void main() {
  vLocal = position.xy * (world1.xy + ${2 * BLUR_M});
  vec2 turn = vec2(cos(world0.w), sin(world0.w));
  vec3 at = inShadowMap(world0.xyz + vec3(dot(vLocal, turn), 0.0, vLocal.y * turn.x - vLocal.x * turn.y));
  vShape = world1;
  vHeight = at.y;
  gl_Position = vec4(at.xz * 2.0 - 1.0, 0.0, 1.0);
}`,
  fragment: `
varying vec2 vLocal;
varying vec4 vShape;
varying float vHeight;
void main() {
  vec2 past = abs(vLocal) - vShape.xy + vShape.z;
  float outside = length(max(past, 0.0)) + min(max(past.x, past.y), 0.0) - vShape.z;
  gl_FragColor = vec4(vShape.w * (1.0 - smoothstep(-${BLUR_M}, ${BLUR_M}, outside)), vHeight, 0.0, 1.0);
}`,
};

/**
 * The pieces' soft shadows, seen from straight above: darkness in red and the caster's height in green.
 * They fall straight down because that tells a player where a piece is. One call serves both eyes.
 */
export class Shadows {
  readonly uniforms = { shadowOrigin: [0, 0, 0, 0], shadowScale: [1, 1, 1, 0] };
  readonly map: RenderTargetTexture;
  private readonly batch: Batch;
  private readonly instance = new Float32Array(FLOATS_PER_INSTANCE);

  constructor(root: TransformNode) {
    const scene = root.getScene();
    const material = createMaterial(scene, SHADER, { uniforms: this.uniforms, blended: true });
    material.alphaMode = Constants.ALPHA_MAX;
    material.backFaceCulling = false;
    this.batch = new Batch(createMesh(root, 'glow', material, QUAD));
    this.map = new RenderTargetTexture('shadows', MAP_TEXELS, scene, { generateDepthBuffer: false });
    this.map.wrapU = this.map.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
    this.map.clearColor = new Color4(0, 0, 0, 0);
    this.batch.mesh.target = this.map;
    this.batch.mesh.setEnabled(false);
  }

  /** Spreads the map over what casts shadows, or turns it off. */
  cover(bounds: Bounds | null): void {
    const { shadowOrigin, shadowScale } = this.uniforms;
    shadowOrigin[3] = 0;
    this.batch.mesh.setEnabled(!!bounds);
    if (!bounds) return;
    const { min, max } = bounds;
    setUniform(
      shadowOrigin,
      min.map((low) => low - MARGIN_M),
      1,
    );
    setUniform(
      shadowScale,
      min.map((low, axis) => 1 / (max[axis] - low + 2 * MARGIN_M)),
      0,
    );
  }

  /** The shadow is a `share` of the size across. */
  cast(center: Vec3, size: Vec3, yaw: number, corner: number, darkness: number, share = 1): void {
    const { instance } = this;
    for (let axis = 0; axis < 3; axis++) instance[axis] = center[axis];
    instance[3] = yaw * RADIANS;
    instance[4] = (share * size[0]) / 2;
    instance[5] = (share * size[2]) / 2;
    instance[6] = Math.min(corner, instance[4], instance[5]);
    instance[7] = darkness;
    this.batch.writeAll(instance);
  }

  flush(): void {
    this.batch.flush();
  }
}
