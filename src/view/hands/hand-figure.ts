import type { Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import { approach, pop, RADIANS, wave } from '../draw/ease';
import { blendYaws } from '../frame';
import { CLOTHS, drawGlove, type GlovePose } from './glove';

/** `yaw` is from pointing straight away from the eye. The glove is drawn `backM` towards its wrist from its place. */
const GESTURES = {
  palm: { yaw: 50, pitch: 0, roll: 0, curl: 0.03, size: 1.3, backM: 0 },
  shield: { yaw: 60, pitch: 0, roll: 180, curl: 0.14, size: 1.5, backM: 0 },
  fist: { yaw: 75, pitch: -12, roll: 165, curl: 1, size: 0.95, backM: 0.045 },
  open: { yaw: 65, pitch: -6, roll: 190, curl: 0.16, size: 0.8, backM: 0.02 },
  offered: { yaw: 50, pitch: 0, roll: 0, curl: 0.12, size: 0.9, backM: 0 },
  raised: { yaw: 50, pitch: 75, roll: 180, curl: 0, size: 0.75, backM: 0 },
};
export type HandGesture = keyof typeof GESTURES;

const POSED = ['pitch', 'roll', 'curl'] as const;
const LAG_S = { pose: 0.05, yaw: 0.2, place: 0.045 };
const APPEAR_S = 0.16;

/** A glove that goes smoothly from one gesture to the next, and pops in and out. */
export class HandFigure {
  readonly at: Vec3 = [0, 0, 0];
  private readonly pose: GlovePose = { yaw: 0, pitch: 0, roll: 0, curl: 0, size: 0 };
  private readonly drawnAt: Vec3 = [0, 0, 0];
  /** What is left of the step from where its last gesture had it. */
  private readonly behind: Vec3 = [0, 0, 0];
  private gesture: HandGesture = 'open';
  private size = 0;
  private presence = 0;
  private isWanted = false;

  /** `side` is 1 for a right hand and -1 for a left. */
  constructor(
    private readonly side: number,
    private readonly cloth = CLOTHS.player,
  ) {}

  get isShown(): boolean {
    return this.presence > 0;
  }

  /** Call it before `draw`, in each frame that it is to be seen. */
  put(at: Vec3, gesture: HandGesture): void {
    const { behind } = this;
    for (let axis = 0; axis < 3; axis++) {
      if (!this.isShown) behind[axis] = 0;
      else if (gesture !== this.gesture) behind[axis] += this.at[axis] - at[axis];
      this.at[axis] = at[axis];
    }
    this.gesture = gesture;
    this.isWanted = true;
  }

  draw(brush: Brush, eye: Vec3, time: number, elapsedS: number): void {
    const { pose, at, drawnAt, behind, side } = this;
    const wanted = GESTURES[this.gesture];
    const isNew = !this.isShown;
    this.presence = Math.max(
      0,
      Math.min(1, this.presence + (this.isWanted ? elapsedS : -elapsedS) / APPEAR_S),
    );
    this.isWanted = false;
    if (!this.isShown) return;
    const share = isNew ? 1 : approach(elapsedS, LAG_S.pose);
    const yaw = Math.atan2(eye[0] - at[0], eye[2] - at[2]) / RADIANS + side * wanted.yaw;
    pose.yaw = blendYaws(pose.yaw, yaw, isNew ? 1 : approach(elapsedS, LAG_S.yaw));
    for (const name of POSED) pose[name] += (wanted[name] - pose[name]) * share;
    this.size += (wanted.size - this.size) * share;
    pose.size = this.size * pop(this.presence);
    const isIdle = this.gesture === 'open' || this.gesture === 'offered';
    if (isIdle) pose.curl += 0.1 * wave(1.1 * time) * share;
    for (let axis = 0; axis < 3; axis++) {
      behind[axis] *= 1 - approach(elapsedS, LAG_S.place);
      drawnAt[axis] = at[axis] + behind[axis];
    }
    drawnAt[0] += wanted.backM * Math.sin(pose.yaw * RADIANS);
    drawnAt[2] += wanted.backM * Math.cos(pose.yaw * RADIANS);
    drawGlove(brush, drawnAt, pose, side, this.cloth);
  }
}
