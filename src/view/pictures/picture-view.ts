import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { HungPicture } from '../../level/pictures/hang';
import { turnByYaw, yawDirection } from '../../math/pose';
import { addScaled, distance, dot, subtract } from '../../math/vector';
import type { Brush } from '../draw/brush';
import { PROJECT } from '../draw/glsl';
import { createMesh, QUAD } from '../draw/layer';
import { createMaterial, setUniform, type Shader } from '../draw/material';
import type { ThriftyMaterial } from '../draw/thrifty-material';
import type { Moment } from '../frame';
import { decodeEyes } from './decode';
import { drawFrame, drawWrapping, IMAGE_OUT_M } from './frame-look';

const UNWRAP = { withinM: 0.3, seconds: 0.9 };

const SHADER: Shader = {
  vertex: `${PROJECT}
attribute vec3 position;
uniform vec4 middleAndHalfHeight;
uniform vec4 toRightEdge;
varying vec2 vAt;
void main() {
  vAt = vec2(0.5 + 0.5 * position.x, 0.5 - 0.5 * position.y);
  vec3 up = vec3(0.0, middleAndHalfHeight.w, 0.0);
  gl_Position = project(middleAndHalfHeight.xyz + position.x * toRightEdge.xyz + position.y * up);
}`,
  fragment: `
uniform sampler2D image;
varying vec2 vAt;
void main() { gl_FragColor = vec4(texture2D(image, vAt).rgb, 1.0); }`,
};

/** One picture in its frame. A damaged image leaves the frame empty. */
export class PictureView {
  readonly loaded: Promise<void>;
  private readonly uniforms = { middleAndHalfHeight: [0, 0, 0, 0], toRightEdge: [0, 0, 0, 0] };
  private readonly material: ThriftyMaterial;
  private readonly mesh: Mesh;
  private eyes: RawTexture[] = [];
  /** From 0 to 1. */
  private unwrapped = 0;
  private lastStep = Infinity;

  constructor(
    root: TransformNode,
    public picture: HungPicture,
  ) {
    const scene = root.getScene();
    this.material = createMaterial(scene, SHADER, { uniforms: this.uniforms });
    this.mesh = createMesh(root, 'toys', this.material, QUAD);
    this.mesh.setEnabled(false);
    this.material.followTexture('image', (_, { isRight }) => this.eyes.at(isRight ? -1 : 0) ?? null);
    this.loaded = this.load();
  }

  draw(brush: Brush, moment: Moment): void {
    const { center, size, yaw, isOnWall } = this.picture;
    const outwards = yawDirection(yaw);
    this.unwrap(moment);
    // The doll's house cuts away the walls that it is seen through, and their pictures go with them.
    const isShown = !isOnWall || dot(subtract(moment.eye, center), outwards) > 0;
    this.mesh.setEnabled(isShown && this.eyes.length > 0 && this.unwrapped > 0);
    if (!isShown) return;
    setUniform(this.uniforms.middleAndHalfHeight, addScaled(center, outwards, IMAGE_OUT_M), size[1] / 2);
    setUniform(this.uniforms.toRightEdge, turnByYaw([-size[0] / 2, 0, 0], yaw), 0);
    drawFrame(brush.place(center, yaw), this.picture);
    if (this.unwrapped < 1) drawWrapping(brush, size, this.unwrapped);
  }

  dispose(): void {
    this.mesh.dispose();
    this.material.dispose();
    for (const texture of this.eyes) texture.dispose();
  }

  private async load(): Promise<void> {
    const images = await decodeEyes(this.picture);
    if (this.mesh.isDisposed()) return;
    this.eyes = images.map(({ data, width, height }) => {
      const texture = RawTexture.CreateRGBATexture(
        new Uint8Array(data.buffer),
        width,
        height,
        this.mesh.getScene(),
      );
      texture.wrapU = texture.wrapV = RawTexture.CLAMP_ADDRESSMODE;
      return texture;
    });
  }

  /** Outside a game, as in the editor, a reward is on show. */
  private unwrap({ frame: { current }, feet, elapsedS }: Moment): void {
    const { unwrapAt } = this.picture;
    if (current && current.step < this.lastStep) this.unwrapped = 0;
    this.lastStep = current?.step ?? Infinity;
    if (!unwrapAt || !current) return void (this.unwrapped = 1);
    const isThere = unwrapAt !== 'goal' && !!feet && distance(feet, unwrapAt) < UNWRAP.withinM;
    if (this.unwrapped > 0 || isThere || current.outcome === 'finished')
      this.unwrapped = Math.min(1, this.unwrapped + elapsedS / UNWRAP.seconds);
  }
}
