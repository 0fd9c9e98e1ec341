import { Color4 } from '@babylonjs/core/Maths/math.color';
import type { Scene } from '@babylonjs/core/scene';
import { WebXRCamera } from '@babylonjs/core/XR/webXRCamera';
import { WebXRSessionManager } from '@babylonjs/core/XR/webXRSessionManager';
import { orNull } from '../or-null';
import { createLayer } from './layer';

/** Players put their face right up to a toy. */
const DEPTH_M = { near: 0.03, far: 40 };

/** Code is slow on its first run. So a session's first frame only reads the inputs, and its second also reads the room. */
const UNDRAWN_FRAMES = 2;

export interface DisplayListeners {
  /** Runs in each frame, before the engine's render loops. There is no layer while the picture is lost. */
  onFrame(frame: XRFrame, timeMs: number, layer: XRWebGLLayer | null): void;
  onError(error: unknown): void;
}

const managers = new WeakMap<Scene, WebXRSessionManager>();

/** Babylon would ask for a session of its own, but ours was asked for in the click, before Babylon had loaded. */
async function adopt(session: XRSession, scene: Scene): Promise<WebXRSessionManager> {
  const manager = managers.get(scene) ?? new WebXRSessionManager(scene);
  managers.set(scene, manager);
  Object.assign(manager, { _xrNavigator: { xr: { requestSession: () => session } } });
  await manager.initializeSessionAsync();
  await manager.setReferenceSpaceTypeAsync('local-floor');
  return manager;
}

/** Draws a scene in an XR session until that ends, and then puts the scene back as it was. */
export class Display {
  readonly camera: WebXRCamera;
  private layer: XRWebGLLayer | null = null;
  private lastError = '';

  static async open(session: XRSession, scene: Scene, ended: AbortSignal): Promise<Display> {
    const layer = await createLayer(session, scene.getEngine(), ended);
    // Asked first so that a refusal is an error: Babylon would guess a floor instead.
    await session.requestReferenceSpace('local-floor');
    ended.throwIfAborted();
    const manager = await adopt(session, scene);
    ended.throwIfAborted();
    return new Display(manager, layer, ended);
  }

  private constructor(
    private readonly manager: WebXRSessionManager,
    layer: XRWebGLLayer,
    private readonly ended: AbortSignal,
  ) {
    const { scene } = manager;
    const { activeCamera, clearColor, autoClear } = scene;
    this.show(layer);
    const camera = (this.camera = new WebXRCamera('headset', scene, manager));
    [camera.minZ, camera.maxZ] = [DEPTH_M.near, DEPTH_M.far];
    // Otherwise Babylon shifts the reference space to suit the camera's pose.
    camera.compensateOnFirstFrame = false;
    camera.inputs.clear();
    // A headset clears its own framebuffer, and clearing it again would cost fill rate.
    Object.assign(scene, { activeCamera: camera, clearColor: new Color4(0, 0, 0, 0), autoClear: false });
    manager.onXRSessionEnded.addOnce(() => {
      Object.assign(scene, { activeCamera, clearColor, autoClear });
      this.dropLayer();
      camera.dispose();
    });
  }

  get space(): XRReferenceSpace {
    return this.manager.baseReferenceSpace;
  }

  /** Babylon's loop asks for the next frame last, so one exception would end it. This one asks first. */
  start(listeners: DisplayListeners): void {
    const { session, scene } = this.manager;
    const engine = scene.getEngine();
    const lost = engine.onContextLostObservable.add(() => this.renewLayer(listeners));
    this.ended.addEventListener('abort', () => lost.remove());
    cancelAnimationFrame(engine._frameHandler);
    engine.customAnimationFrameRequester = { requestAnimationFrame: () => 0 };
    let frames = 0;
    const onFrame: XRFrameRequestCallback = (timeMs, frame) => {
      if (this.ended.aborted) return;
      session.requestAnimationFrame(onFrame);
      // A new layer comes into use a frame after it is handed over.
      const layer = session.renderState.baseLayer === this.layer ? this.layer : null;
      try {
        listeners.onFrame(frame, timeMs, layer);
      } catch (error) {
        this.report(error, listeners);
      }
      try {
        if (layer && frames >= UNDRAWN_FRAMES) this.draw(frame, timeMs);
      } catch (error) {
        this.report(error, listeners);
      }
      frames++;
      engine.framebufferDimensionsObject = null;
    };
    session.requestAnimationFrame(onFrame);
  }

  private draw(frame: XRFrame, timeMs: number): void {
    const { manager, camera } = this;
    const { scene } = manager;
    manager.currentFrame = frame;
    manager.currentTimestamp = timeMs;
    // A frame that failed half-way leaves one eye as the scene's camera.
    if (scene.activeCamera?.rigParent === camera) scene.activeCamera = camera;
    // This moves the camera. Where there is no pose to be had, it stays as it was.
    orNull(() => manager.onXRFrameObservable.notifyObservers(frame));
    const { framebufferWidth, framebufferHeight } = this.layer!;
    scene.getEngine().framebufferDimensionsObject = { framebufferWidth, framebufferHeight };
    scene.getEngine()._renderLoop(timeMs);
  }

  /** A fault that comes in every frame is told once. */
  private report(error: unknown, listeners: DisplayListeners): void {
    if (String(error) !== this.lastError) listeners.onError(error);
    this.lastError = String(error);
  }

  private show(baseLayer: XRWebGLLayer): void {
    this.layer = baseLayer;
    this.manager.updateRenderState({ baseLayer, depthNear: DEPTH_M.near, depthFar: DEPTH_M.far });
  }

  private renewLayer(listeners: DisplayListeners): void {
    if (!this.layer) return;
    this.dropLayer();
    const { session, scene } = this.manager;
    createLayer(session, scene.getEngine(), this.ended)
      .then((layer) => this.show(layer))
      .catch(async (error: unknown) => {
        if (this.ended.aborted) return;
        // The page can go on, and is better than a session that shows nothing.
        listeners.onError(error);
        await session.end().catch(() => undefined);
      });
  }

  private dropLayer(): void {
    this.layer = null;
    const eyes = this.camera.rigCameras;
    for (const target of new Set(eyes.map((eye) => eye.outputRenderTarget))) {
      // The framebuffer is the browser's, and may not be deleted by us.
      if (target?.renderTarget) Object.assign(target.renderTarget, { _framebuffer: null });
      target?.dispose();
    }
    for (const eye of eyes) eye.outputRenderTarget = null;
  }
}
