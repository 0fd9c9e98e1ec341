import { boundsOf, mergeMeshes } from '../../room/geometry';
import type { Room } from '../../room/room';
import { loadSimplifier, weld } from '../../room/simplifier';
import { fansOf } from '../../survey/mesh/topology';
import { measureTriangles, vectorAt } from '../../survey/mesh/triangles';
import { surfaceKindAt } from '../../survey/queries/surface-kind';
import { indexOf, type TriangleIndex } from '../../survey/queries/triangle-index';
import type { Box, Survey } from '../../survey/types';
import { boxFaceTest, solidBoxes } from '../modelling/boxes';
import { pick, type Drawable } from '../modelling/drawable';
import { findFacets } from '../modelling/facets';
import { flatten } from '../modelling/flatten';
import { findFringe, type FringeSpot } from '../modelling/fringe';
import { buildHouse, type House } from '../modelling/house';
import { bakeLight, type LightVolume } from '../modelling/light';
import { NearSolid } from '../modelling/near-solid';
import { withEdges } from '../modelling/neighbours';
import { findOwners, OWNER } from '../modelling/owners';
import { paintShape } from '../modelling/paintwork';
import { findFreeRims, findNearRims, findRagged, trimRags } from '../modelling/rims';
import { boxRound, lowestGround } from '../modelling/room-box';
import { shapeToShow, type Shape } from '../modelling/shape';
import { modelSkin, type SkinDrawable } from '../modelling/skin';
import { dropScraps, mergeStains } from '../modelling/tidy';
import { LINE_COLORS, schemeFor, type Scheme } from '../modelling/tints';
import { isOnTop, leaveOutTorn } from '../modelling/torn';
import { findWalls, type Wall } from '../modelling/walls';
import { splitIntoZones, type Zones } from '../modelling/zones';
import { chunkModel, type ModelChunks } from './model-chunks';

/** With the flattening, this keeps the coarse triangles within 2 cm of what is solid. */
const COARSE_ERROR_M = 0.003;

/** A room made ready for the GPU. Plain data, so a worker can make it. */
export interface RoomModel {
  /** All that is solid, in the colours of its lines. A headset draws this. */
  solid: Drawable;
  /** Fewer triangles on the same vertices, for lower qualities. */
  coarseIndices: Uint32Array;
  /** The coarse triangles again, split so that each part can have a cheap shader over passthrough. */
  zones: Zones;
  house: House;
  /** Empty if the scan has no colours. */
  skin: SkinDrawable[];
  walls: Wall[];
  colors: Scheme;
  volume: LightVolume;
  fringe: FringeSpot[];
  box: Box;
  /** For the camera's and the shadow's rays, so that the page need not build it. */
  index: TriangleIndex;
  chunks: ModelChunks;
}

async function coarsen({ positions, indices }: Drawable): Promise<Uint32Array> {
  if (indices.length === 0) return indices;
  return (await loadSimplifier()).simplify(indices, positions, 3, 0, COARSE_ERROR_M, ['ErrorAbsolute'])[0];
}

function kindOf(survey: Survey, { triangles, owners }: Shape, triangle: number): keyof typeof LINE_COLORS {
  const owner = owners.ownerOf[triangle];
  if (owner === OWNER.box)
    return surfaceKindAt(
      survey,
      vectorAt(triangles.centers, triangle),
      vectorAt(triangles.normals, triangle),
    );
  if (owner === OWNER.floor) return 'floor';
  if (owner === OWNER.wall) return 'wall';
  return owner === OWNER.ceiling ? 'ceiling' : (survey.things[owner]?.kind ?? 'other');
}

/**
 * Slow for a large scan, so run it beside the survey and off the page's thread. The room gives the scan's
 * colours and its furniture boxes.
 */
export async function modelRoom(survey: Survey, room: Room = { parts: [] }): Promise<RoomModel> {
  const given = measureTriangles(await weld(mergeMeshes(survey.collision)));
  const fans = fansOf(given);
  const [boxes, walls, box] = [solidBoxes(room), findWalls(survey), boxRound(given, lowestGround(survey))];
  const scanned = withEdges({ triangles: given, fans });
  const owners = findOwners(survey, walls, given, fans, boxFaceTest(boxes, given));
  mergeStains(survey, scanned, owners);
  // A room of planes and boxes was drawn, and has no noise to take out.
  const isScan = boxes.length === 0;
  const bearings = { walls, things: survey.things, yaw: box.yaw };
  const facets = findFacets(scanned, owners, bearings, isScan ? 'scan' : 'drawn');
  // The doll's house leaves scraps out from here on. A headset draws all that is solid, as what it is.
  const named = { ...owners, ownerOf: owners.ownerOf.slice() };
  const isFree = findFreeRims(survey, scanned, owners);
  const isNearRim = findNearRims(scanned, isFree);
  const torn = leaveOutTorn(survey, scanned, owners, isNearRim, box.yaw);
  trimRags(survey, scanned, owners, isNearRim);
  dropScraps(survey, scanned, owners, box.center[1] - box.size[1] / 2);
  const triangles = isScan ? flatten(scanned, facets) : given;
  const whole = { ...scanned, triangles, owners, facets, isRagged: findRagged(scanned, owners, isFree) };
  const all = { ...whole, owners: named };
  const solid = paintShape(all, (triangle) => LINE_COLORS[kindOf(survey, all, triangle)]);
  const coarseIndices = await coarsen(solid);
  const [near, colors] = [new NearSolid(indexOf(survey)), schemeFor(box)];
  // A scan's own colours show every scrap, so there only what goes down with a wall needs netting.
  const needsNetting = (triangle: number): boolean =>
    room.skin?.length ? owners.wallOf[triangle] > 0 : !isOnTop(survey, scanned, triangle);
  const shards = pick(
    solid,
    (triangle) => owners.ownerOf[triangle] === OWNER.shard && needsNetting(triangle),
  );
  const ceiling = pick(solid, (triangle) => owners.ownerOf[triangle] === OWNER.ceiling);
  const house = buildHouse({
    survey,
    shape: shapeToShow(survey, whole, near, bearings, isScan),
    near,
    shards,
    ceiling,
    torn,
    box,
    walls,
    boxes,
    colors,
    isScan,
  });
  const fringe = findFringe(survey);
  const volume = bakeLight(house.body, boundsOf([given]), fringe);
  const model = {
    solid,
    coarseIndices,
    zones: await splitIntoZones({ ...solid, indices: coarseIndices }, volume),
    house,
    skin: await modelSkin(survey, walls, room.skin ?? []),
    walls,
    colors,
    volume,
    fringe,
    box,
    index: indexOf(survey),
  };
  return { ...model, chunks: chunkModel(model, given, fans) };
}
