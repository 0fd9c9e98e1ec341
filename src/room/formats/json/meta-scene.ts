// Quest captures and MRUK's scene_META files: one layout, whose keys end in "_META" or in "META".
import * as z from 'zod';
import { composePoses, IDENTITY_POSE, type Pose } from '../../../math/pose';
import { dropUnusedVertices, triangleCount, type Triangles } from '../../geometry';
import { GLOBAL_MESH_LABEL, normalizeLabel } from '../../labels';
import type { RoomMesh, RoomPart } from '../../room';
import { transformPositions } from '../../transform';
import { checkIndices, damaged } from '../errors';
import type { Format } from '../format';
import { checkCount } from '../limits';
import { outlinesOf } from './outlines';
import { decodeBase64, isJsonObject, parseAs, type JsonObject } from './schema';
import { placeBox, placeOutline, rectangle, unitRotation, type Vec2 } from './shapes';

const number = z.number();
const xy = z.object({ x: number, y: number });
const xyz = xy.extend({ z: number });
const extent = z.object({ width: number, height: number });
const face = z.object({
  uuid: z.string().optional(),
  semanticLabel: z.string().nullish(),
  indices: z.string(),
});

const entitySchema = z.object({
  uuid: z.string().default('entity'),
  semanticLabel: z.string().nullish(),
  locatable: z.object({ position: xyz, orientation: xyz.extend({ w: number }) }).nullish(),
  bounded2D: z.object({ offset: xy, extent }).nullish(),
  boundary2D: z.object({ vertices: z.string() }).nullish(),
  bounded3D: z.object({ offset: xyz, extent: extent.extend({ depth: number }) }).nullish(),
  triangleMesh: z.object({ vertices: z.string(), indices: z.string() }).nullish(),
  roomMesh: z.object({ vertices: z.string(), faces: z.array(face) }).nullish(),
});
type Entity = z.infer<typeof entitySchema>;

const withoutSuffixes = (entity: unknown): unknown =>
  isJsonObject(entity)
    ? Object.fromEntries(Object.entries(entity).map(([key, value]) => [key.replace(/_?META$/, ''), value]))
    : entity;

const sceneSchema = z.object({ spatialEntities: z.array(z.preprocess(withoutSuffixes, entitySchema)) });

/** A capture's outlines lie in local XZ, as WebXR's planes do. MRUK's lie in XY. */
const XY_TO_XZ: Pose = { position: [0, 0, 0], rotation: [Math.SQRT1_2, 0, 0, Math.SQRT1_2] };

export const metaScene: Format<JsonObject> = {
  matches: (json) => 'spatialEntities' in json,
  read(json) {
    const entities = parseAs(sceneSchema, json).spatialEntities;
    const isMruk = json.type === 'scene_META';
    const parts = entities.flatMap((entity) => partsOf(entity, isMruk ? IDENTITY_POSE : XY_TO_XZ));
    const format = isMruk ? 'MRUK JSON (scene_META)' : 'Quest capture';
    return { room: { parts }, format, certainty: 'device' };
  },
};

function partsOf(entity: Entity, outlinePose: Pose): RoomPart[] {
  if (!entity.locatable) return [];
  const { position: p, orientation: q } = entity.locatable;
  const pose: Pose = { position: [p.x, p.y, p.z], rotation: unitRotation([q.x, q.y, q.z, q.w]) };
  const { uuid: id, triangleMesh, bounded3D } = entity;
  const label = normalizeLabel(entity.semanticLabel);
  const outline = outlineOf(entity);
  const parts = shellOf(entity, pose);
  if (triangleMesh) {
    // Only the room mesh has triangles here, and some captures call it UNRECOGNIZED.
    const mesh = decodeMesh(decodePositions(triangleMesh.vertices, pose, id), triangleMesh.indices, id);
    parts.push({ type: 'mesh', id, label: GLOBAL_MESH_LABEL, ...mesh } satisfies RoomMesh);
  }
  if (bounded3D) {
    const { offset: o, extent: e } = bounded3D;
    parts.push({
      id,
      label,
      ...placeBox([o.x, o.y, o.z], [o.x + e.width, o.y + e.height, o.z + e.depth], pose),
    });
  }
  if (outline)
    parts.push({ type: 'plane', id, label, polygon: placeOutline(outline, composePoses(pose, outlinePose)) });
  return parts;
}

function outlineOf({ uuid, boundary2D, bounded2D }: Entity): Vec2[] | undefined {
  const flat = new Float32Array(decodeWords(boundary2D?.vertices ?? '', 2, `the boundary of ${uuid}`));
  checkCount(flat.length / 2, 'corners in one polygon');
  if (flat.length >= 6)
    return Array.from({ length: flat.length / 2 }, (_, at) => [flat[2 * at], flat[2 * at + 1]]);
  if (!bounded2D) return undefined;
  const { offset, extent: size } = bounded2D;
  return rectangle([offset.x, offset.y], [offset.x + size.width, offset.y + size.height]);
}

/** Newer files have no entities for floor, walls and ceiling, only labelled faces of one coarse mesh. */
function shellOf({ uuid, roomMesh }: Entity, pose: Pose): RoomPart[] {
  if (!roomMesh) return [];
  checkCount(roomMesh.faces.length, 'planes and boxes');
  const positions = decodePositions(roomMesh.vertices, pose, uuid);
  return roomMesh.faces.flatMap(({ uuid: id = uuid, semanticLabel, indices }) => {
    const mesh = dropUnusedVertices(decodeMesh(positions, indices, id));
    checkCount(triangleCount([mesh]), 'corners in one polygon');
    return outlinesOf(mesh).map((polygon) => ({
      type: 'plane',
      id,
      label: normalizeLabel(semanticLabel),
      polygon,
    }));
  });
}

function decodePositions(base64: string, pose: Pose, id: string): Float32Array {
  return transformPositions(new Float32Array(decodeWords(base64, 3, `the vertex list of ${id}`)), pose);
}

function decodeMesh(positions: Float32Array, base64: string, id: string): Triangles {
  const indices = new Uint32Array(decodeWords(base64, 3, `the index list of ${id}`));
  checkIndices(indices, positions.length / 3, `mesh ${id}`);
  return { positions, indices };
}

function decodeWords(base64: string, wordsPerItem: number, where: string): ArrayBuffer {
  const { buffer } = decodeBase64(base64, where);
  if (buffer.byteLength % (4 * wordsPerItem) !== 0) throw damaged(`${where} stops in the middle of an item`);
  return buffer;
}
