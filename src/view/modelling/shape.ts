import { fansOf, nextCorner, triangleOf } from '../../survey/mesh/topology';
import { measureTriangles, type Mesh } from '../../survey/mesh/triangles';
import type { Survey } from '../../survey/types';
import { Carver } from './carve';
import { Chisel, type Leeway } from './chisel';
import { gather } from './drawable';
import { findFacets, regrouped, type Bearings, type Faceted } from './facets';
import { joinFlushParts } from './joins';
import type { NearSolid } from './near-solid';
import { withEdges } from './neighbours';
import { OWNER } from './owners';
import { pressed } from './pressing';
import { findRound, rounded } from './rounding';
import { isFooting, mergeStains } from './tidy';
import { Workpiece } from './workpiece';

/** Triangles with all that has been decided about them. */
export interface Shape extends Faceted {
  /** For each vertex, 1 if it is on a torn rim with nothing beyond it. */
  isRagged: Uint8Array;
  /** For each triangle, 1 if it is lit smoothly and not as a part of its facet. */
  isRound?: Uint8Array;
}

/** How far the model may fall short of the scan. Where the hero stands, and where the scan is flat, it keeps close. */
const LEEWAY_M = { ceiling: 0.001, flat: 0.005, footing: 0.02, side: 0.05, rim: 0.1, rimOfRoom: 0.2 };
const PLAIN_AREA_M2 = 0.02;

function leewayOf(survey: Survey, shape: Shape): Leeway {
  const { triangles, owners } = shape;
  const usualM = new Float32Array(triangles.positions.length / 3).fill(LEEWAY_M.side);
  const atRimM = usualM.slice().fill(LEEWAY_M.rimOfRoom);
  for (let triangle = 0; triangle < triangles.count; triangle++) {
    const owner = owners.ownerOf[triangle];
    if (owner === OWNER.shard) continue;
    const isStoodOn = owner >= 0 && isFooting(survey, shape, triangle);
    let usual = isStoodOn || owner === OWNER.floor ? LEEWAY_M.footing : LEEWAY_M.side;
    if (owner < 0 && triangles.areas[triangle] > PLAIN_AREA_M2) usual = LEEWAY_M.flat;
    // The ceiling is not carved, and must still meet its walls.
    if (owner === OWNER.ceiling) usual = LEEWAY_M.ceiling;
    const atRim = isStoodOn ? LEEWAY_M.side : owner >= 0 ? LEEWAY_M.rim : LEEWAY_M.rimOfRoom;
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      const vertex = triangles.indices[corner];
      usualM[vertex] = Math.min(usualM[vertex], usual);
      atRimM[vertex] = Math.min(atRimM[vertex], atRim);
    }
  }
  return { usualM, atRimM };
}

/** Marks the vertices that are a triangle or more away from all furniture and from every ragged rim. */
function plainOf({ triangles: { positions, indices }, owners: { ownerOf }, isRagged }: Shape): Uint8Array {
  const isBusy = isRagged.slice();
  for (let corner = 0; corner < indices.length; corner++)
    if (ownerOf[triangleOf(corner)] >= 0) isBusy[indices[corner]] = 1;
  const isPlain = new Uint8Array(positions.length / 3).fill(1);
  for (let corner = 0; corner < indices.length; corner++)
    if (isBusy[indices[corner]]) isPlain[indices[corner]] = isPlain[indices[nextCorner(corner)]] = 0;
  return isPlain;
}

/** The triangles of a mesh, with what had been decided about their `sources` in a shape. */
function shapeOf({ owners, facets, isRagged }: Shape, mesh: Mesh, sources: number[]): Shape {
  return {
    ...withEdges({ triangles: measureTriangles(mesh), fans: fansOf(mesh) }),
    owners: {
      ...owners,
      ownerOf: gather(owners.ownerOf, 1, sources),
      wallOf: gather(owners.wallOf, 1, sources),
    },
    facets: { ...facets, facetOf: gather(facets.facetOf, 1, sources) },
    isRagged,
  };
}

/** What is left of a workpiece, and the numbers that those triangles have in it. */
function leftOf({ positions, indices, isGone }: Workpiece): { mesh: Mesh; left: number[] } {
  const left: number[] = [];
  for (let triangle = 0; triangle < isGone.length; triangle++) if (!isGone[triangle]) left.push(triangle);
  return { mesh: { positions, indices: gather(indices, 3, left) }, left };
}

/** Large triangles show a thing's faces better than the scan's did, so its facets and its borders are found again. */
function refaceted(survey: Survey, shape: Shape, work: Workpiece, bearings: Bearings): Shape {
  const { mesh, left } = leftOf(work);
  const rough = shapeOf(shape, mesh, left);
  mergeStains(survey, rough, rough.owners);
  const facets = findFacets(rough, rough.owners, bearings, 'roughed');
  const owners = {
    ...shape.owners,
    ownerOf: shape.owners.ownerOf.slice(),
    wallOf: shape.owners.wallOf.slice(),
  };
  const facetOf = new Int32Array(work.isGone.length);
  left.forEach((triangle, at) => {
    owners.ownerOf[triangle] = rough.owners.ownerOf[at];
    owners.wallOf[triangle] = rough.owners.wallOf[at];
    facetOf[triangle] = facets.facetOf[at];
  });
  return { ...shape, owners, facets: { ...facets, facetOf } };
}

/** Gives a carved shape its last owners, rounds its small loose things, and proves it near what is solid. */
function polished(survey: Survey, carved: Shape, near: NearSolid): Shape {
  mergeStains(survey, carved, carved.owners);
  joinFlushParts(carved, survey.things);
  const isRound = findRound(carved, survey.things);
  const smooth = rounded(carved.triangles, isRound, near);
  const proved = pressed(smooth, near);
  const sources = proved.sources.map((triangle) => smooth.sources[triangle]);
  const shape = shapeOf({ ...carved, facets: regrouped(carved, isRound) }, proved, sources);
  return { ...shape, isRound: gather(isRound, 1, sources) };
}

/** The floor, walls and furniture of a shape. They are carved if it is a scan. */
export function shapeToShow(
  survey: Survey,
  shape: Shape,
  near: NearSolid,
  bearings: Bearings,
  isScan: boolean,
): Shape {
  const isGone = new Uint8Array(shape.triangles.count);
  const { indices } = shape.triangles;
  for (let triangle = 0, at = 0; triangle < isGone.length; triangle++, at += 3) {
    const isCollapsed =
      indices[at] === indices[at + 1] ||
      indices[at + 1] === indices[at + 2] ||
      indices[at + 2] === indices[at];
    isGone[triangle] = Number(isCollapsed || shape.owners.ownerOf[triangle] < OWNER.wall);
  }
  const work = new Workpiece(shape.triangles, isGone);
  if (!isScan) {
    const { mesh, left } = leftOf(work);
    return shapeOf(shape, mesh, left);
  }
  const carver = new Carver(
    work,
    new Chisel(work, near, leewayOf(survey, shape)),
    shape.isRagged,
    plainOf(shape),
  );
  carver.roughOut(shape.facets);
  const rough = refaceted(survey, shape, work, bearings);
  carver.finish(rough.facets);
  const { mesh, left } = leftOf(work);
  return polished(survey, shapeOf(rough, mesh, left), near);
}
