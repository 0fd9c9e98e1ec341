import type { Camera } from '@babylonjs/core/Cameras/camera';
import type { Scene } from '@babylonjs/core/scene';
import type { Controls } from '../input/controls';
import { Controllers } from '../input/headset/controllers';
import { Hands } from '../input/headset/hands';
import { composePoses, invertPose, type Pose } from '../math/pose';
import { Anchors } from './anchors';
import { diagnose, type Diagnostics } from './diagnostics';
import { openDisplay, type Display } from './display';
import { FrameRate } from './frame-rate';
import { OriginWatch } from './origin';
import { gazeOf, readPose } from './poses';
import type { Gaze } from './room-source';
import { isMesh, type Detected } from './room/detected';
import { HeadsetRoom } from './room/headset-room';
import { InputTracking } from './tracking';

/** Why the game cannot be played in this frame. */
export type Interruption = 'system-menu' | 'hidden' | 'no-tracking' | 'room-not-located' | 'ended';

export interface HeadsetOptions {
  controls: Controls;
  /** The room of an earlier XR session, to go on playing in it. */
  room?: HeadsetRoom;
  /** Pause here: a hidden headset gives no frames in which to notice. All input has been released. */
  onInterrupt?(why: Interruption): void;
  /** The scene has its own camera back by now. */
  onEnd?(): void;
}

/** One XR session. Everything here is up to date by the time the engine's render loops run. */
export class Headset {
  readonly room: HeadsetRoom;
  readonly anchors: Anchors;
  readonly camera: Camera;
  /** In `local-floor` space. Null while the headset is not tracked. */
  headPose: Pose | null = null;
  interruption: Interruption | null = 'no-tracking';
  private readonly space: XRReferenceSpace;
  private readonly tracking: InputTracking;
  private readonly frameRate: FrameRate;
  private readonly origin: OriginWatch;
  private captureUsed = false;
  private reported = new Set<Detected>();

  static async open(session: XRSession, scene: Scene, options: HeadsetOptions): Promise<Headset> {
    return new Headset(session, await openDisplay(session, scene), options);
  }

  private constructor(
    private readonly session: XRSession,
    display: Display,
    private readonly options: HeadsetOptions,
  ) {
    [this.camera, this.space] = [display.camera, display.space];
    this.room = options.room ?? new HeadsetRoom();
    this.room.originMoved();
    this.anchors = new Anchors(session, this.space);
    this.tracking = new InputTracking(session, this.space);
    this.frameRate = new FrameRate(session);
    this.origin = new OriginWatch(this.space);
    const devices = [new Controllers(this.tracking), new Hands(this.tracking)];
    const removers = devices.map((device) => options.controls.addDevice(device));
    session.addEventListener('visibilitychange', () => this.setInterruption(this.findInterruption()));
    session.addEventListener('end', () => {
      for (const remove of removers) remove();
      this.headPose = null;
      this.setInterruption('ended');
      options.onEnd?.();
    });
    display.start((frame, nowMs) => this.update(frame, nowMs));
  }

  /** In `local-floor` space. */
  get head(): Gaze | null {
    return this.headPose && gazeOf(this.headPose);
  }

  get headInRoom(): Gaze | null {
    return this.headPose && gazeOf(composePoses(invertPose(this.room.pose), this.headPose));
  }

  /** Frames are being dropped, so the view should lower its effects. */
  get struggling(): boolean {
    return this.frameRate.struggling;
  }

  /** The system's own room scan can be opened once in an XR session. */
  get canCapture(): boolean {
    return !this.captureUsed && !!this.session.initiateRoomCapture && this.has('plane-detection');
  }

  /** It may fail or do nothing. Either way the room's `stage` says what came of it. */
  async captureRoom(): Promise<void> {
    if (!this.canCapture) return;
    this.captureUsed = true;
    this.room.advance({ type: 'capture-started' });
    await this.session.initiateRoomCapture?.().catch(() => undefined);
    this.room.advance({ type: 'capture-ended' });
  }

  async end(): Promise<void> {
    // It rejects only if the session is ending already.
    await this.session.end().catch(() => undefined);
  }

  diagnostics(): Diagnostics {
    return diagnose(this.session, this, this.reported, this.frameRate.measuredHz);
  }

  private has(feature: string): boolean {
    return this.session.enabledFeatures?.includes(feature) ?? true;
  }

  private update(frame: XRFrame, nowMs: number): void {
    this.headPose = readPose(frame.getViewerPose(this.space));
    if (this.headPose) this.readRoom(frame, this.headPose, nowMs);
    if (this.session.visibilityState === 'visible') {
      this.tracking.update(frame, this.head?.yaw ?? this.tracking.headYaw);
      this.frameRate.countFrame(nowMs);
    }
    this.setInterruption(this.findInterruption());
    if (!this.interruption) this.anchors.update(frame, this.room.pose);
  }

  private readRoom(frame: XRFrame, head: Pose, nowMs: number): void {
    const jump = this.origin.takeJump(head);
    if (jump) this.room.originMoved(jump);
    // Some browsers throw when a set is read without its feature.
    const meshes = this.has('mesh-detection') ? frame.detectedMeshes : undefined;
    const planes = this.has('plane-detection') ? frame.detectedPlanes : undefined;
    this.reported = new Set([...(meshes ?? []), ...(planes ?? [])]);
    const poseOf = (detected: Detected): Pose | null =>
      readPose(frame.getPose(isMesh(detected) ? detected.meshSpace : detected.planeSpace, this.space));
    const sighting = { detected: this.reported, poseOf };
    this.room.update({ sighting, head, nowMs, canDetect: !!(meshes ?? planes), canCapture: this.canCapture });
  }

  private findInterruption(): Interruption | null {
    const { visibilityState } = this.session;
    if (visibilityState !== 'visible') return visibilityState === 'hidden' ? 'hidden' : 'system-menu';
    if (!this.headPose) return 'no-tracking';
    return this.room.located ? null : 'room-not-located';
  }

  private setInterruption(why: Interruption | null): void {
    if (why === this.interruption || this.interruption === 'ended') return;
    this.interruption = why;
    if (!why) return;
    if (why === 'hidden') this.room.originMoved();
    this.options.controls.releaseAll();
    this.tracking.release();
    this.options.onInterrupt?.(why);
  }
}
