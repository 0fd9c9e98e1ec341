import type { Hand, Ray } from '../../input/frame';
import type { Tap, Tracked, Tracking } from '../../input/headset/tracked';
import { Latch } from '../../input/latch';
import { buttonValue } from '../../input/pad';
import { IDENTITY_POSE, invertPose, rotate, transformPoint, type Pose } from '../../math/pose';
import { copy, raise, type Vec3 } from '../../math/vector';
import { gazeOf, glimpse } from '../poses';
import { abilityOf } from './abilities';
import { palmOf, readJoints } from './joints';
import { PassingSources, type Press } from './passing';

/** The hero stands on top of a hand that holds a controller, which is this far over the middle of the grip. */
const FIST_M = 0.04;
const AHEAD: Vec3 = [0, 0, -1];
const NO_TAPS: Tap[] = [];
const NO_SOURCES: XRInputSource[] = [];

const rayOf = (pose: Pose | null): Ray | null =>
  pose && { origin: copy(pose.position), direction: rotate(AHEAD, pose.rotation) };
const otherHand = (hand: Hand): Hand => (hand === 'left' ? 'right' : 'left');
const namedHand = ({ handedness }: XRInputSource): Hand | undefined =>
  handedness === 'left' || handedness === 'right' ? handedness : undefined;

function isPassing(source: XRInputSource): boolean {
  const ability = abilityOf(source);
  return ability === 'pinch' || ability === 'tap';
}

const isLasting = (source: XRInputSource): boolean => !isPassing(source);
const isHeld = (source: XRInputSource): boolean => abilityOf(source) !== 'gaze';
const hasGamepad = ({ gamepad }: Tracked): boolean => !!gamepad;
const isTap = (press: Press): boolean => abilityOf(press.source) === 'tap';

/** The first frame of a press only brings the ray to its place. */
const stateOf = ({ frames, isOver }: Press): { selecting: boolean; isChoosing: boolean } => ({
  selecting: frames === 1 || !isOver,
  isChoosing: frames > 1,
});

/** Turns a session's input sources into plain data, once a frame. */
export class InputTracking implements Tracking {
  inputs: Tracked[] = [];
  taps: Tap[] = [];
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

  get headYaw(): number {
    return gazeOf(this.head).yaw;
  }

  /** `projection` is that of the first view, which places a tap on the screen. */
  update(frame: XRFrame, head: Pose | null, projection: Float32Array | undefined): void {
    this.head = head ?? this.head;
    const sources = [...this.session.inputSources];
    const passing = sources.some(isPassing) ? sources.filter(isPassing) : NO_SOURCES;
    const presses = this.passing.take(passing, frame);
    const lasting = this.readLasting(passing.length > 0 ? sources.filter(isLasting) : sources, frame);
    if (lasting.some(hasGamepad)) this.expectsPinches = false;
    this.taps = NO_TAPS;
    this.inputs = lasting;
    if (presses.length === 0) return;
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
    // The gaze points only where nothing else can, or when it is pressed itself.
    const isMixed = !sources.every(isHeld) && sources.some(isHeld);
    const used = isMixed ? sources.filter((source) => isHeld(source) || selecting.has(source)) : sources;
    const taken = used.map(namedHand);
    return used.map((source, at) => {
      const gamepad = abilityOf(source) === 'controller' ? (source.gamepad ?? null) : null;
      const hand = (taken[at] ??= taken.includes('right') && !taken.includes('left') ? 'left' : 'right');
      const joints = source.hand ? readJoints(source.hand, frame, this.space) : null;
      return {
        hand,
        gamepad,
        ray: rayOf(glimpse(frame, source.targetRaySpace, this.space)),
        selecting: selecting.has(source) || buttonValue(gamepad?.buttons[0]) > 0.5,
        joints,
        palm: joints ? palmOf(joints) : this.overFist(source, frame),
      };
    });
  }

  private overFist({ gripSpace }: XRInputSource, frame: XRFrame): Vec3 | undefined {
    const grip = glimpse(frame, gripSpace, this.space, true);
    return grip ? raise(grip.position, FIST_M) : undefined;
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
