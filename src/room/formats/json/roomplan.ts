// Apple RoomPlan's CapturedRoom and CapturedStructure, as JSONEncoder writes them.
import * as z from 'zod';
import type { Pose, Quaternion } from '../../../math/pose';
import { scale, type Vec3 } from '../../../math/vector';
import { normalizeLabel } from '../../labels';
import type { RoomPart, RoomPlane } from '../../room';
import type { Format } from '../format';
import { floorUnderWalls } from './floor-under-walls';
import { isJsonObject, parseAs, polygonOf, vec3, type JsonObject } from './schema';
import { placeBox, placeOutline, rectangle, unitRotation, type Vec2 } from './shapes';

const flattened = (value: unknown): unknown => (Array.isArray(value) ? value.flat() : value);

const elementSchema = z.object({
  identifier: z.string().default('element'),
  category: z.union([z.string(), z.record(z.string(), z.unknown())]).default({}),
  transform: z.preprocess(flattened, z.array(z.number()).length(16)),
  dimensions: vec3,
  polygonCorners: polygonOf(vec3).nullish(),
});
type Element = z.infer<typeof elementSchema>;

const list = z.array(elementSchema).default([]);
const fileSchema = z.object({
  floors: list,
  walls: list,
  doors: list,
  windows: list,
  openings: list,
  objects: list,
});

export const roomPlan: Format<JsonObject> = {
  matches: (json) =>
    Array.isArray(json.walls) && ['objects', 'floors', 'openings'].some((key) => key in json),
  read(json) {
    const file = parseAs(fileSchema, json);
    const walls = file.walls.map((wall) => planeOf(wall, 'wall'));
    const seenFloors = file.floors.map((floor) => planeOf(floor, 'floor'));
    // Files from iOS 16 have no floors.
    const addedFloors = seenFloors.length > 0 ? [] : floorUnderWalls(walls);
    const parts = [
      ...seenFloors,
      ...addedFloors,
      ...walls,
      ...file.doors.map((door) => planeOf(door, isOpen(door) ? 'open door' : 'door')),
      ...file.windows.map((pane) => planeOf(pane, 'window')),
      ...file.openings.map((opening) => planeOf(opening, 'opening')),
      ...file.objects.map(boxOf),
    ];
    const notes = addedFloors.map(
      () => 'The file has no floor, so one was laid between the feet of its walls.',
    );
    return { room: { parts }, format: 'RoomPlan JSON', certainty: 'device', notes };
  },
};

function isOpen({ category }: Element): boolean {
  return isJsonObject(category) && isJsonObject(category.door) && category.door.isOpen === true;
}

function planeOf(
  { identifier: id, transform, dimensions, polygonCorners }: Element,
  label: string,
): RoomPlane {
  const [right, top] = scale(dimensions, 0.5);
  const corners = (polygonCorners ?? []).map(([u, v]): Vec2 => [u, v]);
  const outline = corners.length >= 3 ? corners : rectangle([-right, -top], [right, top]);
  return { type: 'plane', id, label, polygon: placeOutline(outline, poseOf(transform)) };
}

function boxOf({ identifier: id, category, transform, dimensions }: Element): RoomPart {
  const label = normalizeLabel(typeof category === 'string' ? category : Object.keys(category)[0]);
  return { id, label, ...placeBox(scale(dimensions, -0.5), scale(dimensions, 0.5), poseOf(transform)) };
}

/** From a rigid matrix given column by column. */
function poseOf(m: number[]): Pose {
  // Each row is the rotation times four of one of its own parts; the largest part divides most safely.
  const rows: Quaternion[] = [
    [1 + m[0] - m[5] - m[10], m[1] + m[4], m[2] + m[8], m[6] - m[9]],
    [m[1] + m[4], 1 - m[0] + m[5] - m[10], m[6] + m[9], m[8] - m[2]],
    [m[2] + m[8], m[6] + m[9], 1 - m[0] - m[5] + m[10], m[1] - m[4]],
    [m[6] - m[9], m[8] - m[2], m[1] - m[4], 1 + m[0] + m[5] + m[10]],
  ];
  const diagonal = rows.map((row, at) => row[at]);
  const largest = Math.max(0, diagonal.indexOf(Math.max(...diagonal)));
  return { position: m.slice(12, 15) as Vec3, rotation: unitRotation(rows[largest]) };
}
