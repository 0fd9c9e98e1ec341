import type { Bounds } from '../math/vector';
import { boundsOf, mergeMeshes } from '../room/geometry';
import type { Room } from '../room/room';
import { RULES_VERSION } from '../room/rules-version';
import { weld } from '../room/simplifier';
import { solidMeshes } from '../room/solid';
import { thinRoom } from '../room/thin';
import { fansOf, withoutCollapsed, type Fans } from './mesh/topology';
import { measureTriangles, type Triangles } from './mesh/triangles';
import { growPlanes, type Plane } from './surfaces/planes';

/** A room's solid triangles, thinned and welded, with what every later stage needs to know of them. */
export interface Shape {
  triangles: Triangles;
  fans: Fans;
  bounds: Bounds;
  planes: Plane[];
  /** The rules by which the room is to be repaired. */
  rulesVersion: number;
}

export async function shapeOf(room: Room, rulesVersion = RULES_VERSION): Promise<Shape> {
  const mesh = withoutCollapsed(await weld(mergeMeshes(solidMeshes(await thinRoom(room)))));
  const triangles = measureTriangles(mesh);
  const fans = fansOf(mesh);
  return { triangles, fans, bounds: boundsOf([mesh]), planes: growPlanes(triangles, fans), rulesVersion };
}
