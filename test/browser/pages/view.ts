// The view on its own, drawn a frame at a time.
import { FreeCamera } from '@babylonjs/core/Cameras/freeCamera';
import { Viewport } from '@babylonjs/core/Maths/math.viewport';
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Vec3 } from '../../../src/math/vector';
import { makePiece } from '../../../src/game/pieces/kinds';
import { aimCamera } from '../../../src/view/cameras/lens';
import type { Frame } from '../../../src/view/frame';
import { GameView } from '../../../src/view/game-view';
import { createStage } from '../../../src/view/stage';
import { showcase, stateOf } from '../../support/showcase';

const canvas = document.body.appendChild(document.createElement('canvas'));
canvas.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%';
const glObjects = countGlObjects();
const stage = createStage(canvas);
const view = new GameView(stage);
let seconds = 1;

/** Keeps count of the buffers, textures and programs that are alive in WebGL. */
function countGlObjects() {
  const counts: Record<string, number> = {};
  const gl = WebGL2RenderingContext.prototype as unknown as Record<string, (...given: unknown[]) => unknown>;
  for (const kind of ['Buffer', 'Texture', 'Program', 'VertexArray', 'Framebuffer']) {
    for (const [verb, change] of Object.entries({ create: 1, delete: -1 })) {
      const original = gl[verb + kind];
      gl[verb + kind] = function (...given) {
        counts[kind] = (counts[kind] ?? 0) + change;
        return original.apply(this, given);
      };
    }
  }
  return counts;
}

function heldResources() {
  const { meshes, geometries, materials, textures } = stage.scene;
  return { ...glObjects, scene: [meshes, geometries, materials, textures].map((list) => list.length) };
}

function colorAt(pixels: Uint8Array, point: Vec3) {
  const { roomRoot, camera } = stage;
  const toScreen = roomRoot
    .getWorldMatrix()
    .multiply(camera.getViewMatrix())
    .multiply(camera.getProjectionMatrix());
  const { x, y } = Vector3.TransformCoordinates(Vector3.FromArray(point), toScreen);
  const at =
    4 * (Math.floor(((x + 1) / 2) * canvas.width) + canvas.width * Math.floor(((y + 1) / 2) * canvas.height));
  return [...pixels.subarray(at, at + 4)];
}

/** Draws with two cameras side by side, as a headset does. */
async function inStereo<Result>(draw: () => Promise<Result>) {
  const { scene, camera } = stage;
  const eyes = [0, 0.5].map((left) => {
    const eye = new FreeCamera('eye', camera.position.add(new Vector3(left / 8, 0, 0)), scene);
    return Object.assign(eye, {
      rotation: camera.rotation,
      minZ: camera.minZ,
      viewport: new Viewport(left, 0, 0.5, 1),
    });
  });
  scene.activeCameras = eyes;
  const result = await draw();
  scene.activeCameras = [];
  scene.activeCamera = camera;
  for (const eye of eyes) eye.dispose();
  return result;
}

async function loseContext() {
  const { engine } = stage;
  const losing = canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
  engine.onContextLostObservable.addOnce(() => setTimeout(() => losing.restoreContext()));
  losing.loseContext();
  await new Promise((resolve) => engine.onContextRestoredObservable.addOnce(resolve));
}

/** Moves time on without rendering. */
function pass(forS: number, frame: Partial<Frame> = {}) {
  for (let left = forS; left > 1e-6; left -= 0.05)
    view.draw({ ...frame, seconds: (seconds += Math.min(left, 0.05)) });
}

/** Renders one frame once its shaders have compiled, and gives its pixels, premultiplied, from the bottom row up. */
async function render(frame: Partial<Frame> = {}) {
  view.draw({ ...frame, seconds });
  while (!stage.scene.isReady()) await new Promise((resolve) => setTimeout(resolve, 10));
  // The room's zones take over from its one shader when each of their meshes and shaders has had a frame in which to be made.
  for (let zone = 0; zone < 16; zone++) view.draw({ ...frame, seconds });
  stage.engine.beginFrame();
  stage.scene.render();
  stage.engine.endFrame();
  return (await stage.engine.readPixels(0, 0, canvas.width, canvas.height)) as Uint8Array;
}

const page = {
  stage,
  view,
  pass,
  render,
  colorAt,
  inStereo,
  heldResources,
  loseContext,
  aimCamera,
  makePiece,
  showcase,
  stateOf,
};
export type ViewPage = typeof page;
Object.assign(window, { viewPage: page });
