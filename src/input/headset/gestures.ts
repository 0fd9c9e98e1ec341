import { distance, type Vec3 } from '../../math/vector';
import { FINGERS, type HandJoints, type Tracked } from './tracked';

/** A fingertip's distance from the wrist over its knuckle's, which is the same for any size of hand. */
const REACH = { straight: 1.6, curled: 1.2 };

function reach(joints: HandJoints, finger: (typeof FINGERS)[number]): number {
  return distance(joints[finger].tip, joints.wrist) / distance(joints[finger].knuckle, joints.wrist);
}

export function isPointing({ joints, selecting }: Tracked): boolean {
  if (!joints || selecting) return false;
  const [index, ...others] = FINGERS.map((finger) => reach(joints, finger));
  return index > REACH.straight && others.every((other) => other < REACH.curled);
}

export function isFist({ joints }: Tracked): boolean {
  return joints !== null && FINGERS.every((finger) => reach(joints, finger) < REACH.curled);
}

/** The knuckle stays still while the fingers close, so a pinch does not itself steer. */
export function handPosition({ grip, joints, ray }: Tracked): Vec3 | null {
  return grip ?? joints?.index.knuckle ?? ray?.origin ?? null;
}
