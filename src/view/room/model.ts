import { boundsOf, mergeMeshes } from '../../room/geometry';
import type { Room } from '../../room/room';
import { weld } from '../../room/simplifier';
import { fansOf, triangleOf } from '../../survey/mesh/topology';
import { measureTriangles, vectorAt } from '../../survey/mesh/triangles';
import { surfaceKindAt } from '../../survey/queries/surface-kind';
import { indexOf, type TriangleIndex } from '../../survey/queries/triangle-index';
import type { Box, Survey } from '../../survey/types';
import { boxFaceTest, solidBoxes } from '../modelling/boxes';
import type { Drawable } from '../modelling/drawable';
import { findFacets } from '../modelling/facets';
import { findFringe, type FringeSpot } from '../modelling/fringe';
import { buildHouse, coarsen, type House, type Makings } from '../modelling/house';
import { bakeLight, type LightVolume } from '../modelling/light';
import { withEdges } from '../modelling/neighbours';
import { findOwners, OWNER } from '../modelling/owners';
import { Paintwork } from '../modelling/paintwork';
import { trimRims } from '../modelling/rims';
import { boxRound, lowestGround } from '../modelling/room-box';
import { modelSkin, type SkinDrawable } from '../modelling/skin';
import { straighten } from '../modelling/straighten';
import { dropScraps, mergeStains } from '../modelling/tidy';
import { LINE_COLORS, schemeFor, type Scheme } from '../modelling/tints';
import { findWalls, type Wall } from '../modelling/walls';
import { splitIntoZones, type Zones } from '../modelling/zones';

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
}

function kindOf({ survey, triangles, owners }: Makings, triangle: number): keyof typeof LINE_COLORS {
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
  const facets = findFacets(scanned, owners, { walls, things: survey.things, yaw: box.yaw }, isScan);
  const rims = trimRims(survey, scanned, owners, facets.facetOf);
  dropScraps(survey, scanned, owners, box.center[1] - box.size[1] / 2);
  const triangles = isScan ? straighten(scanned, facets, rims) : given;
  const paintwork = new Paintwork({ triangles, fans }, owners, facets);
  const makings = { survey, triangles, fans, owners, paintwork, walls, boxes, colors: schemeFor(box) };
  const solid = paintwork.paint((triangle) => LINE_COLORS[kindOf(makings, triangle)]);
  const coarseIndices = await coarsen(solid);
  const whole = solid.indices.filter((_, corner) => owners.ownerOf[triangleOf(corner)] !== OWNER.shard);
  const hasShards = whole.length < solid.indices.length;
  const house = buildHouse(makings, hasShards ? await coarsen({ ...solid, indices: whole }) : coarseIndices);
  const fringe = findFringe(survey);
  const volume = bakeLight({ ...house.body, indices: house.coarseIndices }, boundsOf([given]), fringe);
  return {
    solid,
    coarseIndices,
    zones: await splitIntoZones({ ...solid, indices: coarseIndices }, volume),
    house,
    skin: await modelSkin(survey, walls, room.skin ?? []),
    walls,
    colors: makings.colors,
    volume,
    fringe,
    box,
    index: indexOf(survey),
  };
}
