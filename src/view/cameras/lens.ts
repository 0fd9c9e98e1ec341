import type { Camera } from '@babylonjs/core/Cameras/camera';
import type { TargetCamera } from '@babylonjs/core/Cameras/targetCamera';
import { Matrix, Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Pose } from '../../math/pose';
import { add } from '../../math/vector';
import { RADIANS } from '../draw/ease';
import { viewOf } from '../draw/lens';
import type { Sight, ViewSpan } from '../draw/sight';
import type { Stage } from '../stage';
import { lookDirection, type Viewpoint } from './viewpoint';

/** What a person takes in without turning their head: less than a headset shows. */
const HEADSET_SPAN: ViewSpan = [0.62, 0.52];

/** More than any headset shows to either eye. */
const HEADSET_WIDEST: ViewSpan = [3, 3];
/** An eye's own span is widened by this, because the eye is not quite where the head is. */
const EYE_MARGIN = 1.1;
/** Of two rotations that differ by about a degree, the product is this. */
const SAME_WAY = 0.99996;
const eyesSpan: ViewSpan = [NaN, NaN];
/** Babylon's matrices hold arrays of several kinds, and numbers read straight from those become garbage. */
const projection = new Float64Array(16);

const [matrix, position, rotation] = [new Matrix(), new Vector3(), new Quaternion()];

export const aspectOf = ({ engine }: Stage): number =>
  engine.getRenderWidth(true) / engine.getRenderHeight(true) || 1;

export function aimCamera(stage: Stage, { eye, yaw, pitch, fov }: Viewpoint): void {
  const { camera } = stage;
  camera.position.fromArray(eye);
  camera.setTarget(position.fromArray(add(eye, lookDirection(yaw, pitch))));
  camera.fov = 2 * Math.atan(Math.tan((fov / 2) * RADIANS) / Math.min(1, aspectOf(stage)));
}

/** The pose in room coordinates of whichever camera is drawing: ours, a headset's or an editor's. */
export function eyePose({ scene, camera, roomRoot }: Stage): Pose {
  const view = viewOf(scene.activeCamera ?? camera, matrix);
  roomRoot.getWorldMatrix().multiplyToRef(view, matrix).invert().decompose(undefined, rotation, position);
  return { position: position.asArray(), rotation: rotation.asArray() };
}

export function viewSpan(stage: Stage, isHeadset: boolean): ViewSpan {
  if (isHeadset) return HEADSET_SPAN;
  const halfHeight = Math.tan((stage.scene.activeCamera ?? stage.camera).fov / 2);
  return [halfHeight * aspectOf(stage), halfHeight];
}

/** What either eye of a headset sees, if both look the way that the head does. The next call reuses it. */
function spanOfEyes(head: Camera): ViewSpan {
  const eyes = head.rigCameras as TargetCamera[];
  const { rotationQuaternion: turn } = head as TargetCamera;
  eyesSpan[0] = eyesSpan[1] = 0;
  for (let eye = 0; eye < eyes.length; eye++) {
    const own = eyes[eye].rotationQuaternion;
    if (!turn || !own || Math.abs(Quaternion.Dot(own, turn)) < SAME_WAY) return HEADSET_WIDEST;
    projection.set(eyes[eye].getProjectionMatrix().m);
    for (let axis = 0; axis < 2; axis++) {
      const half = (1 + Math.abs(projection[8 + axis])) / projection[5 * axis];
      eyesSpan[axis] = Math.max(eyesSpan[axis], EYE_MARGIN * half);
    }
  }
  return eyesSpan[0] > 0 && eyesSpan[1] > 0 ? eyesSpan : HEADSET_WIDEST;
}

/** Someone else's camera may still move before the scene renders, so nothing is left out for it. */
export function aimSight(sight: Sight, stage: Stage, eye: Pose, viewer: 'headset' | 'rig' | 'other'): void {
  if (viewer === 'headset') {
    // An eye sees about a right angle, which is two metres high at one metre.
    const target = stage.scene.activeCamera?.rigCameras[0]?.outputRenderTarget;
    return sight.look(
      eye,
      spanOfEyes(stage.scene.activeCamera ?? stage.camera),
      (target?.getRenderHeight() ?? stage.engine.getRenderHeight(true)) / 2,
    );
  }
  const span = viewSpan(stage, false);
  sight.look(eye, viewer === 'rig' ? span : null, stage.engine.getRenderHeight(true) / (2 * span[1]));
}
