import { DynamicTexture } from '@babylonjs/core/Materials/Textures/dynamicTexture';
import type { Scene } from '@babylonjs/core/scene';
import { Painting } from './painting';

/** The frame in which a sheet of each scene was last painted. */
const paintedIn = new WeakMap<Scene, number>();

/** Holds a painting's pixels, and paints them again before a frame once it has changed. */
export class SheetTexture extends DynamicTexture {
  /** In a headset, painting a sheet gets a frame to itself, after the one that laid the sheet out. */
  takesTurns = false;
  readonly painting = new Painting();
  private changedIn: number | null = null;

  constructor(scene: Scene, name: string, width: number, height: number) {
    super(name, { width, height }, scene, true, DynamicTexture.TRILINEAR_SAMPLINGMODE);
    this.hasAlpha = true;
    // A sheet that waits for its turn is blank meanwhile.
    this.getInternalTexture()!.isReady = true;
    scene.onBeforeCameraRenderObservable.add(() => {
      if (this.painting.hasChanged && (!this.takesTurns || this.takeTurn(scene))) this.paint();
    });
  }

  override scaleTo(width: number, height: number): void {
    super.scaleTo(width, height);
    this.painting.hasChanged = true;
  }

  /** Does nothing if the pixels are up to date. */
  paint(): void {
    if (!this.painting.hasChanged) return;
    this.changedIn = null;
    this.clear();
    this.painting.paintWith(this.getContext() as CanvasRenderingContext2D);
    // Turning a canvas over as it is uploaded doubles the cost, so the shader does that.
    this.update(false, true, true);
  }

  private takeTurn(scene: Scene): boolean {
    const frame = scene.getFrameId();
    this.changedIn ??= frame;
    if (this.changedIn === frame || paintedIn.get(scene) === frame) return false;
    paintedIn.set(scene, frame);
    return true;
  }
}
