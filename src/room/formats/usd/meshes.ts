import { IDENTITY_POSE } from '../../../math/pose';
import type { Vec3 } from '../../../math/vector';
import { boxFaces } from '../../geometry';
import { meshOfPolygons } from '../../polygon';
import {
  flipMesh,
  linearToSrgb,
  uvFromBelow,
  type Paint,
  type PaintedMesh,
  type TextureSource,
  type Uv,
} from '../colors/paint';
import { triangulate, type Polygons } from '../mesh/polygons';
import { quoted } from '../siblings';
import { wordsOf } from './layer';
import { materialOf, type UsdMaterial } from './materials';
import type { Prim } from './prim';
import type { Stage } from './stage';

const CUBE_SIDE = 2;
const UV_TYPE = /^(texCoord2.|float2)\[]$/;

export interface Painter {
  stage: Stage;
  sourceOf: (file: string) => TextureSource;
}

/** The triangles of a Mesh or a Cube, in its own coordinates. With no painter it has no colours. */
export function meshOf(prim: Prim, painter: Painter | undefined): PaintedMesh | undefined {
  const named = { type: 'mesh', id: prim.name } as const;
  const type = prim.field('typeName');
  if (type === 'Cube') {
    const side = prim.numbers('size')?.[0] ?? CUBE_SIDE;
    const cube = meshOfPolygons(boxFaces({ pose: IDENTITY_POSE, size: [side, side, side] }));
    const color = painter && materialOf(prim, painter.stage)?.color;
    return { ...named, ...cube, paint: color && { corners: cube.indices, colorAt: () => color } };
  }
  const [points, sizes, vertices] = ['points', 'faceVertexCounts', 'faceVertexIndices'].map((name) =>
    prim.numbers(name),
  );
  if (type !== 'Mesh' || !sizes || !vertices) return undefined;
  const polygons = triangulate(points ?? [], sizes, vertices, `mesh ${quoted(prim.name)}`);
  const { positions, indices } = polygons;
  const mesh = { ...named, positions, indices, paint: painter && paintOf(prim, polygons, vertices, painter) };
  return prim.word('orientation') === 'leftHanded' ? flipMesh(mesh) : mesh;
}

function paintOf(
  prim: Prim,
  { corners, polygonAt, positions }: Polygons,
  vertices: ArrayLike<number>,
  { stage, sourceOf }: Painter,
): Paint | undefined {
  /** A primvar has a value for the whole mesh, or each face, vertex or corner, and may list them by number. */
  const primvar = (property: string, width: number): ((corner: number) => number[]) | undefined => {
    const [values, numbers] = [prim.numbers(property), prim.numbers(`${property}:indices`)];
    if (!values) return undefined;
    const count = numbers?.length ?? values.length / width;
    const [
      spread = count === vertices.length
        ? 'faceVarying'
        : 3 * count === positions.length
          ? 'vertex'
          : 'constant',
    ] = wordsOf(prim.field('interpolation', property));
    return (corner) => {
      const place =
        spread === 'constant'
          ? 0
          : spread === 'uniform'
            ? polygonAt[corner]
            : spread === 'faceVarying'
              ? corner
              : vertices[corner];
      const first = width * (numbers ? numbers[place] : place);
      return Array.from({ length: width }, (_, at) => values[first + at]);
    };
  };
  const lookOf = (
    material: UsdMaterial | undefined,
  ): { color?: Vec3; source?: TextureSource; uvAt?: (corner: number) => Uv } => {
    if (!material?.texture) return { color: material?.color };
    const { file, uvName, place } = material.texture;
    // Some exporters ask for coordinates by one name and give them under another.
    const anyUvs = prim.propertyNames().find((name) => UV_TYPE.test(prim.field('typeName', name) as string));
    const uvs = primvar(`primvars:${uvName}`, 2) ?? (anyUvs ? primvar(anyUvs, 2) : undefined);
    return { source: sourceOf(file), uvAt: uvs && ((corner) => uvFromBelow(...place(uvs(corner) as Uv))) };
  };

  const subsets = prim.children.filter(
    (child) => child.field('typeName') === 'GeomSubset' && child.target('material:binding'),
  );
  const materials = [prim, ...subsets].map((each) => materialOf(each, stage));
  const colors = primvar('primvars:displayColor', 3);
  if (!colors && !materials.some(Boolean)) return undefined;
  const looks = materials.map(lookOf);
  const lookNumbers = new Uint32Array((polygonAt.at(-1) ?? 0) + 1);
  subsets.forEach((subset, at) =>
    subset.numbers('indices')?.forEach((polygon) => (lookNumbers[polygon] = at + 1)),
  );
  const lookAt = (corner: number): (typeof looks)[number] => looks[lookNumbers[polygonAt[corner]]];
  const isOneColor = prim.numbers('primvars:displayColor')?.length === 3;
  return {
    corners,
    // One colour for a whole mesh is a stand-in for its material.
    colorAt: (corner) =>
      (isOneColor && lookAt(corner).color) ||
      ((colors?.(corner).map(linearToSrgb) as Vec3 | undefined) ?? lookAt(corner).color),
    textureAt: (corner) => lookAt(corner).source,
    uvAt: (corner) => lookAt(corner).uvAt?.(corner),
  };
}
