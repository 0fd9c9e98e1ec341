// The JSON that Meta's Mixed Reality Utility Kit saves from Unity and from Unreal. Both engines are left-handed.
import * as z from 'zod';
import { multiplyRotations, transformPoint, type Pose, type Quaternion } from '../../../math/pose';
import { cosDeg, sinDeg } from '../../../math/trig';
import { scale, type Vec3 } from '../../../math/vector';
import { flipWinding } from '../../geometry';
import { GLOBAL_MESH_LABEL, normalizeLabel } from '../../labels';
import type { RoomPart } from '../../room';
import { mapPositions } from '../../transform';
import { checkIndices } from '../errors';
import type { Format } from '../format';
import { checkCount } from '../limits';
import { parseAs, polygonOf, vec2, vec3, type JsonObject } from './schema';
import { placeBox, rectangle, type Vec2 } from './shapes';

/** A vertex that is not a number loses its triangles, not the whole room. */
const coordinate = z.number().catch(NaN);

const anchorSchema = z.object({
  UUID: z.string().default('anchor'),
  SemanticClassifications: z.array(z.string()).default([]),
  Transform: z.object({ Translation: vec3, Rotation: vec3 }),
  PlaneBounds: z.object({ Min: vec2, Max: vec2 }).nullish(),
  PlaneBoundary2D: polygonOf(vec2).nullish(),
  VolumeBounds: z.object({ Min: vec3, Max: vec3 }).nullish(),
  GlobalMesh: z
    .object({ Positions: z.array(z.tuple([coordinate, coordinate, coordinate])), Indices: z.array(z.int()) })
    .nullish(),
});
type Anchor = z.infer<typeof anchorSchema>;

const fileSchema = z.object({
  CoordinateSystem: z.enum(['Unity', 'Unreal']),
  Rooms: z.array(z.object({ Anchors: z.array(anchorSchema) })),
});

/** An engine's conventions. Its axes are mirrored into ours for the world and for each anchor alike. */
interface Engine {
  mirror: (point: Vec3) => Vec3;
  /** Of everything but the mesh, which is in metres in both. */
  metresPerUnit: number;
  rotation: (degrees: Vec3) => Quaternion;
  planePoint: (point: Vec2) => Vec3;
  flipsWinding: boolean;
}

function about(axis: number, degrees: number): Quaternion {
  const rotation: Quaternion = [0, 0, 0, cosDeg(degrees / 2)];
  rotation[axis] = sinDeg(degrees / 2);
  return rotation;
}

const ENGINES: Record<'Unity' | 'Unreal', Engine> = {
  Unity: {
    mirror: ([x, y, depth]) => [x, y, -depth],
    metresPerUnit: 1,
    rotation: (degrees) => [1, 0, 2].map((axis) => about(axis, degrees[axis])).reduce(multiplyRotations),
    planePoint: ([u, v]) => [u, v, 0],
    flipsWinding: true,
  },
  Unreal: {
    mirror: ([forward, right, up]) => [right, up, -forward],
    metresPerUnit: 0.01,
    rotation: ([pitch, yaw, roll]) =>
      [about(2, yaw), about(1, -pitch), about(0, -roll)].reduce(multiplyRotations),
    planePoint: ([u, v]) => [0, u, v],
    flipsWinding: false,
  },
};

export const mruk: Format<JsonObject> = {
  matches: (json) => 'Rooms' in json && 'CoordinateSystem' in json,
  read(json) {
    const { CoordinateSystem: engine, Rooms: rooms } = parseAs(fileSchema, json);
    const parts = rooms.flatMap((room) => room.Anchors).flatMap((anchor) => partsOf(anchor, ENGINES[engine]));
    return { room: { parts }, format: `MRUK JSON (${engine})`, certainty: 'device' };
  },
};

function partsOf(anchor: Anchor, engine: Engine): RoomPart[] {
  const { UUID: id, VolumeBounds: volume, GlobalMesh: mesh } = anchor;
  const convert = (point: Vec3): Vec3 => scale(engine.mirror(point), engine.metresPerUnit);
  const [x, y, depth, w] = engine.rotation(anchor.Transform.Rotation);
  // Seen in a mirror, a turn goes the other way round its mirrored axis.
  const pose: Pose = {
    position: convert(anchor.Transform.Translation),
    rotation: [...engine.mirror([-x, -y, -depth]), w],
  };
  const labels = anchor.SemanticClassifications.map(normalizeLabel);
  const label = labels.includes('invisible wall') ? 'invisible wall' : labels[0];
  const polygon = outlineOf(anchor).map((point) => transformPoint(pose, convert(engine.planePoint(point))));

  const parts: RoomPart[] = [];
  if (mesh) {
    checkCount(mesh.Indices.length / 3, 'triangles');
    checkIndices(mesh.Indices, mesh.Positions.length, `mesh ${id}`);
    const local = new Float32Array(mesh.Positions.flat());
    const positions = mapPositions(local, (point) => transformPoint(pose, engine.mirror(point)));
    const indices = new Uint32Array(mesh.Indices);
    parts.push({
      type: 'mesh',
      id,
      label: GLOBAL_MESH_LABEL,
      positions,
      indices: engine.flipsWinding ? flipWinding(indices) : indices,
    });
  }
  if (volume) parts.push({ id, label, ...placeBox(convert(volume.Min), convert(volume.Max), pose) });
  if (polygon.length > 0) parts.push({ type: 'plane', id, label, polygon });
  return parts;
}

function outlineOf({ PlaneBoundary2D: boundary, PlaneBounds: bounds }: Anchor): Vec2[] {
  if (boundary && boundary.length >= 3) return boundary;
  return bounds ? rectangle(bounds.Min, bounds.Max) : [];
}
