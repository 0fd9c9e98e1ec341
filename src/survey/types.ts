import type { Bounds, Vec3 } from '../math/vector';
import type { RoomMesh } from '../room/room';

/** What we understood of a room. Plain data: it can be sent to and from a worker. */
export interface Survey extends ScanMeasure {
  /** In the room's meshes as they were given, or in its planes and boxes if it has no mesh. */
  triangles: number;
  bounds: Bounds;
  /** Every level that a person walks on, lowest first. `floor` is one of them. */
  floors: Floor[];
  floorPlan: FloorPlan;
  /** Largest first. */
  surfaces: Surface[];
  /** The repaired room, which play, proofs and replays collide with and the view draws. */
  collision: RoomMesh[];
  ground: Ground;
  /** Where a person can stand: their feet, one place in each 25 cm square. The roomiest place comes first. */
  people: Vec3[];
  /** The furniture inside the walls, on every floor. The one with the largest top comes first. */
  things: Thing[];
  /** For each spot of `ground`: the index of the thing that it is on, or -1. Ask it through `thingAt`. */
  thingOfSpot: Int32Array;
  openings: Opening[];
  /** A sentence for each thing that looks wrong with it as a room. */
  doubts: string[];
  /** If its size is in doubt, what to multiply every length by to make it an ordinary room. */
  suggestedScale: number | null;
  /** Whether parts of the scan faced away from the room. In `collision` they have been turned. */
  isRewound: boolean;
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

/** Where each floor is. Ask it through `floorUnder` and `isInside`. */
export interface FloorPlan extends Grid {
  /** For each of `floors`: 1 in the cells where it is the floor of its storey, under furniture too. */
  isUnder: Uint8Array[];
  /** For each of `floors`: 1 in the cells that lie outside its walls. */
  isOutside: Uint8Array[];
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

export type ThingKind = 'table' | 'seat' | 'bed' | 'shelf' | 'other';

/** A piece of furniture that the hero can stand on. */
export interface Thing {
  kind: ThingKind;
  /** A couch, an armchair or a bed. */
  soft: boolean;
  /** The device's own word for it, such as "screen" or "plant", if it gave one. */
  label?: string;
  /** From its floor to its highest point. Its X is its longer side. */
  box: Box;
  floorY: number;
  /** The main one first, then the largest. Never empty. A couch has its seat, its arms and its back. */
  tops: Top[];
  /** Widest first. A side that stands against a wall is left out. */
  sides: Side[];
  /** Longest first. */
  edges: Edge[];
  under: Under | null;
  /** Narrowest first. The other thing has the same gap, the other way round. */
  gaps: Gap[];
}

export interface Top {
  /** Indexes into `ground.patches`, largest first. Clutter can cut one top into several, and things that touch can share one. */
  patches: number[];
  y: number;
  /** Of the ground on it. */
  area: number;
  /** A spot near its centre with a wide margin. */
  middle: Vec3;
  /** The rectangle round it, which a round or L-shaped top does not fill. */
  rectangle: Rectangle;
}

/** What lies between an edge and the ground below it. */
export interface Side {
  /** Under the middle of the side, at the height of the ground in front. Nothing of the side juts out past it. */
  foot: Vec3;
  /** Level, facing out. */
  normal: Vec3;
  widthM: number;
  /** From the foot up to the edge. */
  heightM: number;
  /** Solid down to the ground, as a cupboard is and a table is not. */
  closed: boolean;
  /** An index into the thing's `edges`. */
  edge: number;
}

/** A straight stretch of a top's rim, with a drop beyond it. Its ends are on the hero's ground. */
export interface Edge {
  from: Vec3;
  to: Vec3;
  /** Level. */
  outward: Vec3;
  dropM: number;
  /** An index into the thing's `tops`. */
  top: number;
}

/** Floor beneath a thing, which the hero can walk or crawl to. */
export interface Under {
  middle: Vec3;
  area: number;
  /** At the middle. */
  headroomM: number;
}

/** The shortest open way through the air from a top of one thing to a top of another. */
export interface Gap {
  /** An index into `things`. */
  to: number;
  from: Vec3;
  onto: Vec3;
  /** Along the ground. */
  widthM: number;
}

export interface Opening {
  kind: 'door' | 'window';
  center: Vec3;
  /** Level, into the room. */
  normal: Vec3;
  size: [width: number, height: number];
  /** Nothing solid fills it: it is an open doorway, or glass that the scanner saw through. */
  isHole: boolean;
}
