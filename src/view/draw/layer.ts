import { VertexBuffer } from '@babylonjs/core/Buffers/buffer';
import type { Material } from '@babylonjs/core/Materials/material';
import { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';

/** The order of drawing. The room is first, so that it hides what follows and its shadows lie under it. */
const LAYERS = [
  'room',
  'dressing',
  'toys',
  'backdrop',
  'wireframe',
  'outline',
  'hero',
  'ghost',
  'glass',
  'water',
  'glow',
  'arrows',
] as const;
export type Layer = (typeof LAYERS)[number];

export interface Geometry {
  /** By the shader's name for each, with the numbers that one vertex takes. `position` comes first. Bytes stand for 0 to 1. */
  attributes: Record<string, [data: Float32Array | Uint8Array, size: number]>;
  indices: Uint16Array | Uint32Array;
}

/** A mesh whose shader places its vertices, so Babylon neither culls it nor keeps its bounds. */
export function createMesh(root: TransformNode, layer: Layer, material: Material, geometry?: Geometry): Mesh {
  const mesh = new Mesh(layer, root.getScene());
  mesh.parent = root;
  mesh.material = material;
  mesh.alphaIndex = LAYERS.indexOf(layer);
  mesh.alwaysSelectAsActiveMesh = true;
  mesh.doNotSyncBoundingInfo = true;
  mesh.isPickable = false;
  if (!geometry) return mesh;
  for (const [name, [data, size]] of Object.entries(geometry.attributes)) {
    mesh.setVerticesBuffer(
      new VertexBuffer(mesh.getEngine(), data, name, {
        size,
        stride: size,
        normalized: data instanceof Uint8Array,
      }),
    );
  }
  mesh.setIndices(geometry.indices);
  return mesh;
}

/** A mesh that is never drawn, by which a material can be compiled before it is needed. */
export function addStandIn(root: TransformNode, material: Material): void {
  createMesh(root, 'room', material, QUAD).isVisible = false;
}

/** From -1 to 1 in X and Y. */
export const QUAD: Geometry = {
  attributes: { position: [new Float32Array([-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0]), 3] },
  indices: new Uint16Array([0, 1, 2, 0, 2, 3]),
};
