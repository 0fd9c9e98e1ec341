// Apple RoomPlan's CapturedRoom and CapturedStructure, as JSONEncoder writes them.
import * as z from 'zod';
import { scale } from '../../../math/vector';
import { InputError } from '../../input-error';
import { normalizeLabel } from '../../labels';
import type { RoomPart, RoomPlane } from '../../room';
import type { Format } from '../format';
import { floorUnderWalls } from './floor-under-walls';
import { isJsonObject, parseAs, polygonOf, vec3, type JsonObject } from './schema';
import { placeBox, placeOutline, poseOfMatrix, rectangle, type Vec2 } from './shapes';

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
    if (isSummary(json)) {
      throw new InputError(
        "This is an app's own summary of a RoomPlan scan, which does not hold the shapes of the room. Open the scan's USDZ, or the JSON of its CapturedRoom.",
      );
    }
    const file = parseAs(fileSchema, json);
    const walls = file.walls.map((wall) => planeOf(wall, 'wall'));
    const seenFloors = file.floors.map((floor) => planeOf(floor, 'floor'));
    // Files from iOS 16 have no floors.
    const { floors: addedFloors, notes } = floorUnderWalls(seenFloors.length > 0 ? [] : walls);
    const parts = [
      ...seenFloors,
      ...addedFloors,
      ...walls,
      ...file.doors.map((door) => planeOf(door, isOpen(door) ? 'open door' : 'door')),
      ...file.windows.map((pane) => planeOf(pane, 'window')),
      ...file.openings.map((opening) => planeOf(opening, 'opening')),
      ...file.objects.map(boxOf),
    ];
    return { room: { parts }, format: 'RoomPlan JSON', certainty: 'device', notes };
  },
};

/** Apps write lists of the same names for their own use. Nothing in them is placed as RoomPlan places it. */
function isSummary(json: JsonObject): boolean {
  const elements = Object.keys(fileSchema.shape).flatMap((key) => json[key] ?? []);
  const isPlaced = (element: unknown): boolean =>
    isJsonObject(element) && Array.isArray(element.transform) && Array.isArray(element.dimensions);
  return elements.length > 0 && !elements.some(isPlaced);
}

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
  return { type: 'plane', id, label, polygon: placeOutline(outline, poseOfMatrix(transform)) };
}

function boxOf({ identifier: id, category, transform, dimensions }: Element): RoomPart {
  const label = normalizeLabel(typeof category === 'string' ? category : Object.keys(category)[0]);
  return { id, label, ...placeBox(scale(dimensions, -0.5), scale(dimensions, 0.5), poseOfMatrix(transform)) };
}
