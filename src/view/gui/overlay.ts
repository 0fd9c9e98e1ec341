import { Constants } from '@babylonjs/core/Engines/constants';
import { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';

const OVERLAY_GROUP = 3;

/** Back to front. */
export const OVERLAY_ORDER = { globe: 0, sheet: 1, pointer: 2 } as const;

interface OverlayShader {
  vertexSource: string;
  /** Gives premultiplied colour. */
  fragmentSource: string;
  attributes: string[];
  uniforms: string[];
  samplers?: string[];
}

/** Draws a mesh over the room and the course, so that neither can hide it. It starts switched off. */
export function drawAsOverlay(mesh: Mesh, order: number, shader: OverlayShader): ShaderMaterial {
  const scene = mesh.getScene();
  const { vertexSource, fragmentSource, ...inputs } = shader;
  const material = new ShaderMaterial(
    mesh.name,
    scene,
    { vertexSource, fragmentSource },
    { ...inputs, needAlphaBlending: true },
  );
  material.alphaMode = Constants.ALPHA_PREMULTIPLIED_PORTERDUFF;
  material.depthFunction = Constants.ALWAYS;
  material.disableDepthWrite = true;
  material.backFaceCulling = false;
  material.checkReadyOnlyOnce = true;
  scene.setRenderingAutoClearDepthStencil(OVERLAY_GROUP, false);
  Object.assign(mesh, {
    material,
    renderingGroupId: OVERLAY_GROUP,
    alphaIndex: order,
    alwaysSelectAsActiveMesh: true,
    doNotSyncBoundingInfo: true,
  });
  mesh.setEnabled(false);
  return material;
}
