import { VertexBuffer } from '@babylonjs/core/Buffers/buffer';
import type { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture';
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { Mesh } from '@babylonjs/core/Meshes/mesh';
import { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Scene } from '@babylonjs/core/scene';
import type { Lens } from './lens';
import type { ThriftyMaterial } from './thrifty-material';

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
  'globe',
  'sheet',
  'pointer',
] as const;
export type Layer = (typeof LAYERS)[number];

export interface Geometry {
  /** By the shader's name for each, with the numbers that one vertex takes. `position` comes first. Bytes stand for 0 to 1. */
  attributes: Record<string, [data: Float32Array | Uint8Array, size: number]>;
  indices: Uint16Array | Uint32Array;
}

/** A mesh that the `Painter` draws. Its shader places its vertices, so Babylon keeps no bounds for it. */
export class ShaderMesh extends Mesh {
  /** The runs of its indices that are drawn, each in a call: a first index and a count, then the next. */
  readonly ranges = [0, 0];
  /** How many instances are drawn, or 0 for a mesh that has none. */
  copies = 0;
  /** It is drawn onto this texture, before the picture. While it is enabled, that is cleared on every frame. */
  target: RenderTargetTexture | null = null;
  /** Runs in each frame that draws it, when the eyes are known. */
  beforeDraw: ((lenses: readonly Lens[]) => void) | null = null;
  /** The lower is drawn first. */
  order: number;
  /** The node in whose coordinates it is drawn. */
  readonly frame: TransformNode;

  /** Under a node it is drawn in that node's frame. Put straight into the scene, it has a place of its own. */
  constructor(
    home: TransformNode | Scene,
    private readonly layer: Layer,
  ) {
    super(layer, home instanceof TransformNode ? home.getScene() : home);
    this.frame = home instanceof TransformNode ? (this.parent = home) : this;
    this.order = LAYERS.indexOf(layer);
    this.doNotSyncBoundingInfo = true;
    this.isPickable = false;
  }

  get shader(): ThriftyMaterial {
    return this.material as ThriftyMaterial;
  }

  /** Within a layer, those with a place of their own are drawn from back to front. */
  findOrder(eye: Vector3): void {
    if (this.frame === this)
      this.order = LAYERS.indexOf(this.layer) + 1 / (2 + Vector3.DistanceSquared(eye, this.position));
  }
}

export function createMesh(
  home: TransformNode | Scene,
  layer: Layer,
  material: ThriftyMaterial,
  geometry?: Geometry,
): ShaderMesh {
  const mesh = new ShaderMesh(home, layer);
  mesh.material = material;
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
  mesh.ranges[1] = geometry.indices.length;
  return mesh;
}

/** A mesh that is never drawn, by which a material can be compiled before it is needed. */
export function addStandIn(root: TransformNode, material: ThriftyMaterial): void {
  createMesh(root, 'room', material, QUAD).isVisible = false;
}

/** From -1 to 1 in X and Y. */
export const QUAD: Geometry = {
  attributes: { position: [new Float32Array([-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0]), 3] },
  indices: new Uint16Array([0, 1, 2, 0, 2, 3]),
};
