import { START, type GroupPiece, type Level, type Route } from '../../level/format/schema';
import { groupNamed, isOnWall } from '../../level/format/lookups';
import { turnByYaw } from '../../math/pose';
import { add, addScaled, clamp, scale, subtract, type Vec3 } from '../../math/vector';
import { moveAct, removeAct } from '../document/act-changes';
import { actOfRoute } from '../document/acts';
import type { Change, Selection } from '../document/change';
import { mendRoutes } from '../document/mend';
import { insertRoute, moveRoute, removePlaces, removeRoute } from '../document/route-changes';
import { freeName, hasEnd, nextIndex, routeTo } from '../document/routes';
import { inRoom } from '../layout';
import { placeOf } from './ghost';
import { addPicture, removePicture } from './pictures';
import { movedPiece, movedTo, sizeOf, turnedBy, type PieceSelection } from './piece-ghost';
import { movedPlace } from './place-ghost';
import { snapM, tidy, type Ghost, type Scene } from './scene';
import { groundPin } from './pins';

/** A change, or the reason that there is none. */
export type Outcome = Change | string;

const SIDE_M = { least: 0.05, most: 3 };
const COPY_GAP_M = 0.2;
const FIXED_START = 'The start is wherever the player is looking, so it cannot be changed.';

const outcomeOf = ({ change, words }: Ghost): Outcome => change ?? words;

export const pieceAt = (level: Level, { group, index }: PieceSelection): GroupPiece =>
  groupNamed(level, group)!.pieces[index];

export function changePiece(self: PieceSelection, patch: (piece: GroupPiece) => Partial<GroupPiece>): Change {
  const mutate = (level: Level): void => {
    Object.assign(pieceAt(level, self), patch(pieceAt(level, self)));
    mendRoutes(level);
  };
  return { mutate };
}

/** Moves by a step in room coordinates. A place that is lifted leaves its surface. */
export function nudge(scene: Scene, target: Selection, by: Vec3): Outcome {
  if (target.type === 'picture') return 'Drag a picture along the walls, or set its place and height.';
  if (target.type === 'act') return 'An act follows its places: move those.';
  const name = placeOf(target);
  if (name === START) return FIXED_START;
  const pin = name === undefined ? undefined : scene.layout.anchors.get(name);
  if (name === undefined || !pin) return 'A route follows its places: move those.';
  if (target.type === 'piece') {
    const { center } = inRoom(scene.level, pieceAt(scene.level, target), pin);
    return outcomeOf(movedPiece({ ...scene, isSnapping: false }, target, { center: add(center, by) }));
  }
  if (pin.at === 'air' || isOnWall(pin.at) || by[1] > 0) {
    const at = isOnWall(pin.at) ? pin.at : 'air';
    return outcomeOf(movedPlace(scene, name, { position: add(pin.position, by), yaw: pin.yaw, at }));
  }
  // Ground is known every 10 cm, so a shorter step would stay where it is.
  const spot = groundPin(scene, addScaled(pin.position, [by[0], 0, by[2]], 2));
  return typeof spot === 'string' ? spot : outcomeOf(movedPlace(scene, name, { ...spot, yaw: pin.yaw }));
}

export function turn({ level, layout }: Scene, target: Selection, degrees: number): Outcome {
  if (target.type === 'piece') return changePiece(target, (piece) => turnedBy(piece, degrees));
  const pin = target.type === 'place' && groupNamed(level, target.name) && layout.anchors.get(target.name);
  if (!pin || isOnWall(pin.at))
    return 'Only a hand-built piece, or a group that is not on a wall, can be turned.';
  return {
    mutate: () => undefined,
    pins: [[target.name, { ...pin, yaw: pin.yaw + degrees, isLoose: false }]],
  };
}

export function resize(target: Selection, widerM: number, deeperM: number): Outcome {
  if (target.type !== 'piece') return 'Only a hand-built piece can be resized.';
  const grown = (side: number, byM: number): number =>
    byM === 0 ? side : snapM(clamp(side + byM, Math.min(side, SIDE_M.least), SIDE_M.most));
  return changePiece(target, (piece) => {
    const [width, height, depth] = sizeOf(piece);
    return { size: [grown(width, widerM), height, grown(depth, deeperM)] };
  });
}

/** A copy carries on the way that the group was going. */
function duplicatePiece(level: Level, self: PieceSelection): Change {
  const piece = pieceAt(level, self);
  const before = groupNamed(level, self.group)!.pieces.findLast(
    ({ kind }, index) => index < self.index && kind === piece.kind,
  );
  const aside = turnByYaw(scale([1, 0, 0], sizeOf(piece)[0] + COPY_GAP_M), piece.yaw ?? 0);
  const copy = movedTo(
    piece,
    tidy(add(piece.center, before ? subtract(piece.center, before.center) : aside)),
  );
  const index = self.index + 1;
  const mutate = (draft: Level): void => void groupNamed(draft, self.group)!.pieces.splice(index, 0, copy);
  return { mutate, select: { ...self, index } };
}

export function duplicate({ level, act: shownAct }: Scene, target: Selection): Outcome {
  if (target.type === 'act') return 'An act cannot be copied. Add one with the Act tool.';
  if (target.type === 'piece') return duplicatePiece(level, target);
  if (target.type === 'picture') return addPicture(level, level.pictures![target.index]);
  const name = target.type === 'place' ? target.name : level.routes[target.index].to;
  if (name === START) return FIXED_START;
  const [copy, group, index] = [freeName(level, name), groupNamed(level, name), routeTo(level, name)];
  const act = index < 0 ? shownAct : actOfRoute(level, index);
  const [original, last] = [level.routes[index] as Route | undefined, nextIndex(level, act)];
  const checkpoint = !hasEnd(level, act) || original?.checkpoint;
  const route = { ...original, from: original?.optional ? original.from : undefined, to: copy, checkpoint };
  const mutate = (draft: Level): void => {
    if (group) draft.groups![copy] = structuredClone(group);
    else draft.places![copy] = structuredClone(level.places![name]);
    insertRoute(
      draft,
      act,
      original?.optional ? index + 1 : index < 0 ? last : Math.min(index + 1, last),
      route,
    );
  };
  return { mutate, select: { type: 'place', name: copy } };
}

export function remove({ level }: Scene, target: Selection): Outcome {
  if (target.type === 'picture') return removePicture(target.index);
  if (target.type === 'act') return removeAct(level, target.index);
  if (target.type === 'route') return removeRoute(level, target.index);
  if (target.type === 'place') return target.name === START ? FIXED_START : removePlaces(target.name);
  if (groupNamed(level, target.group)!.pieces.length === 1) return removePlaces(target.group);
  const mutate = (draft: Level): void => {
    groupNamed(draft, target.group)!.pieces.splice(target.index, 1);
    mendRoutes(draft);
  };
  return { mutate, select: { ...target, index: Math.max(0, target.index - 1) } };
}

/** Swaps a piece, a route or an act with its neighbour in the order of play. Null where there is none. */
export function reorder(level: Level, target: Selection, by: number): Change | null {
  if (target.type === 'picture') return null;
  if (target.type === 'act') return moveAct(level, target.index, by);
  const index = target.type === 'place' ? routeTo(level, target.name) : target.index;
  const listOf = (each: Level): unknown[] =>
    target.type === 'piece' ? groupNamed(each, target.group)!.pieces : each.routes;
  if (index < 0 || !listOf(level)[index + by]) return null;
  const mutate = (draft: Level): void => {
    if (target.type !== 'piece') return moveRoute(draft, index, by);
    listOf(draft).splice(index + by, 0, ...listOf(draft).splice(index, 1));
    mendRoutes(draft);
  };
  const changesAct = target.type === 'route' && actOfRoute(level, index) !== actOfRoute(level, index + by);
  return {
    mutate,
    select: target.type === 'place' || changesAct ? target : { ...target, index: index + by },
  };
}
