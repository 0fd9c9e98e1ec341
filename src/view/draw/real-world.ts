import type { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import type { Scene } from '@babylonjs/core/scene';
import type { Vec3 } from '../../math/vector';
import type { RealDepth } from '../../xr/senses/depth-map';
import { MAP_RANGE_M } from '../../xr/senses/depth-shader';

/** Something real hides a point only when it is this much nearer, because depth is noisy: metres, and a share. */
const MARGIN = { metres: 0.03, share: 0.02 };
const FADE_M = 0.05;

const { near, far } = MAP_RANGE_M;

/** It comes first, because Babylon declares the shader's output just before `main`. */
const MAIN = `
uniform sampler2D realDepth;
uniform vec4 realView;
uniform vec4 realLight;
void drawUnhidden();
float shareShown(vec2 at, float depth) {
  vec4 real = ${near} * exp2(${Math.log2(far / near).toFixed(4)} * textureLod(realDepth, at, 0.0));
  return dot(smoothstep(-${FADE_M}, 0.0, real - depth), vec4(0.25));
}
void main() {
  drawUnhidden();
  gl_FragColor.rgb *= realLight.rgb;
#if !defined(SHOWS_THROUGH) && !defined(NO_REAL_DEPTH)
  if (realView.x == 0.0) return;
  float depth = min(${1 - MARGIN.share} / gl_FragCoord.w - ${MARGIN.metres}, ${far - 0.5});
  vec2 at = gl_FragCoord.xy * realView.xy;
  gl_FragColor *= 0.5 * (shareShown(at + realView.zw, depth) + shareShown(at - realView.zw, depth));
#endif
}
`;

/** Makes a fragment shader take the real room's light, and give way to the real things in front of it. */
export const inRealWorld = (fragment: string): string =>
  MAIN + fragment.replace(/void\s+main\s*\(/g, 'void drawUnhidden(');

const worlds = new WeakMap<Scene, RealWorld>();

/** What a device senses of the real world, for every shader of one scene. */
export class RealWorld {
  /** `realView` is the size of a pixel in the depth map, or 0 with no map, and then the step between its two reads. */
  readonly uniforms = { realView: [0, 0, 0, 0], realLight: [1, 1, 1, 0] };
  /** Until a device has given depth, a shader that fills the picture may leave it out, with `NO_REAL_DEPTH`. */
  hasHadDepth = false;
  private depth: RealDepth | null = null;

  static of(scene: Scene): RealWorld {
    if (!worlds.has(scene)) worlds.set(scene, new RealWorld());
    return worlds.get(scene)!;
  }

  serve(material: ShaderMaterial): void {
    material.onBindObservable.add(() =>
      material.getEffect().setTexture('realDepth', this.depth?.texture ?? null),
    );
  }

  /** The depth is good for this frame only. */
  setDepth(depth: RealDepth | null): void {
    const { realView } = this.uniforms;
    this.depth = depth;
    if (!depth) return void realView.fill(0);
    this.hasHadDepth = true;
    const texels = depth.texture.getSize();
    [realView[0], realView[1]] = [1 / depth.width, 1 / depth.height];
    [realView[2], realView[3]] = [0.25 / texels.width, 0.25 / texels.height];
  }

  setLight(tint: Readonly<Vec3>, strength: number): void {
    for (let part = 0; part < 3; part++) this.uniforms.realLight[part] = tint[part] * strength;
  }
}
