// Takes the melted look out of a scan. Vertices follow their facets' normals (after Sun, Rosin, Martin and Langbein,
// "Fast and effective feature-preserving mesh denoising"), and those between two facets slide into line with each other.
import { nextCorner, triangleOf } from '../../survey/mesh/topology';
import { measureTriangles, type Triangles } from '../../survey/mesh/triangles';
import type { Facets } from './facets';
import { NearestPoint } from './nearest-point';
import type { Edged } from './neighbours';
import type { RimEnds } from './rims';

/** No vertex leaves the scan's surface by more than this. The middle of a top rises less, or the hero's feet would sink into it. */
export const MOST_MOVE_M = { anyWay: 0.014, up: 0.004 };
const PASSES = 6;
/** A vertex on an edge slides at most so far, and only if its neighbours on that edge are near enough to be noise. */
const SLIDE = { mostM: 0.07, neighboursM: 0.4, share: 0.7 };
/** Where in a triangle it is checked that sliding has not cut a corner: its middle, the middles of its sides and its corners. */
const CHECKED = [
  [1 / 3, 1 / 3, 1 / 3],
  [0.5, 0.5, 0],
  [0, 0.5, 0.5],
  [0.5, 0, 0.5],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const PRESSING = { slackM: 0.002, toM: 0.012, rounds: 7 };

/** For each vertex in the run of an edge between two facets, the vertices before and after it. For any other, -1. */
function edgeNeighbours({ triangles, fans, across, lengthsM }: Edged, facetOf: Int32Array): Int32Array {
  const { first, corners } = fans;
  const neighbours = new Int32Array(2 * (first.length - 1)).fill(-1);
  for (let vertex = 0; vertex + 1 < first.length; vertex++) {
    let [ends, isFixed] = [0, false];
    for (let at = first[vertex]; at < first[vertex + 1]; at++) {
      const edge = corners[at];
      if (facetOf[triangleOf(edge)] === facetOf[across[edge]]) continue;
      isFixed ||= across[edge] < 0 || lengthsM[edge] > SLIDE.neighboursM;
      neighbours[2 * vertex + (ends++ % 2)] = triangles.indices[nextCorner(edge)];
    }
    if (isFixed || ends !== 2) neighbours[2 * vertex] = -1;
  }
  return neighbours;
}

class Straightener {
  readonly positions: Float32Array;
  private readonly given: Float32Array;
  private readonly neighbours: Int32Array;
  private readonly nearest: NearestPoint;
  private readonly point = [0, 0, 0];

  constructor(
    private readonly mesh: Edged,
    private readonly facets: Facets,
    rims: RimEnds,
  ) {
    this.given = mesh.triangles.positions;
    this.positions = this.given.slice();
    this.neighbours = edgeNeighbours(mesh, facets.facetOf);
    for (const [vertex, [before = -1, after = -1]] of rims) this.neighbours.set([before, after], 2 * vertex);
    this.nearest = new NearestPoint(mesh);
  }

  move(vertex: number): void {
    const { point, positions, neighbours } = this;
    const slides = this.slides(vertex);
    for (let axis = 0; axis < 3; axis++) {
      point[axis] = positions[3 * vertex + axis];
      if (!slides) continue;
      const sum =
        positions[3 * neighbours[2 * vertex] + axis] + positions[3 * neighbours[2 * vertex + 1] + axis];
      point[axis] += SLIDE.share * (sum / 2 - point[axis]);
    }
    this.followFacets(vertex);
    if (slides) this.keepOnSurface(vertex);
    else {
      point[1] = Math.min(point[1], this.given[3 * vertex + 1] + MOST_MOVE_M.up);
      this.keepWithin(MOST_MOVE_M.anyWay, this.given, 3 * vertex);
    }
    positions.set(point, 3 * vertex);
  }

  /** A slide may lift the middle of a triangle off the surface. It is pressed back, and failing that the slide is undone. */
  pressDown(): void {
    const { triangles, fans } = this.mesh;
    const { positions, given, point, nearest } = this;
    let isMoved = Uint8Array.from({ length: fans.first.length - 1 }, (_, vertex) =>
      Number(this.slides(vertex)),
    );
    for (let round = 0; isMoved.includes(1); round++) {
      const wasMoved = isMoved;
      isMoved = new Uint8Array(wasMoved.length);
      for (let triangle = 0; triangle < triangles.count; triangle++) {
        const [a, b, c] = [0, 1, 2].map((corner) => triangles.indices[3 * triangle + corner]);
        if (wasMoved[a] + wasMoved[b] + wasMoved[c] === 0) continue;
        const lift = this.liftOf(triangle);
        if (lift === 0) continue;
        for (const vertex of [a, b, c]) {
          for (let axis = 0, at = 3 * vertex; axis < 3; axis++, at++) {
            const before = positions[at];
            positions[at] =
              round < PRESSING.rounds ? before + lift * (nearest.point[axis] - point[axis]) : given[at];
            if (positions[at] !== before) isMoved[vertex] = 1;
          }
        }
      }
    }
  }

  private slides(vertex: number): boolean {
    return this.neighbours[2 * vertex] >= 0;
  }

  /** Moves the point towards the planes through the far sides of the vertex's triangles. */
  private followFacets(vertex: number): void {
    const { point, positions } = this;
    const { planes } = this.facets;
    const { indices, areas } = this.mesh.triangles;
    const { first, corners } = this.mesh.fans;
    let x = 0;
    let y = 0;
    let z = 0;
    let weights = 0;
    for (let at = first[vertex]; at < first[vertex + 1]; at++) {
      const triangle = triangleOf(corners[at]);
      const a = 3 * indices[nextCorner(corners[at])];
      const b = 3 * indices[nextCorner(nextCorner(corners[at]))];
      let off = 0;
      for (let axis = 0; axis < 3; axis++)
        off += planes[3 * triangle + axis] * ((positions[a + axis] + positions[b + axis]) / 2 - point[axis]);
      off *= areas[triangle];
      x += off * planes[3 * triangle];
      y += off * planes[3 * triangle + 1];
      z += off * planes[3 * triangle + 2];
      weights += areas[triangle];
    }
    point[0] += x / (weights || 1);
    point[1] += y / (weights || 1);
    point[2] += z / (weights || 1);
  }

  private keepOnSurface(vertex: number): void {
    const { first, corners } = this.mesh.fans;
    this.keepWithin(SLIDE.mostM, this.given, 3 * vertex);
    this.nearest.find(this.point, triangleOf(corners[first[vertex]]), MOST_MOVE_M.anyWay);
    this.keepWithin(MOST_MOVE_M.anyWay, this.nearest.point, 0);
  }

  private keepWithin(reachM: number, anchors: ArrayLike<number>, at: number): void {
    const { point } = this;
    let squared = 0;
    for (let axis = 0; axis < 3; axis++) squared += (point[axis] - anchors[at + axis]) ** 2;
    const share = Math.min(1, reachM / Math.sqrt(squared));
    for (let axis = 0; axis < 3; axis++)
      point[axis] = anchors[at + axis] + share * (point[axis] - anchors[at + axis]);
  }

  /** The share of the way from the point to the nearest point by which a triangle must come down. It sets both. */
  private liftOf(triangle: number): number {
    const { point, positions } = this;
    const { indices } = this.mesh.triangles;
    const mostM = MOST_MOVE_M.anyWay + PRESSING.slackM;
    for (const shares of CHECKED) {
      point.fill(0);
      for (let corner = 0; corner < 3; corner++)
        for (let axis = 0; axis < 3; axis++)
          point[axis] += shares[corner] * positions[3 * indices[3 * triangle + corner] + axis];
      const awayM = this.nearest.find(point, triangle, mostM);
      if (awayM > mostM) return 1 - PRESSING.toM / awayM;
    }
    return 0;
  }
}

/** The same triangles with flatter faces and straighter, sharper edges. Their `normals` are the scan's still. */
export function straighten(mesh: Edged, facets: Facets, rims: RimEnds): Triangles {
  const straightener = new Straightener(mesh, facets, rims);
  for (let pass = 0; pass < PASSES; pass++) {
    // Rims are the roughest, so they get a second turn.
    for (const vertex of rims.keys()) straightener.move(vertex);
    for (let vertex = 0; vertex + 1 < mesh.fans.first.length; vertex++) straightener.move(vertex);
  }
  straightener.pressDown();
  const { triangles } = mesh;
  return {
    ...measureTriangles({ ...triangles, positions: straightener.positions }),
    normals: triangles.normals,
  };
}
