import type { Camera } from '@babylonjs/core/Cameras/camera';
import type { Scene } from '@babylonjs/core/scene';
import type { Controls } from '../input/controls';
import { Controllers } from '../input/headset/controllers';
import { Hands } from '../input/headset/hands';
import { ScreenTaps } from '../input/headset/screen-taps';
import { keepingLast } from '../math/keeping-last';
import { composePoses, invertPose, type Pose } from '../math/pose';
import { Anchors } from './anchors';
import { diagnose, type Diagnostics } from './diagnostics';
import { InputTracking } from './inputs/tracking';
import { findInterruption, Interruptions, type Condition, type Interruption } from './interruptions';
import { orNull, orNullLater } from './or-null';
import { gazeOf, readPose } from './poses';
import type { Gaze } from './room-source';
import type { Detected } from './room/detected';
import { HeadsetRoom } from './room/headset-room';
import { FrameSighting } from './room/sighting';
import { Senses } from './senses/senses';
import { Boundary } from './session/boundary';
import { Display } from './session/display';
import { FrameClock } from './session/frame-clock';
import { FrameRate } from './session/frame-rate';
import { OriginWatch } from './session/origin';
import { isHandheld, showOverlay } from './session/overlay';
import { mayHave, type Mode } from './session/request';
import { Visit } from './visit';

export interface HeadsetOptions {
  controls: Controls;
  mode?: Mode;
  /** The page's controls and menus, for a phone to show over its camera. */
  overlay?: HTMLElement;
  /** The room of an earlier XR session, to go on playing in it. A phone cannot find one again. */
  room?: HeadsetRoom;
  /** Pause here: a hidden headset gives no frames in which to notice. All input has been released. */
  onInterrupt?(why: Interruption): void;
  /** Something in a frame threw. The frames go on. */
  onError?(error: unknown): void;
  /** The scene has its own camera back by now. */
  onEnd?(): void;
}

/** One XR session, on a headset or a phone. Everything here is up to date by the time the engine's render loops run. */
export class Headset {
  readonly room: HeadsetRoom;
  /** Only where the real room is not shown. `room` then stays empty. */
  readonly visit: Visit | null;
  readonly anchors: Anchors;
  readonly senses: Senses;
  readonly boundary: Boundary;
  readonly clock = new FrameClock();
  readonly camera: Camera;
  readonly isHandheld: boolean;
  /** The page's own controls and menus are on show. */
  readonly hasOverlay: boolean;
  /** In `local-floor` space. While tracking is lost it is the device's guess, or null. */
  headPose: Pose | null = null;
  /** How often the player has recentred. */
  recentres = 0;
  private readonly space: XRReferenceSpace;
  private readonly tracking: InputTracking;
  private readonly frameRate: FrameRate;
  private readonly origin: OriginWatch;
  private readonly interruptions = new Interruptions((why) => this.interrupt(why));
  private readonly condition: Condition = {
    visibility: 'visible',
    isTracked: false,
    hasPicture: true,
    isLocated: true,
  };
  private readonly gazeOf = keepingLast(gazeOf);
  private readonly gazeIn = keepingLast((room: Pose, head: Pose) =>
    gazeOf(composePoses(invertPose(room), head)),
  );
  private hasHadFrame = false;
  private hasKnownPlace = false;
  private captureUsed = false;
  private reported: Iterable<Detected> = [];

  static async open(
    session: XRSession,
    scene: Scene,
    options: HeadsetOptions,
    ended: AbortSignal,
  ): Promise<Headset> {
    return new Headset(session, await Display.open(session, scene, ended), options, ended);
  }

  private constructor(
    private readonly session: XRSession,
    display: Display,
    private readonly options: HeadsetOptions,
    ended: AbortSignal,
  ) {
    const { camera, space } = display;
    [this.camera, this.space] = [camera, space];
    this.hasOverlay = showOverlay(session, options.overlay, ended);
    this.isHandheld = this.hasOverlay || isHandheld(session);
    this.visit = options.mode === 'vr' ? new Visit() : null;
    this.room = (!this.isHandheld && !this.visit && options.room) || new HeadsetRoom(this.isHandheld);
    this.room.originMoved();
    this.anchors = new Anchors(session, space);
    this.senses = new Senses(session, space, camera.getEngine(), ended);
    this.boundary = new Boundary(session, space);
    this.tracking = new InputTracking(session, space, this.isHandheld);
    this.frameRate = new FrameRate(session, this.isHandheld);
    this.origin = new OriginWatch(space);
    const removeDevices = this.addDevices(options.controls);
    session.addEventListener('visibilitychange', () => this.checkCondition());
    session.addEventListener('end', () => {
      removeDevices();
      this.headPose = null;
      this.interruptions.set('ended');
      options.onEnd?.();
    });
    display.start({
      onFrame: (frame, timeMs, layer) => this.update(frame, frame.predictedDisplayTime || timeMs, layer),
      onError: (error) => (options.onError ?? reportError)(error),
    });
  }

  /** In `local-floor` space. */
  get head(): Required<Gaze> | null {
    return this.headPose && this.gazeOf(this.headPose);
  }

  get headInRoom(): Gaze | null {
    return this.headPose && this.gazeIn(this.room.pose, this.headPose);
  }

  get interruption(): Interruption | null {
    return this.interruptions.now;
  }

  /** Tracking has been lost for long enough to tell the player. */
  get isLost(): boolean {
    return this.interruption === 'no-tracking' && this.interruptions.isTold;
  }

  /** Frames are being dropped, so the view should lower its effects. */
  get struggling(): boolean {
    return this.frameRate.struggling;
  }

  /** The device stores its scan, and has a way to make a new one. */
  get hasCapture(): boolean {
    return !this.visit && !!this.session.initiateRoomCapture && mayHave(this.session, 'plane-detection');
  }

  /** The system's own room scan can be opened once in an XR session. */
  get canCapture(): boolean {
    return this.hasCapture && !this.captureUsed;
  }

  /** It may fail or do nothing. Either way the room's `stage` says what came of it. */
  async captureRoom(): Promise<void> {
    if (!this.canCapture) return;
    this.captureUsed = true;
    this.room.advance({ type: 'capture-started' });
    await orNullLater(() => this.session.initiateRoomCapture?.());
    this.room.advance({ type: 'capture-ended' });
  }

  async end(): Promise<void> {
    // It rejects only if the session is ending already.
    await this.session.end().catch(() => undefined);
  }

  diagnostics(): Diagnostics {
    return diagnose(this.session, this, new Set(this.reported), this.frameRate.measuredHz);
  }

  private addDevices(controls: Controls): () => void {
    const { tracking, hasOverlay } = this;
    const taps = this.isHandheld && !hasOverlay ? [new ScreenTaps(tracking)] : [];
    const removers = [new Controllers(tracking), new Hands(tracking), ...taps].map((device) =>
      controls.addDevice(device),
    );
    controls.showsTouchControls = hasOverlay;
    return () => {
      for (const remove of removers) remove();
      controls.showsTouchControls = null;
    };
  }

  private update(frame: XRFrame, nowMs: number, layer: XRWebGLLayer | null): void {
    this.clock.tick(nowMs);
    // Some browsers throw here while their own menu is open.
    const viewer = orNull(() => frame.getViewerPose(this.space));
    const head = (this.headPose = readPose(viewer));
    const isGuessed = !!viewer?.emulatedPosition;
    this.hasKnownPlace ||= !!head && !isGuessed;
    // A headset that only ever knows which way it faces can still show a saved room.
    const isTracked = !!head && (!isGuessed || (!!this.visit && !this.hasKnownPlace));
    this.condition.isTracked = isTracked;
    this.condition.hasPicture = !!layer;
    try {
      if (this.session.visibilityState === 'visible') {
        this.tracking.update(frame, head, viewer?.views[0]?.projectionMatrix);
        this.frameRate.countFrame(nowMs);
      }
      if (!this.visit) this.senses.update(frame, viewer?.views ?? [], layer, this.clock.seconds);
    } finally {
      // The session's first frame has enough to do without the room.
      if (head && isTracked && this.hasHadFrame) this.followSurroundings(frame, head, nowMs);
      this.hasHadFrame = true;
      this.checkCondition(this.clock.seconds);
    }
    if (!this.interruption) this.anchors.update(frame, this.room.pose);
  }

  private followSurroundings(frame: XRFrame, head: Pose, nowMs: number): void {
    const { room, senses, visit } = this;
    const jump = this.origin.takeJump(head);
    if (jump) {
      (visit ?? room).originMoved(jump);
      this.recentres++;
    }
    if (visit) return visit.update(gazeOf(head), this.clock.seconds);
    this.boundary.update(frame, nowMs);
    const sighting = new FrameSighting(frame, this.space);
    const { canDetect, isRefused } = sighting;
    const feels = room.isSweeping && senses.canFeel;
    if (!feels) senses.stopFeeling();
    this.reported = sighting.detected;
    room.update({
      sighting,
      head,
      nowMs,
      canDetect: canDetect || feels,
      canCapture: this.canCapture,
      isRefused: isRefused && !this.isHandheld,
      touches: feels ? senses.feel(frame, head.position) : undefined,
    });
  }

  private checkCondition(seconds = 0): void {
    const { session, condition, room } = this;
    condition.visibility = session.visibilityState;
    condition.isLocated = room.located;
    this.interruptions.set(findInterruption(condition), seconds);
  }

  private interrupt(why: Interruption): void {
    if (why === 'hidden') this.clock.stop();
    if (why === 'hidden' || why === 'no-tracking') this.room.originMoved();
    this.options.controls.releaseAll();
    this.tracking.release();
    this.options.onInterrupt?.(why);
  }
}
