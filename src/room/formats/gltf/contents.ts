import { boundsOf, type Triangles } from '../../geometry';

const GL = {
  unsignedShort: 5123,
  unsignedInt: 5125,
  float: 5126,
  vertexBuffer: 34962,
  indexBuffer: 34963,
} as const;

type List = 'scenes' | 'nodes' | 'meshes' | 'materials' | 'textures' | 'images' | 'accessors' | 'bufferViews';

/** The lists and the binary chunk of a GLB that is being written. Each `add` gives the number of what it added. */
export class GlbContents {
  readonly arrays: ArrayBufferView[] = [];
  /** glTF forbids empty lists. */
  private readonly lists: Partial<Record<List, object[]>> = {};
  private byteLength = 0;

  add(list: List, item: object): number {
    return (this.lists[list] ??= []).push(item) - 1;
  }

  addView(array: ArrayBufferView, target?: number): number {
    const { byteLength } = array;
    const view = this.add('bufferViews', { buffer: 0, byteOffset: this.byteLength, byteLength, target });
    const padding = new Uint8Array(-byteLength & 3);
    this.arrays.push(array, padding);
    this.byteLength += byteLength + padding.length;
    return view;
  }

  /** Whole numbers stand for shares from 0 to 1. */
  addAttribute(values: Float32Array | Uint16Array, size: number, more: object = {}): number {
    return this.add('accessors', {
      bufferView: this.addView(values, GL.vertexBuffer),
      ...(values.BYTES_PER_ELEMENT === 2
        ? { componentType: GL.unsignedShort, normalized: true }
        : { componentType: GL.float }),
      type: `VEC${size}`,
      count: values.length / size,
      ...more,
    });
  }

  addNode(
    { positions, indices }: Triangles,
    node: object,
    material: number,
    attributes: object = {},
  ): number {
    const everyVertex = new Uint32Array(positions.length / 3).map((_, vertex) => vertex);
    const POSITION = this.addAttribute(positions, 3, boundsOf([{ positions, indices: everyVertex }]));
    const corners = this.add('accessors', {
      bufferView: this.addView(indices, GL.indexBuffer),
      componentType: GL.unsignedInt,
      type: 'SCALAR',
      count: indices.length,
    });
    const primitives = [{ attributes: { POSITION, ...attributes }, indices: corners, material }];
    return this.add('nodes', { ...node, mesh: this.add('meshes', { primitives }) });
  }

  toJson(): object {
    return this.lists.scenes ? { scene: 0, ...this.lists, buffers: [{ byteLength: this.byteLength }] } : {};
  }
}
