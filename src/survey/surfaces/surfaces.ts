import { addScaled, dot, subtract } from '../../math/vector';
import { LEVEL_NORMAL_Y } from '../mesh/triangles';
import { floorAt, floorUnder } from '../queries/floor';
import type { Shape } from '../shape';
import type { Floor, Rectangle, Surface, Survey } from '../types';
import { nameSurfaces } from './naming';
import { Nearby } from './nearby';
import { fitPlane, type Plane } from './planes';
import { gapBetween, rectangleRound } from './rectangle';

const SMALLEST_SURFACE_M2 = 0.05;
/** A wall between two floor levels belongs to the one that it faces. */
const IN_FRONT_M = 0.15;
/** The cosine of 15°. */
const PARALLEL = 0.966;
/** How far apart, through and along their plane, two fragments of one surface may be. */
const LEVEL_JOIN_M = { through: 0.03, along: 0.05 };
const UPRIGHT_JOIN_M = { through: 0.05, along: 0.5 };

/** Joins planes that cracks, holes and clutter kept apart, and names them. Largest first. */
export function findSurfaces(
  { triangles, planes, bounds }: Shape,
  known: Pick<Survey, 'floors' | 'floorPlan' | 'collision'>,
): Surface[] {
  const { floors } = known;
  const bottom = bounds.min[1];
  const describe = (plane: Plane, kind: Surface['kind'] = 'other'): Surface => ({
    kind,
    center: plane.center,
    normal: plane.normal,
    area: plane.area,
    height:
      plane.center[1] - (floorUnder(known, addScaled(plane.center, plane.normal, IN_FRONT_M))?.y ?? bottom),
    rectangle: rectangleRound(triangles, plane),
  });
  const merge = (group: Plane[]): Plane =>
    fitPlane(triangles, ([] as number[]).concat(...group.map((plane) => plane.triangles)));
  const floorOf = ({ normal, center }: Plane): Floor | undefined =>
    normal[1] >= LEVEL_NORMAL_Y ? floorAt(known, center) : undefined;

  const floorSurfaces = floors
    .map((floor) => planes.filter((plane) => floorOf(plane) === floor))
    .filter((group) => group.length > 0)
    .map((group) => describe(merge(group), 'floor'));
  const fragments = planes
    .filter((plane) => !floorOf(plane))
    .sort((a, b) => b.area - a.area)
    .map((plane) => ({ plane, surface: describe(plane) }));
  const others = groupFragments(fragments)
    .map((group) =>
      group.length === 1 ? group[0].surface : describe(merge(group.map(({ plane }) => plane))),
    )
    .filter(({ area }) => area >= SMALLEST_SURFACE_M2);

  return [...floorSurfaces, ...nameSurfaces(others, known)].sort((a, b) => b.area - a.area);
}

function groupFragments<Fragment extends { surface: Surface }>(largestFirst: Fragment[]): Fragment[][] {
  const groups: Fragment[][] = [];
  const nearby = new Nearby<{ rectangle: Rectangle; group: number; main: Surface }>();
  for (const fragment of largestFirst) {
    const { normal, center, rectangle } = fragment.surface;
    const join = Math.abs(normal[1]) >= LEVEL_NORMAL_Y ? LEVEL_JOIN_M : UPRIGHT_JOIN_M;
    let group = groups.length;
    for (const others of nearby.listsRound(rectangle, 2 * join.along)) {
      for (const other of others) {
        const { main } = other;
        const joins =
          other.group < group &&
          dot(main.normal, normal) >= PARALLEL &&
          Math.abs(dot(subtract(center, main.center), main.normal)) <= join.through &&
          gapBetween(other.rectangle, rectangle) <= join.along;
        if (joins) group = other.group;
      }
    }
    (groups[group] ??= []).push(fragment);
    nearby.add({ rectangle, group, main: groups[group][0].surface }, rectangle);
  }
  return groups;
}
