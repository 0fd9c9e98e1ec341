import type { Head } from '../../math/pose';
import { hullFromAbove } from '../../room/polygon';
import type { SurfaceEvent } from '../../room/room';
import { bareSquare } from './bare-floor';
import type { Kept } from './kept';
import { areaOf, floorOutlineOf, KnownFloor } from './known-floor';

/** How far the real floor may lie from the device's own. A phone only guesses, from how high phones are held. */
const DOUBT_M = { worn: 0.25, handheld: 0.6 };
/** Before play, this much real floor takes the place of a bare one. */
const ENOUGH_M2 = 4;
/** Devices redraw an outline all the time, a little larger or smaller. */
const REDRAWN_M2 = 0.1;
const FLAT_M = 0.1;

/** Sees to it that the ground never goes from under the hero, whatever the device adds, merges or takes back. */
export class FloorKeeper {
  readonly known: KnownFloor;
  isHandheld = false;
  /** A course may stand on the floor, so from now on none of it can go. */
  isInPlay = false;
  /** The height of the device's own floor, in the room's coordinates. */
  deviceY = 0;
  private isBare = false;

  constructor(report: (event: SurfaceEvent) => void) {
    this.known = new KnownFloor(report);
  }

  layBare(head: Head, surfaces: Kept[]): void {
    if (this.isBare) return;
    this.isBare = true;
    this.known.lay(bareSquare(head, this.known.y ?? this.realY(surfaces) ?? this.deviceY));
  }

  /** Call when a surface has changed from `before` to `after`. Either may be missing. */
  follow(surfaces: Kept[], before: Kept | undefined, after: Kept | undefined): void {
    if (this.isInPlay) this.keepLost(surfaces, before, after);
    else this.yieldToReal(surfaces);
    const [y, realY] = [this.known.y, this.realY(surfaces)];
    // A floor that rose under the hero would leave it underneath.
    if (this.isBare && y !== undefined && realY !== null && (realY < y || !this.isInPlay))
      this.known.moveTo(realY);
  }

  yieldToReal(surfaces: Kept[]): void {
    const real = surfaces.reduce((sum, kept) => sum + areaOf(this.outlineOf(kept) ?? []), 0);
    if (this.isBare && real >= ENOUGH_M2) this.clear();
  }

  clear(): void {
    this.isBare = false;
    this.known.clear();
  }

  private keepLost(surfaces: Kept[], before: Kept | undefined, after: Kept | undefined): void {
    const meshes = surfaces.filter(({ part }) => part.type === 'mesh');
    // With its first mesh, a room stops standing on its planes.
    const isFirstMesh = meshes.length === 1 && meshes[0] === after && !before;
    if (isFirstMesh)
      for (const kept of surfaces) if (kept !== after) this.known.cover(this.outlineOf(kept) ?? []);
    const was = before && (before.part.type === 'mesh' || meshes.length === 0) && this.outlineOf(before);
    if (!was) return;
    const now = (after && this.outlineOf(after)) ?? [];
    const [kept, both] = [now, [...was, ...now]].map((points) =>
      areaOf(hullFromAbove(points.map(([x, , z]) => [x, 0, z]))),
    );
    if (both - kept > REDRAWN_M2) this.known.cover(was);
  }

  private outlineOf(kept: Kept): ReturnType<typeof floorOutlineOf> {
    return floorOutlineOf(kept, this.deviceY, DOUBT_M[this.isHandheld ? 'handheld' : 'worn']);
  }

  private realY(surfaces: Kept[]): number | null {
    const flat = surfaces.filter(
      (kept) => kept.extent.max[1] - kept.extent.min[1] < FLAT_M && this.outlineOf(kept),
    );
    return flat.length > 0 ? Math.min(...flat.map(({ extent }) => extent.center[1])) : null;
  }
}
