import { turnByYaw } from '../../src/math/pose';
import { add, type Vec3 } from '../../src/math/vector';
import type { Room, RoomMesh } from '../../src/room/room';

let nextId = 0;

/** Four corners for each face, anticlockwise as seen from free space. */
export function quadMesh(quads: Vec3[][]): RoomMesh {
  return {
    type: 'mesh',
    id: `shape-${nextId++}`,
    positions: new Float32Array(quads.flat(2)),
    indices: new Uint32Array(
      quads.flatMap((_, quad) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * quad + corner)),
    ),
  };
}

const BOX_FACES = ['2673', '0154', '4576', '0231', '1375', '0462'].map((face) => [...face].map(Number));

function boxQuads(center: Vec3, size: Vec3, yaw: number): Vec3[][] {
  const corner = (bits: number) =>
    add(center, turnByYaw(size.map((side, axis) => side * (((bits >> axis) & 1) - 0.5)) as Vec3, yaw));
  return BOX_FACES.map((face) => face.map(corner));
}

export const boxMesh = (center: Vec3, size: Vec3, yaw = 0) => quadMesh(boxQuads(center, size, yaw));

/** Floor at y = 0, four walls and a ceiling, centred on the origin, with any furniture. */
export function boxRoom(width: number, depth: number, furniture: RoomMesh[] = [], height = 2.5): Room {
  const inwards = boxQuads([0, height / 2, 0], [width, height, depth], 0).map((quad) => quad.reverse());
  return { parts: [quadMesh(inwards), ...furniture] };
}
