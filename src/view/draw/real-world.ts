import type { Scene } from '@babylonjs/core/scene';
import type { Vec3 } from '../../math/vector';
import type { RealDepth } from '../../xr/senses/depth-map';
import { MAP_RANGE_M } from '../../xr/senses/depth-shader';
import type { ThriftyMaterial } from './thrifty-material';

/** Something real hides a point only when it is this much nearer, because depth is noisy: metres, and a share. */
const MARGIN = { metres: 0.03, share: 0.02 };
const FADE_M = 0.05;
const RECOMPILED_A_FRAME = 2;

const { near, far } = MAP_RANGE_M;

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
#ifdef REAL_DEPTH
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
  private hasHadDepth = false;
  /** Reading depth costs every pixel, so shaders leave it out until a device has given some. These still do. */
  private readonly lacking = new Set<ThriftyMaterial>();
  private depth: RealDepth | null = null;

  static of(scene: Scene): RealWorld {
    if (!worlds.has(scene)) worlds.set(scene, new RealWorld());
    return worlds.get(scene)!;
  }

  serve(material: ThriftyMaterial): void {
    material.followTexture('realDepth', () => this.depth?.texture ?? null);
    if (this.hasHadDepth) return material.addDefine('REAL_DEPTH');
    this.lacking.add(material);
    material.onDisposeObservable.add(() => this.lacking.delete(material));
  }

  /** The depth is good for this frame only. */
  setDepth(depth: RealDepth | null): void {
    const { realView } = this.uniforms;
    this.depth = depth;
    if (!depth) return void realView.fill(0);
    this.hasHadDepth = true;
    if (this.lacking.size > 0) this.recompileSome();
    const texels = depth.texture.getSize();
    [realView[0], realView[1]] = [1 / depth.width, 1 / depth.height];
    [realView[2], realView[3]] = [0.25 / texels.width, 0.25 / texels.height];
  }

  setLight(tint: Readonly<Vec3>, strength: number): void {
    for (let part = 0; part < 3; part++) this.uniforms.realLight[part] = tint[part] * strength;
  }

  /** Only a few in each frame, because a browser may compile while the frame waits. */
  private recompileSome(): void {
    for (const material of [...this.lacking].slice(0, RECOMPILED_A_FRAME)) {
      this.lacking.delete(material);
      material.addDefine('REAL_DEPTH');
      material.isReady();
    }
  }
}
