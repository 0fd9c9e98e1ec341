import { boundsOf, mergeMeshes } from '../../room/geometry';
import { loadSimplifier, weld } from '../../room/simplifier';
import { measureTriangles } from '../../survey/mesh/triangles';
import { indexOf, type TriangleIndex } from '../../survey/queries/triangle-index';
import type { Box, SurfaceKind, Survey } from '../../survey/types';
import { splitAtCreases, spreadToVertices, type Creased } from '../modelling/creases';
import { findFringe, type FringeSpot } from '../modelling/fringe';
import { bakeLight, type LightVolume } from '../modelling/light';
import { boxRound } from '../modelling/room-box';
import { kindsOf, TINTS } from '../modelling/tints';

const COARSE_ERROR_M = 0.008;
const BLUR_PASSES = { normals: 3, colors: 4 };

/** A room made ready for the GPU. Plain data, so a worker can make it. */
export interface RoomModel {
  positions: Float32Array;
  normals: Float32Array;
  /** Four bytes a vertex: the clay's colour, and how far it is floor. */
  clay: Uint8Array;
  /** Four bytes a vertex: the lines' colour, and how far it is wall or ceiling. */
  lines: Uint8Array;
  indices: Uint32Array;
  /** Fewer triangles on the same vertices, for lower qualities. */
  coarseIndices: Uint32Array;
  volume: LightVolume;
  fringe: FringeSpot[];
  box: Box;
  /** For the camera's and the shadow's rays, so that the page need not build it. */
  index: TriangleIndex;
}

async function coarsen({ positions, indices }: Creased): Promise<Uint32Array> {
  if (indices.length === 0) return indices;
  return (await loadSimplifier()).simplify(indices, positions, 3, 0, COARSE_ERROR_M, ['ErrorAbsolute'])[0];
}

/** Slow for a large scan, so run it beside the survey and off the page's thread. */
export async function modelRoom(survey: Survey): Promise<RoomModel> {
  const triangles = measureTriangles(await weld(mergeMeshes(survey.collision)));
  const kinds = kindsOf(survey, triangles);
  const mesh = splitAtCreases(triangles);
  const fringe = findFringe(survey);
  const paint = (colorOf: (kind: SurfaceKind) => number[]): Uint8Array => {
    const colors = new Float32Array(4 * kinds.length);
    kinds.forEach((kind, triangle) => colors.set(colorOf(kind), 4 * triangle));
    return new Uint8Array(
      spreadToVertices(mesh, triangles.areas, colors, BLUR_PASSES.colors).map((share) => 255 * share + 0.4),
    );
  };
  return {
    ...mesh,
    coarseIndices: await coarsen(mesh),
    normals: spreadToVertices(mesh, triangles.areas, triangles.normals, BLUR_PASSES.normals),
    clay: paint((kind) => [...TINTS[kind].clay, Number(kind === 'floor')]),
    lines: paint((kind) => [...TINTS[kind].line, Number(kind === 'wall' || kind === 'ceiling')]),
    volume: bakeLight(triangles, kinds, boundsOf([triangles]), fringe),
    fringe,
    box: boxRound(triangles),
    index: indexOf(survey),
  };
}
