import type { Pose } from '../math/pose';
import type { Vec3 } from '../math/vector';
import type { Skin } from './skin';

interface Part {
  /** Unique within a room. */
  id: string;
  /** The device's word for it in lower case ("table", "wall", "global mesh"). A hint at most. */
  label?: string;
}

/** Triangles. (b - a) × (c - a) faces free space. */
export interface RoomMesh extends Part {
  type: 'mesh';
  positions: Float32Array;
  indices: Uint32Array;
}

/** A flat polygon, maybe concave. Devices wind it either way, so it says nothing about facing. */
export interface RoomPlane extends Part {
  type: 'plane';
  polygon: Vec3[];
}

/** A device's box around a piece of furniture, solid to the floor. */
export interface RoomBox extends Part {
  type: 'box';
  /** Of its centre. */
  pose: Pose;
  size: Vec3;
}

export type RoomPart = RoomMesh | RoomPlane | RoomBox;

/** Scanned geometry in the room's own coordinates. Plain data, never changed in place. */
export interface Room {
  parts: RoomPart[];
  /** Only if its file had colours. Surface events do not carry it. */
  skin?: Skin;
}

/** What a headset and a saved room both report. */
export type SurfaceEvent = { type: 'added' | 'updated'; part: RoomPart } | { type: 'removed'; id: string };

export const meshesOf = (room: Room): RoomMesh[] => room.parts.filter((part) => part.type === 'mesh');
export const planesOf = (room: Room): RoomPlane[] => room.parts.filter((part) => part.type === 'plane');
export const boxesOf = (room: Room): RoomBox[] => room.parts.filter((part) => part.type === 'box');
