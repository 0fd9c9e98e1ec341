import type { Course, Piece } from '../game/course';
import { makePiece, PIECE_KINDS } from '../game/pieces/kinds';
import type { Fit, Misfit } from '../level/fit-result';
import { START, type GroupPiece, type Level } from '../level/format/schema';
import type { HungPicture } from '../level/pictures/hang';
import { groupNamed } from '../level/format/lookups';
import { channelOf } from '../level/format/lookups';
import { LIFT_OFF_GROUND_M } from '../level/site/clearance';
import { LEDGE_SIZE } from '../level/site/walls';
import { turnByYaw, yawDirection } from '../math/pose';
import { add, addScaled, flatDistance, raise, subtract, type Vec3 } from '../math/vector';
import type { Pin, Pins, Selection } from './document/change';

/** The level as the designer sees it in this room: the last fit, with the edits made since. */
export interface Layout {
  course: Course;
  /** What a click on each of the course's pieces selects. */
  targets: Selection[];
  /** Every place that lies somewhere, the start first. */
  anchors: Pins;
  pictures: HungPicture[];
}

/** A laid piece this near a place is its platform, flag or cage. */
const OF_PLACE = { acrossM: 0.2, upM: 0.4 };

const belongsAt = ({ kind, center }: Piece, point: Vec3): boolean =>
  kind !== 'coin' &&
  flatDistance(center, point) < OF_PLACE.acrossM &&
  Math.abs(center[1] - point[1]) < OF_PLACE.upM;

export const laidBy = (result: Fit | Misfit | null): Misfit['partial'] =>
  result?.ok ? result : result?.partial;

/** The point that a group's pieces are measured from. */
export function originOf({ position, yaw, at }: Pin): Vec3 {
  if (at === 'wall') return addScaled(position, yawDirection(yaw), LIFT_OFF_GROUND_M - LEDGE_SIZE[2] / 2);
  return at === 'air' ? position : raise(position, LIFT_OFF_GROUND_M);
}

export const toGroup = (pin: Pin, point: Vec3): Vec3 => turnByYaw(subtract(point, originOf(pin)), -pin.yaw);

export function inRoom(
  level: Level,
  { kind, center, size, yaw = 0, motion, channel }: GroupPiece,
  pin: Pin,
): Piece {
  const fromGroup = (point: Vec3): Vec3 => add(originOf(pin), turnByYaw(point, pin.yaw));
  const piece = makePiece(kind, fromGroup(center), { yaw: yaw + pin.yaw, ...(size && { size }) });
  if (channel !== undefined) piece.channel = channelOf(level, channel);
  if (motion?.type === 'orbit') piece.motion = { ...motion, around: fromGroup(motion.around) };
  else if (motion) piece.motion = { ...motion, by: turnByYaw(motion.by, pin.yaw) };
  return piece;
}

export const flagAt = (point: Vec3): Piece => makePiece('goal', raise(point, PIECE_KINDS.goal.size[1] / 2));

function anchorsOf(level: Level, pins: Pins, result: Fit | Misfit | null, start: Vec3): Pins {
  const laid = laidBy(result);
  const anchors = new Map<string, Pin>([
    [START, { position: laid?.course.start ?? start, yaw: 0, at: 'floor' }],
  ]);
  for (const { to } of level.routes) {
    const anchor = pins.get(to) ?? laid?.places.find(({ name }) => name === to);
    if (anchor && to !== START) anchors.set(to, anchor);
  }
  return anchors;
}

export function layOut(level: Level, pins: Pins, result: Fit | Misfit | null, start: Vec3): Layout {
  const [laid, anchors] = [laidBy(result), anchorsOf(level, pins, result, start)];
  const shown: [Piece, Selection][] = [];
  for (const [group, pin] of anchors)
    groupNamed(level, group)?.pieces.forEach((piece, index) =>
      shown.push([inRoom(level, piece, pin), { type: 'piece', group, index }]),
    );
  laid?.course.pieces.forEach((piece, at) => {
    const { route: index, group } = laid.sources[at];
    const name = level.routes.at(index)?.to;
    if (group || name === undefined) return;
    const place = groupNamed(level, name) ? undefined : anchors.get(name)?.position;
    // A flag on a hand-built piece would otherwise shield it from the pointer.
    const under = shown.find(([{ center }, { type }]) => type === 'piece' && belongsAt(piece, center));
    const isOfPlace = place && belongsAt(piece, place);
    shown.push([piece, isOfPlace ? { type: 'place', name } : (under?.[1] ?? { type: 'route', index })]);
  });
  const goal = level.routes.at(-1)?.to ?? START;
  const end = goal !== START && !groupNamed(level, goal) && anchors.get(goal);
  if (end && !shown.some(([{ kind }]) => kind === 'goal'))
    shown.push([flagAt(end.position), { type: 'place', name: goal }]);
  const pictures = result?.ok
    ? result.pictures.filter(({ index, image }) => level.pictures?.[index]?.image === image)
    : [];
  const course = {
    ...laid?.course,
    start: anchors.get(START)!.position,
    pieces: shown.map(([piece]) => piece),
  };
  return { course, targets: shown.map(([, target]) => target), anchors, pictures };
}
