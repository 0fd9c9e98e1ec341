import { multiplyRotations, type Quaternion } from '../../math/pose';
import { scale, type Vec3 } from '../../math/vector';
import type { Room, RoomPart } from '../room';
import { mapPositions } from '../transform';

export const METRES_PER_UNIT = { m: 1, cm: 0.01, mm: 0.001, in: 0.0254 } as const;
export type Unit = keyof typeof METRES_PER_UNIT;
export const UNITS = Object.keys(METRES_PER_UNIT) as Unit[];

/** By how much a room may be enlarged as it is read. */
export const SCALES = { least: 0.001, most: 1000 } as const;
export const isScale = (factor: number): boolean => factor >= SCALES.least && factor <= SCALES.most;

const HALF = Math.SQRT1_2;

/** The shortest turn that brings each axis upright. Points are turned by swapping, which loses no bits. */
const UPRIGHT = {
  y: { turn: ([x, y, z]) => [x, y, z], rotation: [0, 0, 0, 1] },
  z: { turn: ([x, y, z]) => [x, z, -y], rotation: [-HALF, 0, 0, HALF] },
  x: { turn: ([x, y, z]) => [-y, x, z], rotation: [0, 0, HALF, HALF] },
  '-y': { turn: ([x, y, z]) => [x, -y, -z], rotation: [1, 0, 0, 0] },
  '-z': { turn: ([x, y, z]) => [x, -z, y], rotation: [HALF, 0, 0, HALF] },
  '-x': { turn: ([x, y, z]) => [y, -x, z], rotation: [0, 0, -HALF, HALF] },
} satisfies Record<string, { turn: (point: Vec3) => Vec3; rotation: Quaternion }>;
export type UpAxis = keyof typeof UPRIGHT;
export const UP_AXES = Object.keys(UPRIGHT) as UpAxis[];

/** How a file's numbers are meant. */
export interface Convention {
  up: UpAxis;
  unit: Unit;
  /** Multiplies every length, after the unit. */
  scale?: number;
}

/** The room with Y up and in metres. */
export function toOurConvention(room: Room, { up, unit, scale: factor = 1 }: Convention): Room {
  const metres = METRES_PER_UNIT[unit] * factor;
  if (up === 'y' && metres === 1) return room;
  const { turn, rotation } = UPRIGHT[up];
  const convert = (point: Vec3): Vec3 => scale(turn(point), metres);
  const convertPart = (part: RoomPart): RoomPart => {
    if (part.type === 'mesh') return { ...part, positions: mapPositions(part.positions, convert) };
    if (part.type === 'plane') return { ...part, polygon: part.polygon.map(convert) };
    const pose = {
      position: convert(part.pose.position),
      rotation: multiplyRotations(rotation, part.pose.rotation),
    };
    return { ...part, pose, size: scale(part.size, metres) };
  };
  return { parts: room.parts.map(convertPart) };
}
