import { Color4 } from '@babylonjs/core/Maths/math.color';
import type { Scene } from '@babylonjs/core/scene';
import { WebXRCamera } from '@babylonjs/core/XR/webXRCamera';
import { WebXRSessionManager } from '@babylonjs/core/XR/webXRSessionManager';

/** Players put their face right up to a toy. */
const DEPTH_M = { near: 0.03, far: 40 };
/** The most there is blurs text at the edge of a menu. */
const FOVEATION = 0.6;

/** A scene shown in a headset. */
export interface Display {
  camera: WebXRCamera;
  space: XRReferenceSpace;
  /** The listener runs in each frame, before the engine's render loops. */
  start(onFrame: (frame: XRFrame, nowMs: number) => void): void;
}

const managers = new WeakMap<Scene, WebXRSessionManager>();

/** Babylon would ask for a session of its own, but ours was asked for in the click, before Babylon had loaded. */
async function adopt(session: XRSession, scene: Scene): Promise<WebXRSessionManager> {
  const manager = managers.get(scene) ?? new WebXRSessionManager(scene);
  managers.set(scene, manager);
  Object.assign(manager, { _xrNavigator: { xr: { requestSession: () => session } } });
  await manager.initializeSessionAsync('immersive-ar');
  return manager;
}

async function createLayer(session: XRSession, scene: Scene): Promise<XRWebGLLayer> {
  const canvas = scene.getEngine().getRenderingCanvas();
  const gl = canvas?.getContext('webgl2') ?? canvas?.getContext('webgl');
  if (!gl) throw new Error('The page has no WebGL context.');
  await gl.makeXRCompatible();
  const stencil = scene.getEngine().isStencilEnable;
  const layer = new XRWebGLLayer(session, gl, { alpha: true, antialias: true, depth: true, stencil });
  if (typeof layer.fixedFoveation === 'number') layer.fixedFoveation = FOVEATION;
  return layer;
}

/** Draws the scene over passthrough until the session ends, and then puts the scene back as it was. */
export async function openDisplay(session: XRSession, scene: Scene): Promise<Display> {
  const baseLayer = await createLayer(session, scene);
  // Asked first so that a refusal is an error: Babylon would guess a floor instead.
  await session.requestReferenceSpace('local-floor');
  const manager = await adopt(session, scene);
  const space = await manager.setReferenceSpaceTypeAsync('local-floor');
  manager.updateRenderState({ baseLayer, depthNear: DEPTH_M.near, depthFar: DEPTH_M.far });

  const { activeCamera, clearColor, autoClear } = scene;
  const camera = new WebXRCamera('headset', scene, manager);
  [camera.minZ, camera.maxZ] = [DEPTH_M.near, DEPTH_M.far];
  // Otherwise Babylon shifts the reference space to suit the camera's pose.
  camera.compensateOnFirstFrame = false;
  camera.inputs.clear();
  // A headset clears its own framebuffer, and clearing it again would cost fill rate.
  Object.assign(scene, { activeCamera: camera, clearColor: new Color4(0, 0, 0, 0), autoClear: false });
  manager.onXRSessionEnded.addOnce(() => {
    Object.assign(scene, { activeCamera, clearColor, autoClear });
    const targets = new Set(camera.rigCameras.map((eye) => eye.outputRenderTarget));
    camera.dispose();
    for (const target of targets) target?.dispose();
    manager.onXRFrameObservable.clear();
  });
  const start: Display['start'] = (onFrame) => {
    manager.onXRFrameObservable.add((frame) => onFrame(frame, manager.currentTimestamp));
    manager.runXRRenderLoop();
  };
  return { camera, space, start };
}
