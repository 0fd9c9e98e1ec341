// Sweet Home 3D's furniture libraries: models by many artists, each with its name and its real size.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import type { Vec3 } from '../../src/math/vector';
import { obj } from '../../src/room/formats/mesh/obj';
import { boundsOf, mergeMeshes } from '../../src/room/geometry';
import { meshesOf, type RoomMesh } from '../../src/room/room';

/** Where Debian's sweethome3d-furniture puts them. */
const FOLDER = process.env.ROOMHOP_FURNITURE ?? '/usr/share/sweethome3d/furniture';
const INDOORS = ['Living room', 'Bedroom', 'Kitchen', 'Office', 'Bathroom', 'Miscellaneous'];
const NARROWEST_M = 0.28;

/** People disagree on whether these are tables, so they are left out. */
const DOUBTFUL = /bedside|dressing|changing|football|pool|tennis|workbench|class seat|extension|vanity/i;
const LABELS: [name: RegExp, label: string][] = [
  [/\b(table|desk)\b/i, 'table'],
  [/sofa|couch|armchair/i, 'couch'],
  [/chair|stool/i, 'chair'],
  [/\bbed\b|crib/i, 'bed'],
  [/cabinet|cupboard|chest|dresser|wardrobe|bookcase|shelves|tv stand|island$/i, 'shelf'],
  [/bench|puff|fridge|refrigerator|oven|cooker|stove|machine|piano|\bbox|crate|trunck|safe|sink/i, 'other'],
];

/** It stands on the origin and faces +Z. */
export interface Model {
  name: string;
  label: string;
  size: Vec3;
  /** The height of its main top. */
  topY: number;
  mesh: RoomMesh;
}

type Entry = Partial<Record<string, string>>;

function entriesIn(text: string): Entry[] {
  const entries = new Map<string, Entry>();
  for (const [, key, number, value] of text.matchAll(/^(\w+)#(\d+)=(.*?)\s*$/gm))
    entries.set(number, { ...entries.get(number), [key]: value });
  return [...entries.values()];
}

async function meshOf(file: Uint8Array, rotation: string, size: Vec3): Promise<RoomMesh> {
  const { positions, indices } = mergeMeshes(meshesOf((await obj.read(file, { colors: false })).room));
  const matrix = rotation.split(/\s+/).map(Number);
  const turned = positions.map((_, at) => {
    const axis = at % 3;
    return [0, 1, 2].reduce((sum, from) => sum + matrix[3 * axis + from] * positions[at - axis + from], 0);
  });
  const { min, max } = boundsOf([{ positions: turned, indices }]);
  const fitted = turned.map((value, at) => {
    const axis = at % 3;
    return size[axis] * ((value - min[axis]) / (max[axis] - min[axis]) - (axis === 1 ? 0 : 0.5));
  });
  return { type: 'mesh', id: 'model', positions: fitted, indices };
}

/** The furniture of a library that stands on the floor indoors. */
export async function modelsIn(library: string): Promise<Model[]> {
  const files = unzipSync(readFileSync(path.join(FOLDER, `${library}.sh3f`)));
  const models: Model[] = [];
  for (const entry of entriesIn(Buffer.from(files['PluginFurnitureCatalog.properties']).toString('latin1'))) {
    const { name = '', category = '', model = '', modelRotation = '1 0 0 0 1 0 0 0 1' } = entry;
    const size = [entry.width, entry.height, entry.depth].map((cm) => Number(cm) / 100) as Vec3;
    const label = LABELS.find(([pattern]) => pattern.test(name))?.[1];
    const isStanding = INDOORS.includes(category) && !Number(entry.elevation);
    if (!label || DOUBTFUL.test(name) || !isStanding || Math.min(...size) < NARROWEST_M) continue;
    const topY = Number(entry.dropOnTopElevation) > 0 ? Number(entry.dropOnTopElevation) / 100 : size[1];
    models.push({ name, label, size, topY, mesh: await meshOf(files[model.slice(1)], modelRotation, size) });
  }
  return models;
}
