import type { Vec3 } from '../../math/vector';
import { vertexAt } from '../geometry';
import type { RoomMesh } from '../room';
import type { SkinImage } from '../skin';
import type { Uv } from './colors/paint';

/** Up to this many flat colours become materials. More, or any that shade across a face, go on the vertices. */
const MOST_FLAT_COLORS = 256;
const UNPAINTED: Vec3 = [204, 204, 204];

/** How one triangle looks, corner by corner. Colours are sRGB bytes. */
export interface FacePaint {
  colors: Vec3[];
  texture?: { image: SkinImage; uvs: Uv[] };
}

export type ObjPaint = (corners: Vec3[]) => FacePaint | undefined;

/** Keeps a file that the OBJ needs beside it, and gives the name that it gets. */
export type KeepBeside = (bytes: Uint8Array, ending: string) => string;

const shares = (color: Iterable<number>): string =>
  Array.from(color, (byte) => Number((byte / 255).toFixed(4))).join(' ');

/** Says what each vertex and face looks like, and gathers the lines of the `.mtl`. */
export class Painter {
  readonly library: string[] = [];
  /** Null if materials can say it all. */
  private readonly vertexColors: Map<RoomMesh, Uint8Array> | null;
  private readonly materials = new Map<SkinImage | string, string>();
  private material = '';
  /** The place on a texture that each vertex last had, which the next face there most likely shares. */
  private readonly lastUvs = new Map<number, { line: string; number: number }>();
  private uvCount = 0;

  constructor(
    meshes: RoomMesh[],
    private readonly paint: ObjPaint,
    private readonly keep: KeepBeside,
  ) {
    const [flatColors, vertexColors] = [new Set<string>(), new Map<RoomMesh, Uint8Array>()];
    let isShaded = false;
    for (const mesh of meshes) {
      const bytes = new Uint8Array(mesh.positions.length).fill(255);
      vertexColors.set(mesh, bytes);
      for (let at = 0; at < mesh.indices.length; at += 3) {
        const { colors, texture } = this.paintOf(mesh, at) ?? {};
        if (!colors || texture) continue;
        colors.forEach((color, corner) => bytes.set(color, 3 * mesh.indices[at + corner]));
        isShaded ||= new Set(colors.map(String)).size > 1;
        isShaded ||= flatColors.add(String(colors[0])).size > MOST_FLAT_COLORS;
      }
    }
    this.vertexColors = isShaded ? vertexColors : null;
  }

  colorOfVertex(mesh: RoomMesh, vertex: number): string {
    const bytes = this.vertexColors?.get(mesh);
    return bytes ? ` ${shares(bytes.subarray(3 * vertex, 3 * vertex + 3))}` : '';
  }

  *linesOfFace(mesh: RoomMesh, at: number, vertices: number[]): Generator<string> {
    const { colors: [color] = [UNPAINTED], texture } = this.paintOf(mesh, at) ?? {};
    const material = this.materialFor(
      this.vertexColors && !texture ? [255, 255, 255] : color,
      texture?.image,
    );
    if (material !== this.material) yield `usemtl ${(this.material = material)}`;
    if (!texture) return void (yield `f ${vertices.join(' ')}`);
    const corners: string[] = [];
    for (const [corner, vertex] of vertices.entries()) {
      const [u, v] = texture.uvs[corner];
      const line = `vt ${Number(u.toFixed(6))} ${Number((1 - v).toFixed(6))}`;
      if (this.lastUvs.get(vertex)?.line !== line) {
        this.lastUvs.set(vertex, { line, number: ++this.uvCount });
        yield line;
      }
      corners.push(`${vertex}/${this.lastUvs.get(vertex)!.number}`);
    }
    yield `f ${corners.join(' ')}`;
  }

  private paintOf({ positions, indices }: RoomMesh, at: number): FacePaint | undefined {
    return this.paint([0, 1, 2].map((corner) => vertexAt(positions, indices[at + corner])));
  }

  private materialFor(color: Vec3, image?: SkinImage): string {
    const key = image ?? String(color);
    let name = this.materials.get(key);
    if (name) return name;
    this.materials.set(key, (name = `paint${this.materials.size + 1}`));
    this.library.push(`newmtl ${name}`, `Kd ${shares(color)}`);
    if (image) this.library.push(`map_Kd ${this.keep(image.bytes, image.type.replace('image/', ''))}`);
    return name;
  }
}
