import type { Piece } from '../../game/course';
import { isSteppingKind } from '../../level/format/schema';
import { turnByYaw, yawOf } from '../../math/pose';
import { addScaled, dot, raise, subtract, type Vec3 } from '../../math/vector';
import { DOWN, raycast, UP } from '../../survey/queries/raycast';
import type { Box } from '../../survey/types';
import { isSame, type Selection } from '../document/change';
import type { Ray, Scene } from './scene';

export interface Touch {
  point: Vec3;
  normal: Vec3;
  distance: number;
  /** Left out on the room itself. */
  target?: Selection;
}

const MOST_LAYERS = 24;
const PAST_M = 0.002;
const PLACE_BOX: Vec3 = [0.24, 0.1, 0.24];
/** Thin pieces are easier to hit with this much round them. */
const GRACE_M = 0.015;
const FURTHEST_DRAG_M = 40;

export const isLevel = ({ normal }: Touch): boolean => normal[1] > 0.7;
export const isWall = ({ normal }: Touch): boolean => Math.abs(normal[1]) < 0.35;

/** The first of the room that is seen along a ray: it passes the backs of walls, and whatever is cut away. */
function touchScan(scene: Scene, { from, direction }: Ray): Touch | null {
  let passedM = 0;
  for (let layer = 0; layer < MOST_LAYERS; layer++) {
    const hit = raycast(scene.site.survey, addScaled(from, direction, passedM), direction);
    if (!hit) return null;
    passedM += hit.distance + PAST_M;
    if (hit.isFront && scene.isShown(hit.point)) return { ...hit, distance: passedM };
  }
  return null;
}

/** A scan often has a hole where a door or a window is, and these can be pointed at all the same. */
export function touchRoom(scene: Scene, ray: Ray): Touch | null {
  let nearest = touchScan(scene, ray);
  for (const { center, normal, size } of scene.site.survey.openings) {
    const distance = distanceToBox({ center, size: [...size, 0], yaw: yawOf(normal) }, ray);
    if (dot(normal, ray.direction) >= 0 || distance >= (nearest?.distance ?? Infinity)) continue;
    const point = addScaled(ray.from, ray.direction, distance);
    if (scene.isShown(point)) nearest = { point, normal, distance };
  }
  return nearest;
}

export const touchBelow = ({ site }: Scene, point: Vec3): Touch | null => raycast(site.survey, point, DOWN);

function distanceToBox({ center, size, yaw }: Box, ray: Ray): number {
  const [from, direction] = [turnByYaw(subtract(ray.from, center), -yaw), turnByYaw(ray.direction, -yaw)];
  const spans = size.map((side, axis) =>
    [-1, 1].map((sign) => (sign * (side / 2 + GRACE_M) - from[axis]) / direction[axis]),
  );
  const enter = Math.max(0, ...spans.map((span) => Math.min(...span)));
  return enter <= Math.min(...spans.map((span) => Math.max(...span))) ? enter : Infinity;
}

function touchBoxes(scene: Scene, ray: Ray, boxes: [Box, Selection][]): Touch | null {
  let nearest = touchRoom(scene, ray);
  for (const [box, target] of boxes) {
    const distance = distanceToBox(box, ray);
    if (distance >= (nearest?.distance ?? Infinity)) continue;
    const [x, , z] = addScaled(ray.from, ray.direction, distance + GRACE_M);
    nearest = { point: [x, box.center[1] + box.size[1] / 2, z], normal: UP, distance, target };
  }
  return nearest;
}

const piecesOf = ({ layout }: Scene): [Piece, Selection][] =>
  layout.course.pieces.map((piece, index) => [piece, layout.targets[index]]);

/** The room, or a hand-built platform that something could stand on. */
export function touchFooting(scene: Scene, ray: Ray, except: Selection | null): Touch | null {
  const platforms = piecesOf(scene).filter(
    ([{ kind }, target]) => target.type === 'piece' && isSteppingKind(kind) && !isSame(target, except),
  );
  return touchBoxes(scene, ray, platforms);
}

/** The room, or any piece or place. */
export function touchAnything(scene: Scene, ray: Ray): Touch | null {
  const places = [...scene.layout.anchors]
    .filter(([name]) => !Object.hasOwn(scene.level.groups ?? {}, name))
    .map(([name, { position }]): [Box, Selection] => [
      { center: raise(position, PLACE_BOX[1] / 2), size: PLACE_BOX, yaw: 0 },
      { type: 'place', name },
    ]);
  const pictures = scene.layout.pictures.map((box): [Box, Selection] => [
    box,
    { type: 'picture', index: box.index },
  ]);
  return touchBoxes(scene, ray, [...piecesOf(scene), ...places, ...pictures]);
}

/** Where a ray crosses a height. */
export function pointAtHeight({ from, direction, reachM }: Ray, y: number): Vec3 | null {
  const distance = reachM ?? (y - from[1]) / direction[1];
  return distance > 0 && distance < FURTHEST_DRAG_M ? addScaled(from, direction, distance) : null;
}
