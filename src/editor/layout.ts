import { isInAct, type Course, type Piece, type PieceKind } from '../game/course';
import { makePiece, PIECE_KINDS } from '../game/pieces/kinds';
import type { Fit, Misfit } from '../level/fit-result';
import { START, type GroupPiece, type Level } from '../level/format/schema';
import type { HungPicture } from '../level/pictures/hang';
import { channelOf, groupNamed } from '../level/format/lookups';
import { LIFT_OFF_GROUND_M } from '../level/site/clearance';
import { LEDGE_SIZE } from '../level/site/walls';
import { turnByYaw, yawDirection } from '../math/pose';
import { add, addScaled, flatDistance, raise, subtract, type Vec3 } from '../math/vector';
import { onlyAct } from './act-view';
import { actOfRoute, placesIn } from './document/acts';
import type { Pin, Pins, Selection } from './document/change';
import { markerAt } from './document/routes';

/** One act as the designer sees it in this room: the last fit, with the edits made since. */
export interface Layout {
  course: Course;
  /** What a click on each of the course's pieces selects. */
  targets: Selection[];
  /** Every place of the act that lies somewhere, beginning with the one that it sets off from. */
  anchors: Pins;
  pictures: HungPicture[];
}

/** A laid piece this near a place is its platform, flag or cage. */
const OF_PLACE = { acrossM: 0.2, upM: 0.4 };

const belongsAt = ({ center }: Piece, point: Vec3): boolean =>
  flatDistance(center, point) < OF_PLACE.acrossM && Math.abs(center[1] - point[1]) < OF_PLACE.upM;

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

/** The act in which a fit came to a stop. */
export function failingAct(level: Level, result: Fit | Misfit | null): number | undefined {
  const route = result && !result.ok ? result.need.route : undefined;
  return route === undefined ? undefined : actOfRoute(level, route);
}

export const standingAt = (kind: PieceKind, point: Vec3): Piece =>
  makePiece(kind, raise(point, PIECE_KINDS[kind].size[1] / 2));

function anchorsOf(level: Level, act: number, pins: Pins, laid: Misfit['partial'], start: Vec3): Pins {
  return new Map(
    placesIn(level, act).flatMap((name): [string, Pin][] => {
      if (name === START) return [[name, { position: laid?.course.start ?? start, yaw: 0, at: 'floor' }]];
      const anchor = pins.get(name) ?? laid?.places.find((place) => place.name === name);
      return anchor ? [[name, anchor]] : [];
    }),
  );
}

/** The pieces of one act, each with what a click on it selects. */
function piecesOn(level: Level, act: number, laid: Misfit['partial'], anchors: Pins): [Piece, Selection][] {
  const shown: [Piece, Selection][] = [];
  for (const [group, pin] of anchors)
    groupNamed(level, group)?.pieces.forEach((piece, index) =>
      shown.push([inRoom(level, piece, pin), { type: 'piece', group, index }]),
    );
  laid?.course.pieces.forEach((laidPiece, at) => {
    const { route: index, group } = laid.sources[at];
    const name = level.routes.at(index)?.to;
    if (group || name === undefined || !isInAct(laidPiece, act)) return;
    const piece = { ...laidPiece, acts: undefined };
    const place = groupNamed(level, name) ? undefined : anchors.get(name)?.position;
    // A flag on a hand-built piece would otherwise shield it from the pointer.
    const under = shown.find(([{ center }, { type }]) => type === 'piece' && belongsAt(piece, center));
    const isOfPlace = place && belongsAt(piece, place);
    shown.push([piece, isOfPlace ? { type: 'place', name } : (under?.[1] ?? { type: 'route', index })]);
  });
  // The fitter may not have got that far, or not yet.
  for (const [name, { position }] of [...anchors].slice(1)) {
    const marker = groupNamed(level, name) ? undefined : markerAt(level, name);
    const isMarked = shown.some(([piece]) => piece.kind === marker && belongsAt(piece, position));
    if (marker && !isMarked) shown.push([standingAt(marker, position), { type: 'place', name }]);
  }
  return shown;
}

export function layOut(
  level: Level,
  act: number,
  pins: Pins,
  result: Fit | Misfit | null,
  start: Vec3,
): Layout {
  const laid = laidBy(result);
  const anchors = anchorsOf(level, act, pins, laid, start);
  const shown = piecesOn(level, act, laid, anchors);
  const pictures = result?.ok
    ? result.pictures.filter(({ index, image }) => level.pictures?.[index]?.image === image)
    : [];
  const course = {
    ...onlyAct(laid?.course ?? { start, pieces: [] }, act),
    theme: level.theme,
    pieces: shown.map(([piece]) => piece),
  };
  return { course, targets: shown.map(([, target]) => target), anchors, pictures };
}
