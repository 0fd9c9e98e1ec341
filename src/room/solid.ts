import { rotate, invertPose } from '../math/pose';
import { subtract, type Vec3 } from '../math/vector';
import { boxFaces } from './geometry';
import { meanPoint, meshOfPolygons } from './polygon';
import { boxesOf, meshesOf, planesOf, type Room, type RoomBox, type RoomMesh, type RoomPart } from './room';
import { cutDoorways, findDoorways } from './solid/doorways';
import { facesOf, layoutOf } from './solid/facing';

/** These lie on a wall, or only mark where a room ends. */
const NOT_SOLID = new Set(['door', 'open door', 'opening', 'window', 'wall art', 'invisible wall']);
const SAME_FURNITURE_M = 0.03;

const cache = new WeakMap<Room, RoomMesh[]>();

/**
 * What there is to collide with: the room's meshes if it has any. Otherwise its planes and boxes as
 * triangles that face free space, with the doorways between its rooms left open.
 */
export function solidMeshes(room: Room): RoomMesh[] {
  let meshes = cache.get(room);
  if (!meshes) {
    meshes = meshesOf(room).filter(hasTriangles);
    if (meshes.length === 0) meshes = triangulateParts(room).filter(hasTriangles);
    cache.set(room, meshes);
  }
  return meshes;
}

const hasTriangles = (mesh: RoomMesh): boolean => mesh.indices.length > 0;

function triangulateParts(room: Room): RoomMesh[] {
  const boxes = boxesOf(room);
  const planes = planesOf(room).filter((plane) => plane.polygon.length >= 3);
  const layout = layoutOf(planes);
  const doorways = findDoorways(planes, layout);
  const solidPlanes = planes.filter(({ label, polygon }) => {
    const center = meanPoint(polygon);
    return (
      !NOT_SOLID.has(label ?? '') && !boxes.some((box) => label && box.label === label && holds(box, center))
    );
  });
  return [
    ...solidPlanes.map((plane) =>
      meshOf(
        plane,
        facesOf(plane, layout).flatMap((face) => cutDoorways(face, doorways)),
      ),
    ),
    ...doorways.map(({ id, sills }) => meshOf({ id, label: 'floor' }, sills)),
    ...boxes.map((box) => meshOf(box, boxFaces(box))),
  ];
}

function meshOf({ id, label }: Pick<RoomPart, 'id' | 'label'>, polygons: Vec3[][]): RoomMesh {
  return { type: 'mesh', id, label, ...meshOfPolygons(polygons) };
}

/** Devices give some furniture twice: as a box, and as the plane of its top. */
function holds({ pose, size }: RoomBox, point: Vec3): boolean {
  const local = rotate(subtract(point, pose.position), invertPose(pose).rotation);
  return local.every((value, axis) => Math.abs(value) <= size[axis] / 2 + SAME_FURNITURE_M);
}
