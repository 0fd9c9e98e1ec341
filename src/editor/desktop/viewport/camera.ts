import { computed, signal } from '@preact/signals';
import { turnByYaw, yawOf } from '../../../math/pose';
import { atan2Deg } from '../../../math/trig';
import {
  add,
  addScaled,
  clamp,
  dot,
  flatLength,
  length,
  normalize,
  subtract,
  type Vec3,
} from '../../../math/vector';
import type { Box, Survey } from '../../../survey/types';
import { lookDirection, type Viewpoint } from '../../../view/cameras/viewpoint';
import { RADIANS } from '../../../view/draw/ease';
import { Cutaway } from '../../../view/room/cutaway';
import type { Ray } from '../../placing/scene';

/** From (0, 0) at the top left of the picture to (1, 1). */
export type ScreenPoint = [x: number, y: number];

const FOV = 34;
/** About what a headset shows. */
const EYE_FOV = 75;
const PITCH = { usual: -46, least: -89, most: -4 };
const AWAY_M = { least: 0.7, close: 3.2, most: 40 };
/** A room is seen along its shorter side, turned this much so that it has depth. */
const ASKEW_DEG = 18;

/** Orbits, pans and zooms. It is also the lens, so rays and labels need no renderer. */
export class EditCamera {
  readonly aspect = signal(1.5);
  readonly rig = signal({ focus: [0, 0, 0] as Vec3, yaw: 0, pitch: PITCH.usual, awayM: 8, fov: FOV });
  private readonly room = signal<{ survey: Survey; box: Box } | null>(null);

  readonly viewpoint = computed((): Viewpoint => {
    const { focus, yaw, pitch, awayM, fov } = this.rig.value;
    return { eye: addScaled(focus, lookDirection(yaw, pitch), -awayM), yaw, pitch, fov };
  });

  private readonly lens = computed(() => {
    const [{ yaw, pitch, fov }, aspect] = [this.rig.value, this.aspect.value];
    const halfHeight = Math.tan((fov / 2) * RADIANS) / Math.min(1, aspect);
    const [ahead, up] = [lookDirection(yaw, pitch), lookDirection(yaw, pitch + 90)];
    return { ahead, up, right: turnByYaw([1, 0, 0], yaw), halfHeight, halfWidth: halfHeight * aspect };
  });

  /** The same cuts that the view makes from here. */
  private readonly cuts = computed(() => {
    const [cutaway, room] = [new Cutaway(), this.room.value];
    if (room) {
      cutaway.showStorey(room.survey, room.survey.floor?.y ?? 0, false, 0);
      cutaway.lowerNearSides(room.box, this.viewpoint.value.eye, room.box.center);
    }
    return cutaway.uniforms;
  });

  readonly isShown = (point: Vec3): boolean => {
    const { cut, nearSideX, nearSideZ } = this.cuts.value;
    const sides = [nearSideX, nearSideZ].map(([x, y, z, w]) => dot([x, y, z], point) + w);
    return point[1] <= Math.min(cut[0], Math.max(cut[2], Math.min(...sides)));
  };

  setRoom(survey: Survey, box: Box): void {
    this.room.value = { survey, box };
    const yaw = box.yaw + (box.size[0] >= box.size[2] ? 0 : 90) + ASKEW_DEG;
    this.rig.value = { ...this.rig.value, yaw, pitch: PITCH.usual };
    this.frame();
  }

  /** Goes close to a point, or else back to the whole room. */
  frame(point?: Vec3): void {
    const { survey, box } = this.room.value!;
    const middle: Vec3 = [box.center[0], (survey.floor?.y ?? 0) + 0.3, box.center[2]];
    const whole = (0.44 * flatLength(box.size[0], box.size[2])) / Math.tan((FOV / 2) * RADIANS);
    this.rig.value = {
      ...this.rig.value,
      focus: point ?? middle,
      awayM: point ? AWAY_M.close : whole,
      fov: FOV,
    };
  }

  /** Looks at a point from an eye, as nearly as the rig can. */
  lookFrom(eye: Vec3, focus: Vec3): void {
    const way = subtract(focus, eye);
    const pitch = clamp(atan2Deg(way[1], flatLength(way[0], way[2])), PITCH.least, PITCH.most);
    this.rig.value = {
      focus,
      yaw: yawOf(way),
      pitch,
      awayM: Math.max(AWAY_M.least, length(way)),
      fov: EYE_FOV,
    };
  }

  orbit(leftDeg: number, upDeg: number): void {
    const rig = this.rig.value;
    this.rig.value = {
      ...rig,
      yaw: rig.yaw + leftDeg,
      pitch: clamp(rig.pitch + upDeg, PITCH.least, PITCH.most),
    };
  }

  /** Slides the room along its floor, by shares of the picture. */
  pan(right: number, down: number): void {
    const [rig, { halfWidth, halfHeight }] = [this.rig.value, this.lens.value];
    const slant = Math.max(0.4, Math.sin(-rig.pitch * RADIANS));
    const by = turnByYaw([-2 * right * halfWidth, 0, (-2 * down * halfHeight) / slant], rig.yaw);
    this.rig.value = { ...rig, focus: addScaled(rig.focus, by, rig.awayM) };
  }

  /** Above 1 goes further off. The point `about` keeps its place in the picture. */
  zoom(factor: number, about?: Vec3): void {
    const rig = this.rig.value;
    const awayM = clamp(rig.awayM * factor, AWAY_M.least, AWAY_M.most);
    const focus = about ? addScaled(about, subtract(rig.focus, about), awayM / rig.awayM) : rig.focus;
    this.rig.value = { ...rig, focus, awayM };
  }

  rayAt([x, y]: ScreenPoint): Ray {
    const { ahead, up, right, halfWidth, halfHeight } = this.lens.value;
    const aside = addScaled(
      addScaled([0, 0, 0], right, (2 * x - 1) * halfWidth),
      up,
      (1 - 2 * y) * halfHeight,
    );
    return { from: this.viewpoint.value.eye, direction: normalize(add(ahead, aside)) };
  }

  /** A `ScreenPoint`, and how far ahead of the eye it is. */
  toScreen(point: Vec3): Vec3 {
    const { ahead, up, right, halfWidth, halfHeight } = this.lens.value;
    const offset = subtract(point, this.viewpoint.value.eye);
    const depth = dot(offset, ahead);
    return [
      (1 + dot(offset, right) / depth / halfWidth) / 2,
      (1 - dot(offset, up) / depth / halfHeight) / 2,
      depth,
    ];
  }

  /** Null if it is out of the picture. */
  project(point: Vec3): ScreenPoint | null {
    const [x, y, depth] = this.toScreen(point);
    return Math.min(x, y, depth) > 0 && Math.max(x, y) < 1 ? [x, y] : null;
  }
}
