import { distance } from '../math/vector';
import type { Room, SurfaceEvent } from '../room/room';
import type { Gaze, RoomSource } from './room-source';
import { viewCone } from './sight';
import { cutRoom, type Patch } from './simulated/patches';
import { Voxels } from './simulated/voxels';
import { spend, type Work } from './work';

const SENSOR = { halfAngle: 52, rangeM: 4.5 };
const LOOK_INTERVAL_MS = 80;
/** The nearest come first, so the scan spreads outwards as a real one does. */
const PATCHES_PER_S = 110;
const LONGEST_GAP_MS = 500;
/** For cutting the room up, in the units of `Work`. */
const FRAME_BUDGET = 150_000;

/** Reveals a saved room in chunks, as far as a head that walks and looks around could have seen it. */
export class SimulatedScan implements RoomSource {
  private readonly voxels = new Voxels();
  private readonly unseen = new Set<Patch>();
  private cutting: Work | null;
  private lookedAtMs = -Infinity;

  constructor(room: Room) {
    this.cutting = cutRoom(room, this.voxels, this.unseen);
  }

  poll(head: Gaze, nowMs: number): SurfaceEvent[] {
    if (this.cutting && !spend(this.cutting, FRAME_BUDGET)) return [];
    this.cutting = null;
    return this.look(head, nowMs).map((patch) => {
      this.unseen.delete(patch);
      return { type: 'added', part: patch.toPart() };
    });
  }

  private look(head: Gaze, nowMs: number): Patch[] {
    const gapMs = Math.min(LONGEST_GAP_MS, nowMs - this.lookedAtMs);
    if (gapMs < LOOK_INTERVAL_MS) return [];
    this.lookedAtMs = nowMs;
    const isInView = viewCone(head, SENSOR);
    const seen = [...this.unseen].flatMap((patch) => {
      const probe = [...patch.probes.values()].find(
        (point) => isInView(point) && this.voxels.canSee(head.position, point),
      );
      return probe ? [{ patch, away: distance(head.position, probe) }] : [];
    });
    seen.sort((a, b) => a.away - b.away);
    return seen.slice(0, (PATCHES_PER_S * gapMs) / 1000).map(({ patch }) => patch);
  }
}
