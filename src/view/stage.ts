import { TargetCamera } from '@babylonjs/core/Cameras/targetCamera';
import { Engine } from '@babylonjs/core/Engines/engine';
import { Color4 } from '@babylonjs/core/Maths/math.color';
import { Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector';
import { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { Scene } from '@babylonjs/core/scene';
import { Painter, type FrameStats } from './draw/painter';

const NEAR_M = 0.04;
const FAR_M = 200;
/** Denser screens gain little from more pixels, and pay for each one. */
const MAX_PIXEL_RATIO = 2;

export interface Stage {
  engine: Engine;
  /** Right-handed. The owner calls `scene.render()`: the stage runs no loop. Only meshes from `createMesh` are drawn. */
  scene: Scene;
  /** The desktop's camera, which the rigs in `cameras/` move. */
  camera: TargetCamera;
  /** Everything in room coordinates hangs from it. */
  roomRoot: TransformNode;
  frame: FrameStats;
  /** Draws the desktop's picture with this share of the screen's pixels a side, but never under one to a CSS pixel. */
  setResolution(share: number): void;
  dispose(): void;
}

export function createStage(canvas: HTMLCanvasElement): Stage {
  const engine = new Engine(canvas, true, { alpha: true, premultipliedAlpha: true, stencil: false });
  // Mesa's software renderer can loop for ever in its anisotropic filter, which freezes the picture.
  if (engine.getGlInfo().renderer.includes('llvmpipe')) engine.getCaps().maxAnisotropy = 1;
  const scene = createScene(engine);
  const camera = new TargetCamera('desktop', Vector3.Zero(), scene);
  camera.minZ = NEAR_M;
  camera.maxZ = FAR_M;
  const roomRoot = new TransformNode('room', scene);
  roomRoot.rotationQuaternion = Quaternion.Identity();
  let resolution = 1;
  const setResolution = (share: number): void => {
    resolution = share;
    const density = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    engine.setHardwareScalingLevel(1 / Math.max(share * density, Math.min(1, density)));
  };
  const resizing = new ResizeObserver(() => setResolution(resolution));
  setResolution(1);
  resizing.observe(canvas);
  const dispose = (): void => {
    resizing.disconnect();
    engine.dispose();
  };
  return { engine, scene, camera, roomRoot, frame: new Painter(scene).stats, setResolution, dispose };
}

function createScene(engine: Engine): Scene {
  const scene = new Scene(engine);
  scene.useRightHandedSystem = true;
  scene.clearColor = new Color4(0, 0, 0, 0);
  scene.skipPointerMovePicking = true;
  return scene;
}
