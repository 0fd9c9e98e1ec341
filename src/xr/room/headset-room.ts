import { keepingLast } from '../../math/keeping-last';
import { composePoses, IDENTITY_POSE, invertPose, rotate, transformPoint, type Pose } from '../../math/pose';
import type { RoomPart, SurfaceEvent } from '../../room/room';
import { gazeOf } from '../poses';
import type { Gaze, RoomSource } from '../room-source';
import type { Touch } from '../senses/touch';
import { Sweep } from '../sweep/sweep';
import { advanceCapture, CAPTURE_START, captureMessage } from './capture-flow';
import type { CaptureEvent, CaptureStage } from './capture-flow';
import type { Sighting } from './detected';
import { FloorKeeper } from './floor-keeper';
import type { Kept } from './kept';
import { Locator } from './locator';
import { RoomCopy } from './room-copy';
import type { WatchSettings } from './watch';

/** A longer gap between frames is time that the player spent elsewhere. */
const LONGEST_FRAME_S = 0.5;
const LOST_MESSAGE = 'Finding your room again. Look around slowly.';

const isMesh = ({ part }: Kept): boolean => part.type === 'mesh';

export interface RoomFrame {
  sighting: Sighting;
  /** In `local-floor` space. */
  head: Pose;
  nowMs: number;
  canDetect: boolean;
  canCapture: boolean;
  /** The browser has room data to give, and this page may not have it. */
  isRefused?: boolean;
  /** What a phone felt of the room, in `local-floor` space. */
  touches?: Touch[];
}

/** The room around a headset or a phone, in coordinates of its own that outlast recentring, naps and XR sessions. */
export class HeadsetRoom implements RoomSource {
  /** False while `pose` cannot be trusted. */
  located = true;
  /** Goes up whenever the whole room gives way to another, whose coordinates have nothing to do with it. */
  replacements = 0;
  private readonly locator = new Locator();
  private readonly copy = new RoomCopy((event, before, after) => this.follow(event, before, after));
  private readonly floor = new FloorKeeper((event) => this.report(event));
  private readonly sweep = new Sweep(this.floor.known, (event) => this.report(event));
  private readonly unreported = new Map<string, SurfaceEvent>();
  private readonly inverted = keepingLast(invertPose);
  private flow = CAPTURE_START;
  private watching = true;
  private isRefused = false;
  private head = IDENTITY_POSE;
  private lastMs: number | null = null;

  constructor(private readonly isHandheld = false) {
    this.floor.isHandheld = isHandheld;
  }

  /** From the room's coordinates to `local-floor`, as of this frame. */
  get pose(): Pose {
    return this.locator.pose;
  }

  get stage(): CaptureStage {
    return this.flow.stage;
  }

  /** What to tell the player, if anything. */
  get message(): string | null {
    const { isHandheld, isRefused } = this;
    return this.located ? captureMessage(this.flow, { isHandheld, isRefused }) : LOST_MESSAGE;
  }

  /** The best that the device has given so far. */
  get grade(): 'mesh' | 'planes' | 'floor' | null {
    if (this.hasMeshes) return 'mesh';
    if (this.copy.surfaces.length > 0 || this.sweep.hasFloor) return 'planes';
    return this.floor.known.part && 'floor';
  }

  /** The device has given something of the real room. */
  get hasRoom(): boolean {
    return this.copy.surfaces.length > 0 || this.sweep.hasFloor || this.sweep.parts.length > 0;
  }

  /** Whether new surfaces are still being read. */
  get busy(): boolean {
    return this.copy.busy;
  }

  /** A phone builds its own mesh, until play begins. */
  get isSweeping(): boolean {
    return this.isHandheld && this.watching && !this.floor.isInPlay && !this.hasDeviceMeshes;
  }

  get parts(): RoomPart[] {
    const floor = this.floor.known.part;
    return [...this.copy.surfaces.map(({ part }) => part), ...this.sweep.parts, ...(floor ? [floor] : [])];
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

  /** A scan begins, or begins again. Nothing stands on the floor meanwhile, so a bare one may give way. */
  beginScan(): void {
    if (this.floor.isInPlay && this.sweep.hasFloor) this.forget();
    this.floor.isInPlay = false;
    this.floor.yieldToReal(this.copy.surfaces);
    this.start();
  }

  /** From now on the floor only grows. A phone's own mesh stays as it is, which spares its battery. */
  beginPlay(): void {
    this.floor.isInPlay = true;
    if (this.sweep.parts.length > 0) this.stop();
  }

  /** Declines the offer to scan, gives up on a room that is lost, or adds a floor to a room that lacks one. */
  useBareFloor(): void {
    if (!this.located) this.startAfresh();
    if (!this.hasRoom) this.advance({ type: 'declined' });
    this.floor.deviceY = invertPose(this.pose).position[1];
    this.floor.layBare(this.headInRoom, this.copy.surfaces);
  }

  advance(event: CaptureEvent): void {
    // What the device reports after a new scan takes the place of all that it reported before.
    if (event.type === 'capture-ended' && this.flow.isAgain) this.startAfresh();
    this.flow = advanceCapture(this.flow, event);
  }

  /** `jump` takes the old `local-floor` coordinates to the new ones, as far as that is known. */
  originMoved(jump?: Pose): void {
    this.locator.originMoved(jump);
    this.copy.interrupt();
  }

  /** Call in every frame in which the head is tracked. */
  update(frame: RoomFrame): void {
    const { sighting, head, nowMs, canDetect, canCapture, isRefused = false } = frame;
    const seconds = Math.min(LONGEST_FRAME_S, (nowMs - (this.lastMs ?? nowMs)) / 1000);
    this.head = head;
    this.lastMs = nowMs;
    this.isRefused = isRefused;
    this.locate(sighting, nowMs);
    if (!this.located || !this.watching) return;

    const toRoom = this.inverted(this.pose);
    this.floor.deviceY = toRoom.position[1];
    this.copy.update({ sighting, toRoom, head, nowMs, isInPlay: this.floor.isInPlay });
    if (frame.touches && this.isSweeping) this.sweepOn(frame.touches, nowMs);
    const { hasRoom, isHandheld } = this;
    this.advance({
      type: 'frame',
      seconds: this.busy ? 0 : seconds,
      hasRoom,
      canDetect,
      canCapture,
      isHandheld,
    });
    if (this.stage === 'bare') this.useBareFloor();
  }

  private get headInRoom(): Gaze {
    return gazeOf(composePoses(invertPose(this.pose), this.head));
  }

  private get hasDeviceMeshes(): boolean {
    return this.copy.surfaces.some(isMesh);
  }

  private get hasMeshes(): boolean {
    return this.hasDeviceMeshes || this.sweep.parts.length > 0;
  }

  private locate(sighting: Sighting, nowMs: number): void {
    // A phone drops and merges planes all the time, and corrects its own origin, so that is all it is followed by.
    const whereabouts = this.isHandheld
      ? 'located'
      : this.locator.locate(this.copy.surfaces, sighting, nowMs);
    this.located = whereabouts !== 'lost';
    if (whereabouts === 'another-room') this.startAfresh();
    if (!this.located) this.copy.interrupt();
  }

  private sweepOn(touches: Touch[], nowMs: number): void {
    const toRoom = invertPose(this.pose);
    const inRoom = touches.map((touch) => ({
      ...touch,
      point: transformPoint(toRoom, touch.point),
      normal: rotate(touch.normal, toRoom.rotation),
    }));
    const planes = this.copy.surfaces.flatMap(({ part }) => (part.type === 'plane' ? [part] : []));
    this.sweep.update({
      touches: inRoom,
      planes,
      eye: this.headInRoom.position,
      guessedY: this.floor.deviceY,
      nowMs,
    });
    this.floor.known.suit(this.hasMeshes);
  }

  private forget(): void {
    this.floor.isInPlay = false;
    this.copy.clear();
    this.sweep.clear();
    this.floor.clear();
  }

  private startAfresh(): void {
    this.forget();
    this.located = true;
    this.replacements++;
  }

  private follow(event: SurfaceEvent, before?: Kept, after?: Kept): void {
    this.report(event);
    this.floor.known.suit(this.hasMeshes);
    // A sweep takes in the planes itself, and keeps all the floor that it has found.
    if (!this.sweep.hasFloor) this.floor.follow(this.copy.surfaces, before, after);
  }

  /** Only the last state of each part waits to be polled. */
  private report(event: SurfaceEvent): void {
    const id = event.type === 'removed' ? event.id : event.part.id;
    const neverPolled = this.unreported.get(id)?.type === 'added';
    if (event.type !== 'removed') this.unreported.set(id, neverPolled ? { ...event, type: 'added' } : event);
    else if (neverPolled) this.unreported.delete(id);
    else this.unreported.set(id, event);
  }
}
