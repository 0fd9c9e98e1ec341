import type { AbstractEngine } from '@babylonjs/core/Engines/abstractEngine';
import { Constants } from '@babylonjs/core/Engines/constants';
import type { RenderTargetWrapper } from '@babylonjs/core/Engines/renderTargetWrapper';
import { ThinTexture } from '@babylonjs/core/Materials/Textures/thinTexture';
import { composePoses, invertPose, type Pose } from '../../math/pose';
import { cosDeg, sinDeg } from '../../math/trig';
import type { Box } from '../../survey/types';
import { readTransform } from '../poses';
import { contextOf } from '../session/layer';
import { DepthPass } from './depth-pass';
import { MOST_SPARED_BOXES } from './depth-shader';
import type { DepthImage } from './depth-source';

/** Along the longer side of the picture, both eyes together. No device senses depth more finely. */
const MAP_TEXELS = 512;
/** Half the width of a soft edge, in texels of the map or of the device's image, whichever are larger. */
const SOFTNESS = 1.25;

/** The parts of the real room that hide nothing, in the coordinates of the room being played. */
export interface Spared {
  /** From those coordinates to `local-floor`. */
  roomPose: Pose;
  floorY: number;
  boxes: Box[];
}

/** How far the real world is at each place in the picture. `depth-shader.ts` says what a texel holds. */
export interface RealDepth {
  texture: ThinTexture;
  /** Of the picture that it covers, in pixels. */
  width: number;
  height: number;
}

/** Brings every device's depth into one form, so that the game's shaders need to know only that. */
export class DepthMap {
  private made: { pass: DepthPass; target: RenderTargetWrapper; depth: RealDepth } | null = null;
  private readonly vectors = { lens: [0], eyePlace: [0], eyeTurn: [0], reading: [0], boxes: [0] };

  constructor(private readonly engine: AbstractEngine) {}

  /** Null if no view has any depth. */
  draw(layer: XRWebGLLayer, images: Map<XRView, DepthImage>, spared: Spared): RealDepth | null {
    if (images.size === 0) return null;
    const { engine } = this;
    const gl = contextOf(engine);
    const { pass, target, depth } = this.makeFor(layer);
    this.spare(spared.boxes);
    engine.bindFramebuffer(target);
    try {
      gl.colorMask(true, true, true, true);
      gl.clearColor(1, 1, 1, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      for (const [view, image] of images) {
        const [viewport, eye] = [layer.getViewport(view), readTransform(view.transform)];
        if (!viewport?.width || !eye) continue;
        const scale = target.width / depth.width;
        const [x, y, width, height] = [viewport.x, viewport.y, viewport.width, viewport.height].map(
          (pixels) => Math.round(pixels * scale),
        );
        gl.viewport(x, y, width, height);
        this.aim(view, composePoses(invertPose(spared.roomPose), eye), spared.floorY);
        this.read(image, width, height);
        pass.draw(image, this.vectors);
      }
    } finally {
      engine.unBindFramebuffer(target);
      engine.wipeCaches(true);
    }
    return depth;
  }

  dispose(): void {
    this.made?.pass.dispose();
    this.made?.target.dispose();
    this.made = null;
  }

  private aim({ projectionMatrix: lens }: XRView, { position, rotation }: Pose, floorY: number): void {
    this.vectors.lens = [lens[0], lens[5], lens[8], lens[9]];
    this.vectors.eyePlace = [...position, floorY];
    this.vectors.eyeTurn = rotation;
  }

  private read(image: DepthImage, width: number, height: number): void {
    const { info, metresPerUnit } = image;
    // The image may lie on its side, so only the longer sides can be compared.
    const softness = SOFTNESS * Math.max(1, Math.max(width, height) / Math.max(info.width, info.height));
    const layer = image.on === 'gpu' ? (image.info.imageIndex ?? 0) : 0;
    this.vectors.reading = [metresPerUnit, layer, softness / width, softness / height];
  }

  private spare(boxes: Box[]): void {
    const numbers = this.vectors.boxes;
    numbers.length = 0;
    for (const { center, size, yaw } of boxes.slice(0, MOST_SPARED_BOXES))
      numbers.push(...center, cosDeg(yaw), size[0] / 2, size[1] / 2, size[2] / 2, sinDeg(yaw));
    while (numbers.length < 8 * MOST_SPARED_BOXES) numbers.push(0);
  }

  /** A phone that is turned on its side changes the shape of its picture. */
  private makeFor({
    framebufferWidth: width,
    framebufferHeight: height,
  }: XRWebGLLayer): NonNullable<DepthMap['made']> {
    if (this.made?.depth.width === width && this.made.depth.height === height) return this.made;
    this.dispose();
    const scale = Math.min(1, MAP_TEXELS / Math.max(width, height));
    const target = this.engine.createRenderTargetTexture(
      { width: Math.ceil(width * scale), height: Math.ceil(height * scale) },
      {
        generateDepthBuffer: false,
        generateMipMaps: false,
        samplingMode: Constants.TEXTURE_BILINEAR_SAMPLINGMODE,
      },
    );
    const texture = new ThinTexture(target.texture);
    texture.wrapU = texture.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
    return (this.made = {
      pass: new DepthPass(contextOf(this.engine)),
      target,
      depth: { texture, width, height },
    });
  }
}
