import { keepingLast } from '../../math/keeping-last';
import { composePoses, type Pose } from '../../math/pose';
import type { SurfaceEvent } from '../../room/room';
import { gazeOf } from '../poses';
import type { Gaze } from '../room-source';
import { viewCone } from '../sight';
import { spend, type Work } from '../work';
import { toPart } from './convert';
import {
  contentOf,
  extentOf,
  isMesh,
  likenessOf,
  shapeOf,
  type Detected,
  type DetectedSet,
  type Sighting,
} from './detected';
import { findReplaced, isSamePose, type Kept } from './kept';
import { DEFAULT_WATCH, touches, type WatchSettings } from './watch';

/** In numbers read or written: the share of a frame that reading new surfaces may take, and checking known ones. */
const FRAME_BUDGET = { reading: 60_000, checking: 15_000 };
/** What it costs, in the same unit, to read a pose and to sample a shape. */
const COST = { pose: 500, sampling: 4000 };
/** In play, known surfaces are checked no faster than this, so that a large home costs a frame no more than one room. */
const CHECKS = { perS: 25, mostSaved: 30 };
/** A surface that is no longer reported has really gone only if the player looks at its place for a while. */
const PLAIN_SIGHT = { halfAngle: 30, rangeM: 3, forMs: 2000 };

export interface Moment {
  sighting: Sighting;
  /** From `local-floor` space. */
  toRoom: Pose;
  /** In `local-floor` space. */
  head: Pose;
  nowMs: number;
  isInPlay: boolean;
}

/** Our own copy of what the headset reports, brought up to date a little in each frame. */
export class RoomCopy {
  settings: WatchSettings = DEFAULT_WATCH;
  /** The largest first. */
  surfaces: Kept[] = [];
  /** Whether surfaces that we have never read are waiting their turn. */
  busy = false;
  private sweep: Work | null = null;
  /** The sweep has found a surface that has changed. */
  private isReading = false;
  private sweptAtMs = -Infinity;
  private readonly checkedAtMs = new WeakMap<Detected, number>();
  private nextId = 1;
  /** How many known surfaces may be checked before the sweep has to wait. */
  private checksDue = 0;
  /** A surface has come or gone, so the sweep does not wait. */
  private hasNews = true;
  private newsAtMs = -Infinity;
  /** A sweep spans frames, and must always read the current one. */
  private now!: Moment;
  private pacedAtMs = -Infinity;
  private readonly gazeIn = keepingLast((toRoom: Pose, head: Pose) => gazeOf(composePoses(toRoom, head)));

  constructor(private readonly report: (event: SurfaceEvent, before?: Kept, after?: Kept) => void) {}

  update(moment: Moment): void {
    this.pace(moment);
    this.now = moment;
    if (!this.sweep && moment.nowMs - this.sweptAtMs >= this.settings.intervalMs) {
      [this.sweep, this.sweptAtMs] = [this.checkAll(), moment.nowMs];
    }
    const budget = FRAME_BUDGET[this.busy || this.isReading ? 'reading' : 'checking'];
    if (this.sweep && !this.mustWait && spend(this.sweep, budget)) this.sweep = null;
  }

  /** Drops the work in hand. The next update starts over. */
  interrupt(): void {
    [this.sweep, this.sweptAtMs, this.busy] = [null, -Infinity, false];
    for (const kept of this.surfaces) kept.missedSinceMs = null;
  }

  clear(): void {
    this.interrupt();
    for (const kept of this.surfaces) this.remove(kept);
  }

  private get head(): Gaze {
    return this.gazeIn(this.now.toRoom, this.now.head);
  }

  private get mustWait(): boolean {
    return this.checksDue < 0 && this.now.isInPlay && !this.hasNews && !this.isReading;
  }

  private pace({ sighting: { detected }, nowMs }: Moment): void {
    const earned = (CHECKS.perS * (nowMs - this.pacedAtMs)) / 1000;
    this.checksDue = Math.min(CHECKS.mostSaved, Math.max(-1, this.checksDue) + earned);
    this.pacedAtMs = nowMs;
    if (nowMs - this.newsAtMs < this.settings.intervalMs) return;
    this.newsAtMs = nowMs;
    this.hasNews = this.hasComeOrGone(detected);
  }

  private hasComeOrGone(detected: DetectedSet): boolean {
    return (
      [...detected].some((source) => !this.checkedAtMs.has(source)) ||
      this.surfaces.some((kept) => !kept.lostWithRoom && !detected.has(kept.source))
    );
  }

  /** New surfaces come first, then those that were checked longest ago. */
  private *checkAll(): Work {
    this.isReading = false;
    const bySource = new Map(this.surfaces.map((kept) => [kept.source, kept]));
    const age = (source: Detected): number => this.checkedAtMs.get(source) ?? -1;
    for (const source of [...this.now.sighting.detected].sort((a, b) => age(a) - age(b))) {
      this.busy = !this.checkedAtMs.has(source);
      this.checksDue--;
      yield this.mustWait ? Infinity : COST.pose;
      const seen = this.now.sighting.detected.has(source) && this.now.sighting.poseOf(source);
      if (seen) yield* this.check(source, composePoses(this.now.toRoom, seen), bySource.get(source));
      this.checkedAtMs.set(source, this.now.nowMs);
    }
    this.busy = false;
    this.removeMissed();
  }

  private *check(source: Detected, inRoom: Pose, known: Kept | undefined): Work {
    const { head } = this;
    const seen = { source, changedTime: source.lastChangedTime, lostWithRoom: false };
    const isInPlace = !!known && isSamePose(known.inRoom, inRoom);
    if (isInPlace && known.changedTime === seen.changedTime) return void Object.assign(known, seen);
    const shape = shapeOf(source);
    // Most often nothing has changed but the time, and then the shape need not be sampled.
    const isWatched = isInPlace && touches(this.settings.volume, head.position, known.extent);
    const watchedContent = isWatched ? yield* contentOf(shape) : undefined;
    if (isWatched && watchedContent === known.content) return void Object.assign(known, seen);
    const [extent, likeness] = [extentOf(shape, inRoom), likenessOf(shape)];
    yield COST.sampling;
    if (!touches(this.settings.volume, head.position, extent)) return;
    const content = watchedContent ?? (yield* contentOf(shape));
    const kept = known ?? findReplaced(this.unreported(), extent, !isMesh(source));
    if (kept?.content === content && isSamePose(kept.inRoom, inRoom)) return void Object.assign(kept, seen);

    this.isReading = true;
    const part = yield* toPart(kept?.part.id ?? `surface-${this.nextId++}`, shape, inRoom);
    if (!part) return known && this.remove(known);
    const pointCount = shape.points.length / 3;
    this.keep({ ...seen, part, inRoom, extent, pointCount, likeness, content, missedSinceMs: null }, kept);
  }

  /** A replacement keeps the old one's id, so there is never a moment with neither. */
  private keep(kept: Kept, replaced: Kept | undefined): void {
    this.surfaces = [...this.surfaces.filter((other) => other !== replaced), kept];
    this.surfaces.sort((a, b) => b.pointCount - a.pointCount);
    this.report({ type: replaced ? 'updated' : 'added', part: kept.part }, replaced, kept);
  }

  private remove(kept: Kept): void {
    this.surfaces = this.surfaces.filter((other) => other !== kept);
    this.report({ type: 'removed', id: kept.part.id }, kept);
  }

  private unreported(): Kept[] {
    return this.surfaces.filter((kept) => !this.now.sighting.detected.has(kept.source));
  }

  private removeMissed(): void {
    const { nowMs, sighting } = this.now;
    const isInSight = viewCone(this.head, PLAIN_SIGHT);
    for (const kept of this.surfaces) {
      const missed =
        !sighting.detected.has(kept.source) && !kept.lostWithRoom && isInSight(kept.extent.center);
      kept.missedSinceMs = missed ? (kept.missedSinceMs ?? nowMs) : null;
      if (nowMs - (kept.missedSinceMs ?? nowMs) >= PLAIN_SIGHT.forMs) this.remove(kept);
    }
  }
}
