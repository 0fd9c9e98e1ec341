import { Quaternion } from '@babylonjs/core/Maths/math.vector';
import type { Scene } from '@babylonjs/core/scene';
import { invertPose, rotate, transformPoint, type Pose } from '../../math/pose';
import { addScaled, type Vec3 } from '../../math/vector';
import { LENS } from '../draw/glsl';
import { createMesh, QUAD, type ShaderMesh } from '../draw/layer';
import { createMaterial } from '../draw/material';
import { Figures, FIGURES_GLSL } from './figures';
import type { Painting } from './painting';
import { SheetTexture } from './sheet-texture';

const vertex = `${LENS}
attribute vec3 position;
uniform vec4 screenFrame;
varying vec2 uv;
void main() {
  vec2 corner = 0.5 * position.xy;
  uv = vec2(0.5 + corner.x, 0.5 - corner.y);
  gl_Position = screenFrame.z > 0.0 ? vec4(screenFrame.xy + corner * screenFrame.zw, 0.0, 1.0) : project(vec3(corner, 0.0));
}`;

const fragmentWith = (hasFigures: boolean): string => `${hasFigures ? FIGURES_GLSL : ''}
uniform sampler2D picture;
varying vec2 uv;
void main() {
  vec4 color = texture2D(picture, uv, -0.5);
  gl_FragColor = ${hasFigures ? 'withFigures(color, uv)' : 'color'};
}`;

export interface Ray {
  from: Vec3;
  direction: Vec3;
}

/** Where a ray meets a sheet: in its pixels, and how far along the ray. */
export interface SheetHit {
  x: number;
  y: number;
  distance: number;
}

/** A painting on one quad, shown either flat on the screen or somewhere in space. */
export class Sheet {
  readonly painting: Painting;
  readonly figures?: Figures;
  private readonly texture: SheetTexture;
  private readonly textures: SheetTexture[];
  private readonly mesh: ShaderMesh;
  private readonly screenFrame = [0, 0, 0, 0];
  private placed: { pose: Pose; metresPerPixel: number; height: number } | null = null;

  constructor(
    scene: Scene,
    name: string,
    readonly width: number,
    height: number,
    { hasFigures = false } = {},
  ) {
    this.texture = new SheetTexture(scene, name, width, height);
    this.textures = [this.texture];
    this.painting = this.texture.painting;
    const shader = { vertex, fragment: fragmentWith(hasFigures) };
    const material = createMaterial(scene, shader, {
      uniforms: { screenFrame: this.screenFrame },
      isOverlay: true,
    });
    material.followTexture('picture', () => this.texture);
    this.mesh = createMesh(scene, 'sheet', material, QUAD);
    this.mesh.rotationQuaternion = Quaternion.Identity();
    this.mesh.setEnabled(false);
    if (!hasFigures) return;
    const glyphs = new SheetTexture(scene, `${name} glyphs`, width, height);
    this.textures.push(glyphs);
    this.figures = new Figures(glyphs.painting, width);
    material.followTexture('glyphs', () => glyphs).follow('figures', this.figures.uniform);
  }

  get height(): number {
    return this.texture.getSize().height;
  }

  /** Every change uploads the whole sheet, so it should be no taller than what is on it. */
  set height(height: number) {
    if (height !== this.height) this.texture.scaleTo(this.width, height);
  }

  /** Otherwise what has changed is drawn as the next frame renders. */
  drawNow(): void {
    for (const texture of this.textures) texture.paint();
  }

  hide(): void {
    this.mesh.setEnabled(false);
    this.placed = null;
  }

  /** Centred across the screen, with its top `top` CSS pixels down, and `zoom` of them to each of its own. */
  showOnScreen(top: number, zoom: number): void {
    const { width, height } = this.mesh.getEngine().getRenderingCanvasClientRect()!;
    this.placed = null;
    this.texture.takesTurns = false;
    const middle = top + (this.height * zoom) / 2;
    this.screenFrame[1] = 1 - (2 * middle) / height;
    this.screenFrame[2] = (2 * this.width * zoom) / width;
    this.screenFrame[3] = (2 * this.height * zoom) / height;
    this.mesh.setEnabled(true);
  }

  /** Centred on a pose, to be read from its +Z side. */
  showInSpace(pose: Pose, metresPerPixel: number): void {
    const { placed, texture } = this;
    texture.takesTurns = true;
    // A sheet that comes on show must not flash what it said when it was last seen.
    if (!placed && texture.painting.hasChanged) return;
    if (placed?.pose === pose && placed.metresPerPixel === metresPerPixel && placed.height === this.height)
      return;
    this.placed = { pose, metresPerPixel, height: this.height };
    this.screenFrame.fill(0);
    this.mesh.position.fromArray(pose.position);
    this.mesh.rotationQuaternion?.fromArray(pose.rotation);
    this.mesh.scaling.set(this.width * metresPerPixel, this.height * metresPerPixel, 1);
    this.mesh.setEnabled(true);
  }

  /** Where a ray meets the sheet's plane, which may be beyond its edges. */
  hit(ray: Ray): SheetHit | null {
    if (!this.placed) return null;
    const toSheet = invertPose(this.placed.pose);
    const [from, direction] = [transformPoint(toSheet, ray.from), rotate(ray.direction, toSheet.rotation)];
    if (direction[2] >= 0 || from[2] <= 0) return null;
    const distance = -from[2] / direction[2];
    const [x, y] = addScaled(from, direction, distance).map((metres) => metres / this.placed!.metresPerPixel);
    return { x: this.width / 2 + x, y: this.height / 2 - y, distance };
  }
}
