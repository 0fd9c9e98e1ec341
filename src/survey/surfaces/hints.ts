import { invertPose, transformPoint } from '../../math/pose';
import { add, type Vec3 } from '../../math/vector';
import { triangleCount } from '../../room/geometry';
import { boxesOf, meshesOf, type Room, type RoomBox } from '../../room/room';
import { LEVEL_NORMAL_Y } from '../mesh/triangles';
import type { Surface, SurfaceKind } from '../types';

interface Hint {
  kind: SurfaceKind;
  /** Geometry outranks labels: outside these heights above the floor the label is wrong. */
  heightsM: [number, number];
}

const TABLE: Hint = { kind: 'table', heightsM: [0.2, 1.25] };
const SEAT: Hint = { kind: 'seat', heightsM: [0.2, 0.7] };
/** With no mesh, a seat is the top of a box that takes in its back. */
const BOXED_SEAT: Hint = { kind: 'seat', heightsM: [0.2, 1.25] };
const SHELF: Hint = { kind: 'shelf', heightsM: [0.15, 2.5] };
const NONE: Hint = { kind: 'other', heightsM: [0, Infinity] };

const HINTS = new Map(
  Object.entries({
    table: TABLE,
    couch: SEAT,
    chair: SEAT,
    shelf: SHELF,
    bed: NONE,
    screen: NONE,
    lamp: NONE,
    plant: NONE,
  }),
);

/** People draw these boxes by hand, a few centimetres off. */
const SLACK_M = 0.08;

/** Renames the tops of furniture after the device's labelled boxes, where the geometry allows it. */
export function applyHints(surfaces: Surface[], room: Room): Surface[] {
  const hasMesh = triangleCount(meshesOf(room)) > 0;
  const labelled = boxesOf(room).flatMap((box) => {
    const hint = HINTS.get(box.label ?? '');
    return hint ? [{ box, hint: hint === SEAT && !hasMesh ? BOXED_SEAT : hint }] : [];
  });
  return surfaces.map((surface) => {
    if (surface.normal[1] < LEVEL_NORMAL_Y) return surface;
    const fitting = labelled.filter(
      ({ box, hint: { heightsM } }) =>
        surface.height >= heightsM[0] && surface.height <= heightsM[1] && holds(box, surface.center),
    );
    // A chair under a table is in both boxes, and only the top of a table's box is the table.
    const best =
      fitting.find(({ box }) => !holds(box, add(surface.center, [0, 2.5 * SLACK_M, 0]))) ??
      fitting.find(({ hint }) => hint === SEAT || hint === SHELF);
    return best ? { ...surface, kind: best.hint.kind } : surface;
  });
}

export function holds({ pose, size }: RoomBox, point: Vec3): boolean {
  const local = transformPoint(invertPose(pose), point);
  return local.every((value, axis) => Math.abs(value) <= size[axis] / 2 + SLACK_M);
}
