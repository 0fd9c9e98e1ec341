import { Matrix, Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Pose } from '../../math/pose';
import { add } from '../../math/vector';
import { RADIANS } from '../draw/ease';
import type { Sight, ViewSpan } from '../draw/sight';
import type { Stage } from '../stage';
import { lookDirection, type Viewpoint } from './viewpoint';

/** What a person takes in without turning their head: less than a headset shows. */
const HEADSET_SPAN: ViewSpan = [0.62, 0.52];

/** More than any headset shows to either eye. */
const HEADSET_WIDEST: ViewSpan = [3, 3];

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
  const view = (scene.activeCamera ?? camera).getViewMatrix(true);
  roomRoot.getWorldMatrix().multiplyToRef(view, matrix).invert().decompose(undefined, rotation, position);
  return { position: position.asArray(), rotation: rotation.asArray() };
}

export function viewSpan(stage: Stage, isHeadset: boolean): ViewSpan {
  const halfHeight = Math.tan((stage.scene.activeCamera ?? stage.camera).fov / 2);
  return isHeadset ? HEADSET_SPAN : [halfHeight * aspectOf(stage), halfHeight];
}

/** Someone else's camera may still move before the scene renders, so nothing is left out for it. */
export function aimSight(sight: Sight, stage: Stage, eye: Pose, viewer: 'headset' | 'rig' | 'other'): void {
  if (viewer === 'headset') {
    // An eye sees about a right angle, which is two metres high at one metre.
    const target = stage.scene.activeCamera?.rigCameras[0]?.outputRenderTarget;
    return sight.look(
      eye,
      HEADSET_WIDEST,
      (target?.getRenderHeight() ?? stage.engine.getRenderHeight(true)) / 2,
    );
  }
  const span = viewSpan(stage, false);
  sight.look(eye, viewer === 'rig' ? span : null, stage.engine.getRenderHeight(true) / (2 * span[1]));
}
