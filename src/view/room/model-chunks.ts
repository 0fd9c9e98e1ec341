import { openEdges, type Fans } from '../../survey/mesh/topology';
import type { Mesh } from '../../survey/mesh/triangles';
import { chunksOf, type Chunks } from '../modelling/chunks';
import type { Drawable } from '../modelling/drawable';
import type { House } from '../modelling/house';
import { planSight, type SightPlan } from '../modelling/sight-plan';
import { floorOf, type Zones } from '../modelling/zones';

/** The model's triangles as they are drawn: in chunks, of which only those in sight are sent. */
export interface ModelChunks extends Record<
  keyof Zones | 'solid' | 'coarse' | 'body' | 'trim' | 'caps',
  Chunks
> {
  skin: Chunks[];
  plan: SightPlan | null;
  /** The scan has no rim anywhere, so from its air no face can be seen from behind. */
  isSealed: boolean;
}

interface Drawn {
  solid: Drawable;
  coarseIndices: Uint32Array;
  zones: Zones;
  house: House;
  skin: Drawable[];
}

/** `scan` and `fans` are the welded scan that the model was made from. */
export function chunkModel(
  { solid, coarseIndices, zones, house, skin }: Drawn,
  scan: Mesh,
  fans: Fans,
): ModelChunks {
  const coarse = { positions: solid.positions, indices: coarseIndices };
  const plan = planSight(coarse);
  return {
    plan,
    isSealed: !!plan && openEdges(scan, fans).length === 0,
    solid: chunksOf(solid, plan),
    coarse: chunksOf(coarse, plan),
    SIDES: chunksOf(zones.SIDES, plan),
    // The tops are all drawn first, so that the floor which they hide is not shaded.
    EDGES: chunksOf(zones.EDGES, plan, floorOf(zones.EDGES)),
    OPEN: chunksOf(zones.OPEN, plan),
    // The doll's house is cut open, so its walls are not counted on to hide anything.
    body: chunksOf(house.body, null),
    trim: chunksOf(house.trim, null),
    caps: chunksOf(house.caps, null),
    skin: skin.map((patch) => chunksOf(patch, null)),
  };
}
