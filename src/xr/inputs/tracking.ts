import type { Hand, Ray } from '../../input/frame';
import type { Tap, Tracked, Tracking } from '../../input/headset/tracked';
import { Latch } from '../../input/latch';
import { buttonValue } from '../../input/pad';
import { IDENTITY_POSE, invertPose, rotate, transformPoint, type Pose } from '../../math/pose';
import { raise, type Vec3 } from '../../math/vector';
import { gazeOf, poseIn, seenAt } from '../poses';
import { abilityOf } from './abilities';
import { palmOf, readJoints } from './joints';
import { PassingSources, type Press } from './passing';

/** The hero stands on top of a hand that holds a controller, which is this far over the middle of the grip. */
const FIST_M = 0.04;

const rayOf = (pose: Pose | null): Ray | null =>
  pose && { origin: pose.position, direction: rotate([0, 0, -1], pose.rotation) };
const otherHand = (hand: Hand): Hand => (hand === 'left' ? 'right' : 'left');
const namedHand = ({ handedness }: XRInputSource): Hand | undefined =>
  handedness === 'left' || handedness === 'right' ? handedness : undefined;
const isPassing = (source: XRInputSource): boolean => ['pinch', 'tap'].includes(abilityOf(source));

/** The first frame of a press only brings the ray to its place. */
const stateOf = ({ frames, isOver }: Press): { selecting: boolean; isChoosing: boolean } => ({
  selecting: frames === 1 || !isOver,
  isChoosing: frames > 1,
});

/** Turns a session's input sources into plain data, once a frame. */
export class InputTracking implements Tracking {
  inputs: Tracked[] = [];
  taps: Tap[] = [];
  headYaw = 0;
  expectsPinches: boolean;
  private head = IDENTITY_POSE;
  private readonly selecting = new Latch<XRInputSource>();
  private readonly passing: PassingSources;

  constructor(
    private readonly session: XRSession,
    private readonly space: XRReferenceSpace,
    isHandheld: boolean,
  ) {
    this.expectsPinches = !isHandheld;
    this.passing = new PassingSources(space);
    const lift = (source: XRInputSource): void => {
      this.selecting.lift(source);
      this.passing.end(source);
    };
    session.addEventListener('selectstart', ({ inputSource, frame }) => {
      if (isPassing(inputSource)) this.passing.meet(inputSource, frame);
      else this.selecting.press(inputSource);
    });
    session.addEventListener('selectend', ({ inputSource }) => lift(inputSource));
    session.addEventListener('inputsourceschange', ({ removed }) => removed.forEach(lift));
  }

  /** `projection` is that of the first view, which places a tap on the screen. */
  update(frame: XRFrame, head: Pose | null, projection: Float32Array | undefined): void {
    this.head = head ?? this.head;
    this.headYaw = gazeOf(this.head).yaw;
    const sources = [...this.session.inputSources];
    const presses = this.passing.take(sources.filter(isPassing), frame);
    const lasting = this.readLasting(
      sources.filter((source) => !isPassing(source)),
      frame,
    );
    if (lasting.some(({ gamepad }) => gamepad)) this.expectsPinches = false;
    const isTap = (press: Press): boolean => abilityOf(press.source) === 'tap';
    this.taps = presses.filter(isTap).flatMap((press) => this.tapOf(press, projection) ?? []);
    this.inputs = this.withPinches(
      lasting,
      presses.filter((press) => !isTap(press)),
    );
  }

  /** Behind the system menu a session gets no input, and no word of what was let go meanwhile. */
  release(): void {
    [this.inputs, this.taps] = [[], []];
    this.selecting.clear();
    this.passing.clear();
  }

  private readLasting(sources: XRInputSource[], frame: XRFrame): Tracked[] {
    const selecting = this.selecting.take();
    const held = sources.filter((source) => abilityOf(source) !== 'gaze');
    // The gaze points only where nothing else can, or when it is pressed itself.
    const used = held.length > 0 ? sources.filter((s) => held.includes(s) || selecting.has(s)) : sources;
    const taken = new Set(used.map(namedHand));
    return used.map((source) => {
      const gamepad = abilityOf(source) === 'controller' ? (source.gamepad ?? null) : null;
      const hand = namedHand(source) ?? (taken.has('right') && !taken.has('left') ? 'left' : 'right');
      taken.add(hand);
      const joints = source.hand ? readJoints(source.hand, frame, this.space) : null;
      return {
        hand,
        gamepad,
        ray: rayOf(poseIn(frame, source.targetRaySpace, this.space)),
        selecting: selecting.has(source) || buttonValue(gamepad?.buttons[0]) > 0.5,
        joints,
        palm: joints ? palmOf(joints) : this.overFist(source, frame),
      };
    });
  }

  private overFist({ gripSpace }: XRInputSource, frame: XRFrame): Vec3 | undefined {
    const grip = seenAt(frame, gripSpace, this.space);
    return grip && raise(grip, FIST_M);
  }

  /** A headset may list a hand twice: for its joints, which never select, and again for each pinch. */
  private withPinches(lasting: Tracked[], presses: Press[]): Tracked[] {
    let inputs = lasting;
    for (const press of presses) {
      const hand = (press.hand ??= this.sideOf(press, presses));
      const twin = inputs.find((input) => input.hand === hand && !input.gamepad);
      const pinch = { hand, gamepad: null, ray: rayOf(press.aim), grip: press.grip?.position };
      inputs = [
        { ...pinch, ...stateOf(press), joints: twin?.joints ?? null, palm: twin?.palm },
        ...inputs.filter((i) => i !== twin),
      ];
    }
    return inputs;
  }

  /** A pinch need not say whose it is. Then it belongs to the free hand, or to the side of the head that it is on. */
  private sideOf({ source, grip }: Press, presses: Press[]): Hand {
    const busy = presses.find((other) => other.hand && !other.isOver)?.hand;
    const isOnLeft = !!grip && transformPoint(invertPose(this.head), grip.position)[0] < 0;
    return namedHand(source) ?? (busy ? otherHand(busy) : isOnLeft ? 'left' : 'right');
  }

  private tapOf(press: Press, projection: Float32Array | undefined): Tap | null {
    const ray = rayOf(press.aim);
    if (!ray || !projection) return null;
    const [x, y, z] = rotate(ray.direction, invertPose(this.head).rotation);
    const across = (projection[0] * x) / -z - projection[8];
    const up = (projection[5] * y) / -z - projection[9];
    return { finger: press, ray, at: [0.5 + across / 2, 0.5 - up / 2], ...stateOf(press) };
  }
}
