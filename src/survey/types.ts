import type { Bounds, Vec3 } from '../math/vector';
import type { RoomMesh } from '../room/room';

/** What we understood of a room. Plain data: it can be sent to and from a worker. */
export interface Survey extends ScanMeasure {
  /** In the room's meshes as they were given, or in its planes and boxes if it has no mesh. */
  triangles: number;
  bounds: Bounds;
  /** Every level that a person walks on, lowest first. `floor` is one of them. */
  floors: Floor[];
  /** Largest first. */
  surfaces: Surface[];
  /** The repaired room, which play, proofs and replays collide with and the view draws. */
  collision: RoomMesh[];
  ground: Ground;
  /** Where a person can stand: their feet, one place in each 25 cm square. The roomiest place comes first. */
  people: Vec3[];
}

export interface ScanMeasure {
  area: Areas;
  /** The floor that the player stands on. */
  floor: Floor | null;
  /** `missing` has a short instruction to the player for each need that is not met. */
  scan: { complete: boolean; missing: string[] };
  /** From 0 to 1, which it reaches when the scan is complete. */
  progress: number;
}

/** In square metres. `horizontal` faces up, so it leaves out the ceiling. */
export interface Areas {
  total: number;
  horizontal: number;
  wall: number;
}

export interface Floor {
  y: number;
  /** What the scanner saw of it, in square metres. */
  area: number;
}

export const SURFACE_KINDS = ['floor', 'wall', 'ceiling', 'table', 'seat', 'shelf', 'other'] as const;

export type SurfaceKind = (typeof SURFACE_KINDS)[number];

/** A flat part of the room. */
export interface Surface {
  kind: SurfaceKind;
  /** Its centre of area, which an L-shaped surface may not cover. */
  center: Vec3;
  /** Faces free space. */
  normal: Vec3;
  area: number;
  /** Of its centre, above the floor of its storey. */
  height: number;
  /** The tightest rectangle round it. */
  rectangle: Rectangle;
}

/** On a level surface the first axis is the longer one. On any other it is level, and the second climbs. */
export interface Rectangle {
  center: Vec3;
  axes: [Vec3, Vec3];
  size: [number, number];
}

/**
 * Where the hero can stand or crawl. The room is cut into square columns, and a column has a spot for
 * each surface in it that holds the hero with room for its body. A spot is an index into the arrays.
 */
export interface Ground extends Grid {
  /** The spots of column `c` are `firstSpot[c]` up to `firstSpot[c + 1]`, lowest first. */
  firstSpot: Uint32Array;
  column: Uint32Array;
  y: Float32Array;
  /** Free height over the hero's whole footprint. Under `BODY.heightM` it must crawl. May be Infinity. */
  headroom: Float32Array;
  /** How far the hero can walk from here in any direction before a wall or an edge. */
  margin: Float32Array;
  /** Four for each spot: the spot one step towards -X, +X, -Z and +Z, or -1. */
  links: Int32Array;
  /** An index into `patches`. */
  patch: Int32Array;
  /** 1 on floor that the scanner did not see and the survey added. */
  isAdded: Uint8Array;
  patches: Patch[];
}

/** Square cells over the ground plane. Cell `i + j * width` is the i-th along X and the j-th along Z. */
export interface Grid {
  minX: number;
  minZ: number;
  cellSize: number;
  width: number;
  depth: number;
}

/** Ground that the hero can walk or crawl all over without a jump. */
export interface Patch {
  /** Its spot with the widest margin. */
  middle: Vec3;
  area: number;
  minY: number;
  maxY: number;
  kind: SurfaceKind;
}

/** Turned by `yaw` about its centre, as a piece is. */
export interface Box {
  center: Vec3;
  size: Vec3;
  yaw: number;
}
