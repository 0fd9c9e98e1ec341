import type { Vec3 } from '../../../math/vector';
import { textureSources, uvFromBelow, type Paint } from '../colors/paint';
import type { ReadOptions } from '../format';
import { loadNamed } from '../siblings';
import type { FaceList } from './face-list';
import type { PlyElement, PlyProperty } from './ply-header';

/** Each tool's names for the properties that give colours. */
const SPELLINGS = {
  red: ['red', 'r', 'diffuse_red'],
  green: ['green', 'g', 'diffuse_green'],
  blue: ['blue', 'b', 'diffuse_blue'],
  u: ['s', 'u', 'texture_u', 'texture_s'],
  v: ['t', 'v', 'texture_v', 'texture_t'],
  texture: ['texnumber'],
} as const;
type Meaning = keyof typeof SPELLINGS;

interface Column {
  values: Float32Array;
  bytes: number;
}
type Columns = Partial<Record<Meaning, Column>>;

/** Gathers a PLY's colours: of its vertices or its faces, or from pictures that its comments name. */
export class PlyColors {
  private readonly ofVertices: Columns = {};
  private readonly ofFaces: Columns = {};
  /** For each corner of each face. */
  private readonly cornerFaces: number[] = [];
  private readonly cornerUvs: number[] = [];

  /** Where the values of a property go, if it tells of colours. */
  keeperOf(
    element: PlyElement,
    { name, type, countType }: PlyProperty,
  ): ((value: number, item: number) => void) | undefined {
    if (element.name === 'face' && name === 'texcoord') return (value) => this.cornerUvs.push(value);
    const meaning = (Object.keys(SPELLINGS) as Meaning[]).find((key) =>
      SPELLINGS[key].includes(name as never),
    );
    if (!meaning || countType) return undefined;
    const values = new Float32Array(element.count);
    (element.name === 'face' ? this.ofFaces : this.ofVertices)[meaning] = { values, bytes: type.bytes };
    return (value, item) => (values[item] = value);
  }

  addCorner(face: number): void {
    this.cornerFaces.push(face);
  }

  finish(faces: FaceList, textureFiles: string[], options: ReadOptions): Omit<Paint, 'corners'> | undefined {
    const { ofVertices, ofFaces, cornerFaces, cornerUvs } = this;
    const [vertexColor, faceColor] = [ofVertices, ofFaces].map(colorsIn);
    if (!vertexColor && !faceColor && textureFiles.length === 0) return undefined;
    const textures = textureFiles.map(textureSources((path) => loadNamed(path, options)));
    const { u, v } = ofVertices;
    return {
      colorAt: (corner) => vertexColor?.(faces.vertexAt(corner)) ?? faceColor?.(cornerFaces[corner]),
      textureAt: (corner) => textures[ofFaces.texture?.values[cornerFaces[corner]] ?? 0],
      uvAt(corner) {
        if (cornerUvs.length === 2 * cornerFaces.length)
          return uvFromBelow(cornerUvs[2 * corner], cornerUvs[2 * corner + 1]);
        return u && v && uvFromBelow(u.values[faces.vertexAt(corner)], v.values[faces.vertexAt(corner)]);
      },
    };
  }
}

/** Bytes run to 255. Wider numbers run to 1, 255 or 65,535, which only their values tell. */
function colorsIn({ red, green, blue }: Columns): ((item: number) => Vec3) | undefined {
  if (!red || !green || !blue) return undefined;
  const passes = (value: number): boolean =>
    [red, green, blue].some(({ values }) => values.some((each) => each > value));
  const full = red.bytes === 1 ? 255 : passes(255) ? 65_535 : passes(2) ? 255 : 1;
  return (item) => [red.values[item] / full, green.values[item] / full, blue.values[item] / full];
}
