import { damaged, indexOutOfRange } from '../errors';
import { checkCount } from '../limits';
import { FaceList } from './face-list';

/** The triangles of a mesh that lists its polygons' sizes and then all their corners, as USD and FBX do. */
export interface Polygons {
  positions: Float32Array;
  indices: Uint32Array;
  /** For each index, its place in the file's list of corners. */
  corners: Uint32Array;
  /** For each of the file's corners, the number of its polygon. */
  polygonAt: Uint32Array;
}

export function triangulate(
  points: ArrayLike<number>,
  sizes: ArrayLike<number>,
  vertices: Float64Array | Float32Array | Int32Array | Uint32Array,
  where: string,
): Polygons {
  const vertexCount = points.length / 3;
  if (!Number.isInteger(vertexCount)) throw damaged(`${where} has a point with fewer than three numbers`);
  checkCount(vertexCount, 'vertices');
  const stray = vertices.find((vertex) => !(vertex >= 0 && vertex < vertexCount));
  if (stray !== undefined) throw indexOutOfRange(where, stray, vertexCount);

  const faces = new FaceList(sizes.length);
  const polygonAt = new Uint32Array(vertices.length);
  let first = 0;
  for (let polygon = 0; polygon < sizes.length; polygon++) {
    const end = first + sizes[polygon];
    if (!(Number.isInteger(end) && end >= first && end <= vertices.length))
      throw damaged(`${where} has fewer corners than its faces need`);
    faces.add(vertices.subarray(first, end), end - first);
    polygonAt.fill(polygon, first, end);
    first = end;
  }
  if (first < vertices.length) throw damaged(`${where} has more corners than its faces need`);
  const positions = new Float32Array(points);
  return { positions, polygonAt, ...faces.finish(positions) };
}

/** Counts what a scene holds as its meshes are made, since one mesh may be placed any number of times. */
export function sceneCounter(): (mesh: Pick<Polygons, 'positions' | 'indices'>) => void {
  let [triangles, vertices] = [0, 0];
  return ({ positions, indices }) => {
    checkCount((triangles += indices.length / 3), 'triangles');
    checkCount((vertices += positions.length / 3), 'vertices');
  };
}
