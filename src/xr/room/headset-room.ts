import { composePoses, IDENTITY_POSE, invertPose, type Pose } from '../../math/pose';
import type { RoomPart, SurfaceEvent } from '../../room/room';
import { gazeOf } from '../poses';
import type { RoomSource } from '../room-source';
import { BARE_FLOOR_ID, bareFloor, mayBeFloor } from './bare-floor';
import {
  advanceCapture,
  CAPTURE_START,
  STAGE_MESSAGES,
  type CaptureEvent,
  type CaptureStage,
} from './capture-flow';
import type { Sighting } from './detected';
import { Locator } from './locator';
import { RoomCopy } from './room-copy';
import type { WatchSettings } from './watch';

/** A longer gap between frames is time that the player spent elsewhere. */
const LONGEST_FRAME_S = 0.5;
const LOST_MESSAGE = 'Finding your room again. Look around slowly.';

export interface RoomFrame {
  sighting: Sighting;
  /** In `local-floor` space. */
  head: Pose;
  nowMs: number;
  canDetect: boolean;
  canCapture: boolean;
}

/** The room around a headset, in coordinates of its own that outlast recentring, naps and XR sessions. */
export class HeadsetRoom implements RoomSource {
  /** False while `pose` cannot be trusted. */
  located = true;
  /** Goes up whenever the whole room gives way to another, whose coordinates have nothing to do with it. */
  replacements = 0;
  private readonly locator = new Locator();
  private readonly copy = new RoomCopy((event) => this.report(event));
  private readonly unreported = new Map<string, SurfaceEvent>();
  private flow = CAPTURE_START;
  private floor: RoomPart | null = null;
  private watching = true;
  private head = IDENTITY_POSE;
  private lastMs: number | null = null;

  /** From the room's coordinates to `local-floor`, as of this frame. */
  get pose(): Pose {
    return this.locator.pose;
  }

  get stage(): CaptureStage {
    return this.flow.stage;
  }

  /** What to tell the player, if anything. */
  get message(): string | null {
    return this.located ? STAGE_MESSAGES[this.stage] : LOST_MESSAGE;
  }

  /** The best that the headset has given so far. */
  get grade(): 'mesh' | 'planes' | 'floor' | null {
    const { surfaces } = this.copy;
    if (surfaces.length === 0) return this.floor && 'floor';
    return surfaces.some(({ part }) => part.type === 'mesh') ? 'mesh' : 'planes';
  }

  /** Whether new surfaces are still being read. */
  get busy(): boolean {
    return this.copy.busy;
  }

  get parts(): RoomPart[] {
    return [...this.copy.surfaces.map(({ part }) => part), ...(this.floor ? [this.floor] : [])];
  }

  poll(): SurfaceEvent[] {
    const events = [...this.unreported.values()];
    this.unreported.clear();
    return events;
  }

  watch(settings: Partial<WatchSettings>): void {
    this.copy.settings = { ...this.copy.settings, ...settings };
  }

  start(): void {
    this.watching = true;
  }

  /** Freezes the surfaces. The room's pose is still followed. */
  stop(): void {
    this.watching = false;
    this.copy.interrupt();
  }

  /** Declines the offer to scan, gives up on a room that is lost, or adds a floor to a room that lacks one. */
  useBareFloor(): void {
    if (!this.located) this.startAfresh();
    if (this.copy.surfaces.length === 0) this.advance({ type: 'declined' });
    if (this.floor) return;
    this.floor = bareFloor(
      this.head.position,
      invertPose(this.pose),
      this.grade === 'mesh' ? 'mesh' : 'plane',
    );
    this.report({ type: 'added', part: this.floor });
  }

  advance(event: CaptureEvent): void {
    this.flow = advanceCapture(this.flow, event);
  }

  /** `jump` takes the old `local-floor` coordinates to the new ones, as far as that is known. */
  originMoved(jump?: Pose): void {
    this.locator.originMoved(jump);
    this.copy.interrupt();
  }

  /** Call in every frame in which the head is tracked. */
  update({ sighting, head, nowMs, canDetect, canCapture }: RoomFrame): void {
    const seconds = Math.min(LONGEST_FRAME_S, (nowMs - (this.lastMs ?? nowMs)) / 1000);
    [this.head, this.lastMs] = [head, nowMs];
    const whereabouts = this.locator.locate(this.copy.surfaces, sighting, nowMs);
    this.located = whereabouts !== 'lost';
    if (whereabouts === 'another-room') this.startAfresh();
    if (!this.located) this.copy.interrupt();
    if (!this.located || !this.watching) return;

    const headInRoom = gazeOf(composePoses(invertPose(this.pose), head));
    this.copy.update({ sighting, roomPose: this.pose, head: headInRoom, nowMs });
    const hasRoom = this.copy.surfaces.length > 0;
    this.advance({ type: 'frame', seconds: this.busy ? 0 : seconds, hasRoom, canDetect, canCapture });
    if (this.stage === 'bare') this.useBareFloor();
  }

  private startAfresh(): void {
    this.copy.clear();
    this.removeBareFloor();
    this.located = true;
    this.replacements++;
  }

  private removeBareFloor(): void {
    if (this.floor) this.report({ type: 'removed', id: BARE_FLOOR_ID });
    this.floor = null;
  }

  /** Only the last state of each part waits to be polled. */
  private report(event: SurfaceEvent): void {
    const id = event.type === 'removed' ? event.id : event.part.id;
    const neverPolled = this.unreported.get(id)?.type === 'added';
    if (event.type !== 'removed') this.unreported.set(id, neverPolled ? { ...event, type: 'added' } : event);
    else if (neverPolled) this.unreported.delete(id);
    else this.unreported.set(id, event);
    if (this.floor && id !== BARE_FLOOR_ID && event.type !== 'removed') this.yieldToRealFloor(id);
  }

  private yieldToRealFloor(id: string): void {
    const floorY = invertPose(this.pose).position[1];
    if (this.copy.surfaces.some((kept) => kept.part.id === id && mayBeFloor(kept, floorY)))
      this.removeBareFloor();
  }
}
