import { addScaled, cross, dot, normalize, scale, subtract, type Vec3 } from '../../math/vector';
import { coversFromAbove, polygonNormal } from '../../room/polygon';
import type { RoomMesh, RoomPlane, SurfaceEvent } from '../../room/room';
import type { KnownFloor } from '../room/known-floor';
import type { Touch } from '../senses/touch';
import { Field, type Block } from './field';
import { FloorFinder } from './floor-finder';
import { meshOfBlock } from './mesher';

const FIND_FLOOR_EVERY_MS = 300;
const REMESH_EVERY_MS = 700;
const BLOCKS_A_FRAME = 2;
const PLANE = { spacingM: 0.08, radiusM: 0.09, touchesAFrame: 200, mostStepsASide: 150 };

/** One frame of a sweep, in the room's coordinates. */
export interface SweepFrame {
  touches: Touch[];
  planes: RoomPlane[];
  eye: Vec3;
  /** Where the phone guesses the floor to be. */
  guessedY: number;
  nowMs: number;
}

function* touchesOver({ polygon }: RoomPlane, eye: Vec3): Generator<Touch> {
  const [corner] = polygon;
  const either = normalize(polygonNormal(polygon));
  const normal = scale(either, dot(either, subtract(eye, corner)) < 0 ? -1 : 1);
  const along = normalize(subtract(polygon[1], corner));
  const across = cross(normal, along);
  const flat = polygon.map((point): Vec3 => [
    dot(subtract(point, corner), along),
    0,
    dot(subtract(point, corner), across),
  ]);
  const steps = (axis: number): number[] => {
    const [low, high] = [Math.min, Math.max].map((pick) => pick(...flat.map((point) => point[axis])));
    const length = Math.min(PLANE.mostStepsASide, Math.ceil((high - low) / PLANE.spacingM));
    return Array.from({ length }, (_, step) => low + ((step + 0.5) * (high - low)) / length);
  };
  for (const u of steps(0)) {
    for (const v of steps(2)) {
      if (!coversFromAbove(flat, [u, 0, v])) continue;
      yield { point: addScaled(addScaled(corner, along, u), across, v), normal, radiusM: PLANE.radiusM };
    }
  }
}

/** Builds a room from what a phone feels of it as it is swept round: depth, hit tests and planes, in any mix. */
export class Sweep {
  parts: RoomMesh[] = [];
  hasFloor = false;
  private field = new Field();
  private finder = new FloorFinder();
  private meshedAtMs = new WeakMap<Block, number>();
  private foundAtMs = -Infinity;
  private readonly planesFelt = new WeakSet<RoomPlane>();
  private plane: Iterator<Touch> | null = null;

  constructor(
    private readonly floor: KnownFloor,
    private readonly report: (event: SurfaceEvent) => void,
  ) {}

  update({ touches, planes, eye, guessedY, nowMs }: SweepFrame): void {
    for (const touch of touches) this.feel(touch);
    this.feelPlanes(planes, eye);
    if (nowMs - this.foundAtMs >= FIND_FLOOR_EVERY_MS) this.findFloor(guessedY, nowMs);
    const age = (block: Block): number => nowMs - (this.meshedAtMs.get(block) ?? -REMESH_EVERY_MS);
    const due = [...this.field.blocks.values()].filter(
      (block) => block.isChanged && age(block) >= REMESH_EVERY_MS,
    );
    for (const block of due.sort((a, b) => age(b) - age(a)).slice(0, BLOCKS_A_FRAME))
      this.remesh(block, nowMs);
  }

  clear(): void {
    for (const { id } of this.parts) this.report({ type: 'removed', id });
    Object.assign(this, { parts: [], hasFloor: false, plane: null });
    [this.field, this.finder] = [new Field(), new FloorFinder()];
  }

  private feel(touch: Touch): void {
    this.field.add(touch);
    this.finder.add(touch);
  }

  /** A plane that changes is a new object, so it is felt again. */
  private feelPlanes(planes: RoomPlane[], eye: Vec3): void {
    const next = !this.plane && planes.find((plane) => !this.planesFelt.has(plane));
    if (next) {
      this.planesFelt.add(next);
      this.plane = touchesOver(next, eye);
    }
    for (let count = 0; this.plane && count < PLANE.touchesAFrame; count++) {
      const step = this.plane.next();
      if (step.done) this.plane = null;
      else this.feel(step.value);
    }
  }

  private findFloor(guessedY: number, nowMs: number): void {
    this.foundAtMs = nowMs;
    const found = this.finder.find(guessedY);
    if (!found) return;
    const before = this.floor.y;
    this.floor.moveTo(found.y);
    this.floor.cover(found.points.map(([x, , z]) => [x, found.y, z]));
    this.hasFloor = this.floor.part !== null;
    if (this.floor.y !== before) for (const block of this.field.blocks.values()) block.isChanged = true;
  }

  private remesh(block: Block, nowMs: number): void {
    block.isChanged = false;
    this.meshedAtMs.set(block, nowMs);
    const id = `swept ${block.place.join()}`;
    const part = meshOfBlock(this.field, block, this.hasFloor ? this.floor.y : undefined);
    const others = this.parts.filter((other) => other.id !== id);
    const isKnown = others.length < this.parts.length;
    this.parts = part ? [...others, { type: 'mesh', id, ...part }] : others;
    if (part) this.report({ type: isKnown ? 'updated' : 'added', part: this.parts[others.length] });
    else if (isKnown) this.report({ type: 'removed', id });
  }
}
