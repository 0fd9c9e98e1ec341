import { length, subtract, type Vec3 } from '../../math/vector';
import { coversFromAbove, hullFromAbove, meshOfPolygons, polygonNormal } from '../../room/polygon';
import type { RoomPart, SurfaceEvent } from '../../room/room';
import type { Kept } from './kept';

export const KNOWN_FLOOR_ID = 'bare-floor';
/** Each change costs a new survey, so the outline waits until it has this much more to add. */
const WORTH_ADDING_M2 = 0.05;
const SAME_HEIGHT_M = 0.02;
const FLAT_M = 0.15;

export const areaOf = (polygon: readonly Vec3[]): number => length(polygonNormal(polygon)) / 2;

/** The outline of a surface that reaches down to about `floorY`, as far as it can be stood on. */
export function floorOutlineOf({ part, extent }: Kept, floorY: number, withinM: number): Vec3[] | null {
  const { min, max } = extent;
  if (part.type === 'box' || Math.abs(min[1] - floorY) > withinM) return null;
  if (part.type === 'plane') return subtract(max, min)[1] < FLAT_M ? part.polygon : null;
  return [min, [min[0], min[1], max[2]], [max[0], min[1], max[2]], [max[0], min[1], min[2]]];
}

/**
 * Floor that no surface of the device's stands for: a bare floor, what a phone has swept over, and what
 * was reported once and then taken back. It is one convex outline at one height, and it only grows.
 */
export class KnownFloor {
  part: RoomPart | null = null;
  private outline: Vec3[] = [];
  /** A room that has meshes ignores its planes, so there the floor has to be a mesh too. */
  private isMesh = false;

  constructor(private readonly report: (event: SurfaceEvent) => void) {}

  get y(): number | undefined {
    return this.outline.at(0)?.[1];
  }

  /** The first points set its height. */
  cover(points: Vec3[]): void {
    const { outline } = this;
    const y = this.y ?? points[0]?.[1];
    const outside = points.filter((point) => !coversFromAbove(outline, point));
    if (outside.length === 0) return;
    const grown = hullFromAbove([...outline, ...outside.map(([x, , z]): Vec3 => [x, y, z])]);
    if (grown.length >= 3 && areaOf(grown) - areaOf(outline) >= WORTH_ADDING_M2) this.show(grown);
  }

  /** As `cover`, but a first outline keeps the order of its corners. */
  lay(corners: Vec3[]): void {
    if (this.part) this.cover(corners);
    else this.show(corners);
  }

  moveTo(y: number): void {
    if (Math.abs(y - (this.y ?? y)) >= SAME_HEIGHT_M) this.show(this.outline.map(([x, , z]) => [x, y, z]));
  }

  suit(hasMeshes: boolean): void {
    if (hasMeshes === this.isMesh) return;
    this.isMesh = hasMeshes;
    if (this.part) this.show(this.outline);
  }

  clear(): void {
    if (this.part) this.report({ type: 'removed', id: KNOWN_FLOOR_ID });
    [this.part, this.outline] = [null, []];
  }

  private show(polygon: Vec3[]): void {
    const type = this.part ? 'updated' : 'added';
    const named = { id: KNOWN_FLOOR_ID, label: 'floor' };
    this.outline = polygon;
    const facingUp = polygonNormal(polygon)[1] > 0 ? polygon : [...polygon].reverse();
    this.part = this.isMesh
      ? { ...named, type: 'mesh', ...meshOfPolygons([facingUp]) }
      : { ...named, type: 'plane', polygon };
    this.report({ type, part: this.part });
  }
}
