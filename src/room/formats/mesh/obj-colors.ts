import { scale, type Vec3 } from '../../../math/vector';
import { uvFromBelow, type Paint } from '../colors/paint';
import type { ReadOptions } from '../format';
import type { FaceList } from './face-list';
import { loadMaterials } from './mtl';
import type { Scanner } from './scanner';

/** Gathers what an OBJ says about colours, as its lines go by. No fault in these stops the room from opening. */
export class ObjColors {
  private vertexColors: Float32Array | undefined;
  private brightest = 0;
  private readonly uvs: number[] = [];
  /** For each corner of each face, its place in `uvs`. */
  private readonly cornerUvs: number[] = [];
  private readonly libraries: string[] = [];
  private readonly runs = [{ firstCorner: 0, material: '' }];

  constructor(private readonly vertices: number) {}

  /** After a vertex's coordinates. One number there is a weight, and three or four are a colour. */
  readVertexColor(scanner: Scanner, vertex: number): void {
    if (!scanner.hasWordOnLine()) return;
    const color = scanner.numbersOnLine().slice(0, 3);
    if (color.length < 3 || !color.every(Number.isFinite)) return;
    (this.vertexColors ??= new Float32Array(3 * this.vertices).fill(NaN)).set(color, 3 * vertex);
    this.brightest = Math.max(this.brightest, ...color);
  }

  readUv(scanner: Scanner): void {
    const [u = NaN, v = 0] = scanner.numbersOnLine();
    this.uvs.push(u, v);
  }

  /** `uv` is as it is written: from 1, or back from the last so far, and 0 for none. */
  addCorner(uv: number): void {
    this.cornerUvs.push(uv < 0 ? this.uvs.length / 2 + uv : uv - 1);
  }

  readOtherLine(scanner: Scanner): void {
    if (scanner.takeKeyword('mtllib')) this.libraries.push(scanner.nameOnLine());
    else if (scanner.takeKeyword('usemtl'))
      this.runs.push({ firstCorner: this.cornerUvs.length, material: scanner.nameOnLine() });
  }

  async finish(
    faces: FaceList,
    options: ReadOptions,
  ): Promise<{ paint?: Omit<Paint, 'corners'>; notes: string[] }> {
    const { materials, notes } = await loadMaterials(this.libraries.filter(Boolean), options);
    const { vertexColors, uvs, cornerUvs, runs } = this;
    if (materials.size === 0 && !vertexColors) return { notes };
    // Some scanners write one material and never say that they use it.
    const only = materials.size === 1 ? [...materials.values()][0] : undefined;
    const ofRun = runs.map(({ material }) => materials.get(material) ?? only);
    const runOf = new Uint32Array(cornerUvs.length);
    runs.forEach(({ firstCorner }, run) => runOf.fill(run, firstCorner, runs.at(run + 1)?.firstCorner));
    const fullColor = this.brightest > 2 ? 255 : 1;

    const paint: Omit<Paint, 'corners'> = {
      colorAt(corner) {
        const at = 3 * faces.vertexAt(corner);
        if (!vertexColors || Number.isNaN(vertexColors[at])) return ofRun[runOf[corner]]?.color;
        return scale([...vertexColors.subarray(at, at + 3)] as Vec3, 1 / fullColor);
      },
      textureAt: (corner) => ofRun[runOf[corner]]?.texture,
      uvAt: (corner) => uvFromBelow(uvs[2 * cornerUvs[corner]], uvs[2 * cornerUvs[corner] + 1]),
    };
    return { paint, notes };
  }
}
