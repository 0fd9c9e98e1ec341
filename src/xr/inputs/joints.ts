import type { HandJoints } from '../../input/headset/tracked';
import { lerp, type Vec3 } from '../../math/vector';
import { orNull } from '../or-null';
import { readPose } from '../poses';

/** The middle of the palm is this share of the way from the wrist to the middle knuckle. */
const PALM_SHARE = 0.65;

export const palmOf = ({ wrist, middle }: HandJoints): Vec3 => lerp(wrist, middle.knuckle, PALM_SHARE);

/** Null unless every joint that gestures need is seen. */
export function readJoints(hand: XRHand, frame: XRFrame, space: XRSpace): HandJoints | null {
  let allSeen = true;
  const at = (name: XRHandJoint): Vec3 => {
    const joint = hand.get(name);
    const pose = joint && orNull(() => readPose(frame.getJointPose?.(joint, space)));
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
