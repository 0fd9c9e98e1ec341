import { transformPoint, type Pose } from '../../math/pose';
import { distance, lerp, type Bounds, type Vec3 } from '../../math/vector';
import { vertexAt } from '../../room/geometry';
import { inSlices, type Work } from '../work';

/** A mesh or a plane as WebXR reports it. It has no lasting id: only the object itself, for a while. */
export type Detected = XRMesh | XRPlane;

export interface DetectedSet extends Iterable<Detected> {
  has(detected: Detected): boolean;
}

/** What the headset reports in one frame. It must not be kept beyond that frame. */
export interface Sighting {
  detected: DetectedSet;
  /** In `local-floor` space. */
  poseOf(detected: Detected): Pose | null;
}

/** A detected thing's geometry in its own space, safe to keep after the frame. */
export interface Shape {
  points: Float32Array;
  /** Null for a plane. */
  indices: Uint32Array | null;
  label: string | undefined;
}

const SAMPLED_POINTS = 96;
const NO_INDICES = new Uint32Array(0);

export const isMesh = (detected: Detected): detected is XRMesh => 'meshSpace' in detected;

export function shapeOf(detected: Detected): Shape {
  const label = detected.semanticLabel?.trim().toLowerCase().replaceAll('_', ' ') || undefined;
  if (isMesh(detected)) return { points: detected.vertices, indices: detected.indices, label };
  const { polygon } = detected;
  const points = new Float32Array(3 * polygon.length);
  for (let at = 0; at < polygon.length; at++) {
    points[3 * at] = polygon[at].x;
    points[3 * at + 1] = polygon[at].y;
    points[3 * at + 2] = polygon[at].z;
  }
  return { points, indices: null, label };
}

function samplePoints({ points }: Shape): Vec3[] {
  const stride = 3 * Math.ceil(points.length / 3 / SAMPLED_POINTS);
  const samples: Vec3[] = [];
  for (let at = 0; at + 2 < points.length; at += stride) samples.push(vertexAt(points, at / 3));
  return samples.filter(([x, y, z]) => Number.isFinite(x + y + z));
}

const mix = (hash: number, word: number): number => Math.imul(hash ^ (hash >>> 15) ^ word, 0x2c1b3c6d) + 1;
const wordsOf = (points: Float32Array): Uint32Array =>
  new Uint32Array(points.buffer, points.byteOffset, points.length);

/** The same for the same geometry, wherever it is. It reads only a sample, so it is cheap enough for any frame. */
export function likenessOf({ points, indices }: Shape): string {
  const words = wordsOf(points);
  const stride = 3 * Math.floor(words.length / 3 / SAMPLED_POINTS) + 1;
  let hash = 0;
  for (let at = 0; at < words.length; at += stride) hash = mix(hash, words[at]);
  return `${words.length} ${indices?.length} ${hash}`;
}

/** Differs after any change. `lastChangedTime` cannot be trusted for that: it also moves when nothing has. */
export function* contentOf({ points, indices, label }: Shape): Work<string> {
  let hash = 0;
  for (const words of [wordsOf(points), indices ?? NO_INDICES]) {
    yield* inSlices(words.length, (from, to) => {
      let mixed = hash;
      for (let at = from; at < to; at++) mixed = mix(mixed, words[at]);
      hash = mixed;
    });
  }
  return `${hash} ${label}`;
}

export function boundsAround(points: Vec3[]): Bounds {
  const along = (pick: (...values: number[]) => number): Vec3 =>
    [0, 1, 2].map((axis) => pick(...points.map((point) => point[axis]))) as Vec3;
  return { min: along(Math.min), max: along(Math.max) };
}

/** Roughly where a shape lies in the room. */
export interface Extent extends Bounds {
  center: Vec3;
  radius: number;
}

export function extentOf(shape: Shape, inRoom: Pose): Extent {
  const samples = samplePoints(shape).map((point) => transformPoint(inRoom, point));
  const { min, max } = boundsAround(samples.length > 0 ? samples : [inRoom.position]);
  return { min, max, center: lerp(min, max, 0.5), radius: distance(min, max) / 2 };
}
