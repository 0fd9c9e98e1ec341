import { subtract, type Vec3 } from '../math/vector';
import { BodyReader } from './body-reader';
import { firstHit, type Capsule, type Hit } from './cast';
import type { Havok } from './bindings';
import { PieceBox, type Box } from './piece-box';
import { RoomCaster, type OpenAir } from './room/caster';
import { ChunkStore } from './room/chunk-store';
import { RoomColliders } from './room/colliders';
import { Space } from './space';

const STILL: Vec3 = [0, 0, 0];
/** Wide enough not to slip through a crack between two meshes. It starts just above the point asked about. */
const GROUND_PROBE: Capsule = { radius: 0.03, low: 0.05, high: 0.05 };
const DEEPEST_GROUND_M = 30;

/** All that is solid: the room's colliders and the pieces. It holds no game state. */
export class World {
  readonly space: Space;
  readonly room: RoomColliders;
  readonly bodies: BodyReader;
  private readonly caster: RoomCaster;
  private sphere: Capsule = { radius: NaN, low: 0, high: 0 };
  private boxes: (PieceBox | null)[] = [];
  private solidBoxes: PieceBox[] = [];
  /** Those of `solidBoxes` that are enabled, or null if that has changed since a cast last asked. */
  private enabledBoxes: PieceBox[] | null = null;
  private holes: (Box | null)[] = [];
  private openHoles: Box[] = [];

  constructor(havok: Havok) {
    this.space = new Space(havok);
    this.bodies = new BodyReader(havok);
    const store = new ChunkStore(this.space);
    this.room = new RoomColliders(store);
    this.caster = new RoomCaster(this.space, store);
  }

  /** The solid pieces as they stand now. */
  get pieces(): readonly PieceBox[] {
    return this.solidBoxes;
  }

  /** One entry for each piece of the course, null where it is not solid. All start enabled. */
  setPieces(boxes: readonly (Box | null)[]): void {
    this.boxes = boxes.map((box, index) => box && new PieceBox(index, box));
    this.solidBoxes = this.boxes.filter((box) => box !== null);
    this.enabledBoxes = null;
  }

  /** One entry for each piece: the box in which it makes the room hollow, or null. All start open. */
  setHoles(holes: (Box | null)[]): void {
    this.holes = holes;
    this.openHoles = holes.filter((hole) => hole !== null);
  }

  placePiece(index: number, center: Vec3, yaw: number): void {
    this.boxes[index]?.place(center, yaw);
  }

  enablePiece(index: number, isEnabled: boolean): void {
    const box = this.boxes[index];
    if (box) box.isEnabled = isEnabled;
    this.enabledBoxes = null;
    const hole = this.holes[index];
    if (hole)
      this.openHoles = [...this.openHoles.filter((open) => open !== hole), ...(isEnabled ? [hole] : [])];
  }

  /** Where a piece is, or null if it is not solid now. */
  pieceBox(index: number): Box | null {
    const box = this.boxes[index];
    return box?.isEnabled ? box : null;
  }

  /** The first thing that a capsule touches as it moves. What it already touches and is leaving does not count. */
  cast(capsule: Capsule, from: Vec3, move: Vec3, ignoredPiece: number | null = null): Hit | null {
    let hit = this.caster.cast(capsule, from, move, this.openHoles);
    const boxes = this.boxesInPlay;
    for (let at = 0; at < boxes.length; at++) {
      const box = boxes[at];
      if (box.index === ignoredPiece || !box.isNear(capsule, from, move)) continue;
      hit = firstHit(hit, box.cast(capsule, from, move));
    }
    return hit;
  }

  /**
   * Runs work that casts a great deal. Havok is not asked about a move that `isOpenAir` vouches for, nor twice about the
   * same one. The answers are those that it would have given.
   */
  searching<Result>(isOpenAir: OpenAir, search: () => Result): Result {
    return this.caster.searching(isOpenAir, search);
  }

  /** For a camera or a shot. Each different radius keeps a shape until the world is disposed of. */
  castSphere(from: Vec3, to: Vec3, radius: number): Hit | null {
    if (radius !== this.sphere.radius) this.sphere = { radius, low: 0, high: 0 };
    return this.cast(this.sphere, from, subtract(to, from));
  }

  /** The piece that reaches deepest into a capsule. */
  overlappingPiece(capsule: Capsule, at: Vec3): Hit | null {
    let hit: Hit | null = null;
    const boxes = this.boxesInPlay;
    for (let each = 0; each < boxes.length; each++) {
      const box = boxes[each];
      if (box.isNear(capsule, at, STILL)) hit = firstHit(hit, box.cast(capsule, at, null));
    }
    return hit;
  }

  /** False past the open edge of a scan, where a fall would never end. One cast. */
  hasGroundBelow(point: Vec3): boolean {
    return this.cast(GROUND_PROBE, point, [0, -DEEPEST_GROUND_M, 0]) !== null;
  }

  dispose(): void {
    this.room.dispose();
    this.caster.dispose();
    this.bodies.dispose();
    this.space.dispose();
  }

  private get boxesInPlay(): PieceBox[] {
    return (this.enabledBoxes ??= this.solidBoxes.filter(({ isEnabled }) => isEnabled));
  }
}
