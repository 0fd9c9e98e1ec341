// Babylon compiles the shaders and keeps the buffers, the textures and WebGL's state. But its own way of drawing a mesh
// allows for lights, bones and much else, and starts afresh for each eye. That took half of a frame, so this draws instead.
import type { Camera } from '@babylonjs/core/Cameras/camera';
import { Constants } from '@babylonjs/core/Engines/constants';
import type { Engine } from '@babylonjs/core/Engines/engine';
import type { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Scene } from '@babylonjs/core/scene';
import { ShaderMesh } from './layer';
import { Lens } from './lens';
import type { ThriftyMaterial } from './thrifty-material';

/** What the last frame drew, in both eyes. */
export interface FrameStats {
  drawCalls: number;
  triangles: number;
}

const FOR_NO_EYE = new Lens();

/** Draws a scene's `ShaderMesh`es whenever the scene renders, layer by layer. It draws no other kind of mesh. */
export class Painter {
  readonly stats: FrameStats = { drawCalls: 0, triangles: 0 };
  private readonly engine: Engine;
  private readonly lenses: Lens[] = [];
  /** The first `shownCount` are this frame's meshes, in the order of drawing. */
  private readonly shown: (ShaderMesh | null)[] = [];
  private shownCount = 0;
  private focus: TransformNode | null = null;

  constructor(private readonly scene: Scene) {
    this.engine = scene.getEngine() as Engine;
    scene.customRenderFunction = () => this.paint();
  }

  private paint(): void {
    const { scene, engine, stats, shown } = this;
    const camera = scene.activeCamera!;
    stats.drawCalls = stats.triangles = 0;
    // GUI textures paint themselves on hearing this.
    scene.onBeforeCameraRenderObservable.notifyObservers(camera);
    this.gather(camera);
    this.openPicture(camera);
    for (let first = 0, end = 1; first < this.shownCount; first = end++) {
      const { material, frame } = shown[first]!;
      while (end < this.shownCount && shown[end]!.material === material && shown[end]!.frame === frame) end++;
      this.drawRun(first, end);
    }
    shown.fill(null);
    this.focus = null;
    // Whoever clears the picture next needs these.
    engine.setDepthWrite(true);
    engine.setColorWrite(true);
    engine.applyStates();
  }

  /** Lists the meshes for the picture, and draws at once those that go onto a texture. */
  private gather(camera: Camera): void {
    const { shown } = this;
    const { meshes } = this.scene;
    this.shownCount = 0;
    for (let index = 0; index < meshes.length; index++) {
      const mesh = meshes[index];
      if (!(mesh instanceof ShaderMesh)) continue;
      if (mesh.target) this.drawOnto(mesh.target, mesh);
      if (mesh.target || !mesh.isVisible || !mesh.isEnabled()) continue;
      mesh.findOrder(camera.position);
      let at = this.shownCount++;
      for (; at > 0 && shown[at - 1]!.order > mesh.order; at--) shown[at] = shown[at - 1];
      shown[at] = mesh;
    }
  }

  private drawOnto(target: RenderTargetTexture, mesh: ShaderMesh): void {
    const { engine } = this;
    if (!mesh.isEnabled()) return;
    engine.bindFramebuffer(target.renderTarget!, 0, undefined, undefined, true);
    engine.clear(target.clearColor, true, false);
    if (mesh.isVisible && mesh.shader.prepare()) {
      mesh.beforeDraw?.(this.lenses);
      mesh.shader.use();
      this.draw(mesh, mesh.shader, FOR_NO_EYE);
    }
    engine.unBindFramebuffer(target.renderTarget!);
  }

  /** A headset's eyes lie side by side in one picture, which the browser has cleared. */
  private openPicture(camera: Camera): void {
    const { scene, engine, lenses } = this;
    const eyes = scene.activeCameras?.length ? scene.activeCameras : camera.rigCameras;
    const target = eyes.at(0)?.outputRenderTarget?.renderTarget;
    if (target) engine.bindFramebuffer(target);
    engine.setDepthWrite(true);
    if (scene.autoClear) engine.clear(scene.clearColor, true, true);
    lenses.length = Math.max(1, eyes.length);
    for (let eye = 0; eye < lenses.length; eye++) {
      lenses[eye] ??= new Lens();
      lenses[eye].lookThrough(eyes.at(eye) ?? camera, engine.getRenderWidth(), engine.getRenderHeight());
    }
  }

  /** Meshes that share a material and a frame are drawn for both eyes with one change of shader. */
  private drawRun(first: number, end: number): void {
    const { engine, lenses, shown } = this;
    const { shader, frame } = shown[first]!;
    if (!shader.prepare()) return;
    if (frame !== this.focus) {
      const world = frame.computeWorldMatrix();
      for (let eye = 0; eye < lenses.length; eye++) lenses[eye].focusOn(world);
      this.focus = frame;
    }
    for (let at = first; at < end; at++) shown[at]!.beforeDraw?.(lenses);
    shader.use();
    for (let eye = 0; eye < lenses.length; eye++) {
      const lens = lenses[eye];
      engine._viewport(lens.viewport[0], lens.viewport[1], lens.viewport[2], lens.viewport[3]);
      shader.setLens(lens);
      for (let at = first; at < end; at++) this.draw(shown[at]!, shader, lens);
    }
  }

  private draw(mesh: ShaderMesh, shader: ThriftyMaterial, lens: Lens): void {
    const { engine, stats } = this;
    const { ranges, copies } = mesh;
    shader.bindMesh(mesh, lens);
    for (let at = 0; at < ranges.length; at += 2) {
      const count = ranges[at + 1];
      if (count === 0) continue;
      if (mesh.isUnIndexed) engine.drawArraysType(Constants.MATERIAL_TriangleFillMode, ranges[at], count);
      else engine.drawElementsType(Constants.MATERIAL_TriangleFillMode, ranges[at], count, copies);
      stats.drawCalls++;
      stats.triangles += (count / 3) * (copies || 1);
    }
  }
}
