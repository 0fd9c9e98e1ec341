import type { Camera } from '@babylonjs/core/Cameras/camera';
import type { TargetCamera } from '@babylonjs/core/Cameras/targetCamera';
import { Matrix, Vector3 } from '@babylonjs/core/Maths/math.vector';

const [placed, product] = [new Matrix(), new Matrix()];

/** A headset's cameras are moved by position and rotation alone, and Babylon would make garbage of finding their view. */
export function viewOf(camera: Camera, into: Matrix): Matrix {
  const { position, rotationQuaternion, isRigCamera, rigCameras } = camera as TargetCamera;
  if (!rotationQuaternion || !(isRigCamera || rigCameras.length > 0))
    return into.copyFrom(camera.getViewMatrix(true));
  return Matrix.ComposeToRef(Vector3.OneReadOnly, rotationQuaternion, position, placed).invertToRef(into);
}

/** How one eye sees the frame that is being drawn, such as the room's. */
export class Lens {
  /** As `LENS` takes them: the matrix from the frame to the picture, by columns, and then the eye's place in the frame. */
  readonly numbers = new Float32Array(20);
  /** Left, bottom, width and height, in pixels. */
  readonly viewport = new Int32Array(4);
  /** The pixels that a metre takes, one metre ahead. */
  pixelsPerRadian = 1;
  isRight = false;
  private readonly view = new Matrix();
  private projection = this.view;

  /** `width` and `height` are those of the whole picture. */
  lookThrough(camera: Camera, width: number, height: number): void {
    const { viewport } = this;
    viewOf(camera, this.view);
    this.projection = camera.getProjectionMatrix();
    this.isRight = camera.isRightCamera;
    viewport[0] = Math.round(camera.viewport.x * width);
    viewport[1] = Math.round(camera.viewport.y * height);
    viewport[2] = Math.round(camera.viewport.width * width);
    viewport[3] = Math.round(camera.viewport.height * height);
    this.pixelsPerRadian = (viewport[3] * this.projection.m[5]) / 2;
  }

  /** `world` places the frame in the scene. */
  focusOn(world: Matrix): void {
    const { numbers } = this;
    world.multiplyToRef(this.view, product).multiplyToArray(this.projection, numbers, 0);
    const { m } = product.invertToRef(placed);
    for (let axis = 0; axis < 3; axis++) numbers[16 + axis] = m[12 + axis];
  }
}
