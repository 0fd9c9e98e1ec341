import type { Bounds } from '../math/vector';
import { boundsOf, mergeMeshes } from '../room/geometry';
import { meshesOf, type Room } from '../room/room';
import { FIRST_RULES_VERSION, RULES_VERSION } from '../room/rules-version';
import { weld } from '../room/simplifier';
import { solidMeshes } from '../room/solid';
import { thinRoom } from '../room/thin';
import { withExposedAreas } from './mesh/stacked';
import { fansOf, withoutCollapsed, type Fans } from './mesh/topology';
import { measureTriangles, type Triangles } from './mesh/triangles';
import { findWrongWay, turnOver } from './mesh/winding';
import { buildIndex } from './queries/triangle-index';
import { growPlanes, type Plane } from './surfaces/planes';

/** A room's solid triangles, thinned and welded, with what every later stage needs to know of them. */
export interface Shape {
  triangles: Triangles;
  fans: Fans;
  bounds: Bounds;
  planes: Plane[];
  /** Whether any part faced away from the room, and was turned. */
  isRewound: boolean;
  /** The rules by which the room is to be repaired. */
  rulesVersion: number;
}

export async function shapeOf(room: Room, rulesVersion = RULES_VERSION): Promise<Shape> {
  const mesh = withoutCollapsed(await weld(mergeMeshes(solidMeshes(await thinRoom(room)))));
  const given = measureTriangles(mesh);
  const { triangles, isRewound } =
    rulesVersion > FIRST_RULES_VERSION ? mend(given, room) : { triangles: given, isRewound: false };
  const fans = fansOf(triangles);
  return {
    triangles,
    fans,
    bounds: boundsOf([mesh]),
    planes: growPlanes(triangles, fans),
    isRewound,
    rulesVersion,
  };
}

/** Turns the parts that face away from the room, and finds the faces that lie on others. */
function mend(given: Triangles, room: Room): Pick<Shape, 'triangles' | 'isRewound'> {
  const index = buildIndex(given);
  // Planes and boxes are wound by us.
  const isWrong = meshesOf(room).length > 0 ? findWrongWay(index) : undefined;
  const triangles = isWrong ? measureTriangles(turnOver(given, isWrong)) : given;
  return { triangles: withExposedAreas({ ...index, triangles }), isRewound: isWrong !== undefined };
}
