import { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { transformPoint, type Pose } from '../../../math/pose';
import { lerp, type Vec3 } from '../../../math/vector';
import { Brush } from '../../../view/draw/brush';
import { approach } from '../../../view/draw/ease';
import { Glows } from '../../../view/draw/glows';
import { COLORS } from '../../../view/palette';

const LAG_S = 0.06;
const GAZE = { dots: 9, gapM: 0.11 };
const PLUMB_GAP_M = 0.12;

/** The watched player: a head in a headset, where it looks, and where on the floor it stands. */
export class HeadFigure {
  private readonly root: TransformNode;
  private readonly brush: Brush;
  private readonly glows: Glows;
  private position: Vec3 | null = null;

  constructor(roomRoot: TransformNode) {
    this.root = new TransformNode('head', roomRoot.getScene());
    this.root.parent = roomRoot;
    [this.brush, this.glows] = [new Brush(this.root, {}), new Glows(this.root)];
  }

  draw(head: Pose | null, floorY: number | undefined, seconds: number): void {
    this.position = head && lerp(this.position ?? head.position, head.position, approach(seconds, LAG_S));
    if (head && this.position) this.drawAt({ ...head, position: this.position }, floorY);
    this.brush.flush();
    this.glows.flush();
  }

  dispose(): void {
    this.root.dispose(false, true);
  }

  private drawAt(head: Pose, floorY: number | undefined): void {
    const { brush, glows } = this;
    brush.place(head.position, head.rotation);
    brush.ball(COLORS.grape, [0, -0.02, 0.1], 0.27);
    brush.add('slab', COLORS.ink, [0, 0.01, 0.1], [0.28, 0.04, 0.28], { corner: 1 });
    brush.add('box', COLORS.cream, [0, 0, -0.02], [0.24, 0.12, 0.1], { bevel: 0.04 });
    for (const x of [-0.055, 0.055]) brush.add('ball', COLORS.ink, [x, 0, -0.068], [0.04, 0.065, 0.02]);
    for (let dot = 1; dot <= GAZE.dots; dot++)
      glows.add(
        'dot',
        COLORS.sun,
        transformPoint(head, [0, 0, -0.08 - dot * GAZE.gapM]),
        0.06,
        1 - dot / (GAZE.dots + 3),
      );
    if (floorY === undefined) return;
    const [x, y, z] = transformPoint(head, [0, -0.02, 0.1]);
    for (let height = Math.max(floorY, y - 3); height < y - 0.2; height += PLUMB_GAP_M)
      glows.add('dot', COLORS.grape, [x, height, z], 0.04, 0.8);
    glows.add('ripple', COLORS.grape, [x, floorY + 0.03, z], 0.6);
  }
}
