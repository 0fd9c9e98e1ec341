import type { Hand, Ray } from '../input/frame';
import type { HandJoints, Tracked, Tracking } from '../input/headset/tracked';
import { Latch } from '../input/latch';
import { buttonValue } from '../input/pad';
import { rotate } from '../math/pose';
import type { Vec3 } from '../math/vector';
import { readPose } from './poses';

/** A bare hand may have a gamepad too, with its pinch as a button. */
function controllerPad({ hand, gamepad, profiles }: XRInputSource): Gamepad | null {
  const isHand = !!hand || profiles.some((profile) => /\bhand\b/.test(profile));
  return !isHand && gamepad && gamepad.buttons.length > 1 ? gamepad : null;
}

/** Turns a session's input sources into plain data, once a frame. */
export class InputTracking implements Tracking {
  inputs: Tracked[] = [];
  headYaw = 0;
  private readonly selecting = new Latch<XRInputSource>();

  constructor(
    private readonly session: XRSession,
    private readonly space: XRReferenceSpace,
  ) {
    session.addEventListener('selectstart', ({ inputSource }) => this.selecting.press(inputSource));
    session.addEventListener('selectend', ({ inputSource }) => this.selecting.lift(inputSource));
    session.addEventListener('inputsourceschange', ({ removed }) => {
      for (const source of removed) this.selecting.lift(source);
    });
  }

  update(frame: XRFrame, headYaw: number): void {
    const selecting = this.selecting.take();
    const sources = [...this.session.inputSources].filter((source) => source.targetRayMode !== 'gaze');
    this.headYaw = headYaw;
    this.inputs = sources.map((source) => {
      const gamepad = controllerPad(source);
      const hand: Hand = source.handedness === 'left' ? 'left' : 'right';
      return {
        hand,
        gamepad,
        ray: this.rayOf(source, frame),
        selecting: selecting.has(source) || buttonValue(gamepad?.buttons[0]) > 0.5,
        joints: source.hand ? this.jointsOf(source.hand, frame) : null,
      };
    });
  }

  /** Behind the system menu a session gets no input, and no word of what was let go meanwhile. */
  release(): void {
    this.inputs = [];
    this.selecting.clear();
  }

  private rayOf(source: XRInputSource, frame: XRFrame): Ray | null {
    const pose = readPose(frame.getPose(source.targetRaySpace, this.space));
    return pose && { origin: pose.position, direction: rotate([0, 0, -1], pose.rotation) };
  }

  private jointsOf(hand: XRHand, frame: XRFrame): HandJoints | null {
    let allSeen = true;
    const at = (name: XRHandJoint): Vec3 => {
      const joint = hand.get(name);
      const pose = joint && readPose(frame.getJointPose?.(joint, this.space));
      allSeen &&= !!pose;
      return pose?.position ?? [0, 0, 0];
    };
    const finger = (name: Exclude<keyof HandJoints, 'wrist'>): HandJoints['index'] => ({
      knuckle: at(`${name}-finger-phalanx-proximal`),
      tip: at(`${name}-finger-tip`),
    });
    const joints = {
      wrist: at('wrist'),
      index: finger('index'),
      middle: finger('middle'),
      ring: finger('ring'),
    };
    return allSeen ? joints : null;
  }
}
