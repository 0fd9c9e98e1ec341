import type { Piece } from '../../game/course';
import { PIECE_KINDS } from '../../game/pieces/kinds';
import { LIMITS } from '../../level/format/limits';
import { isSteppingKind, type GroupPiece, type Level } from '../../level/format/schema';
import { placeInWords } from '../../level/format/words';
import { endBefore, groupNamed } from '../../level/format/lookups';
import { LIFT_OFF_GROUND_M } from '../../level/site/clearance';
import { turnByYaw, yawOf } from '../../math/pose';
import { wrapDegrees } from '../../math/trig';
import { add, addScaled, distance, flatDistance, normalize, subtract, type Vec3 } from '../../math/vector';
import { isSame, type Change, type Pin, type Selection } from '../document/change';
import { insertRoute } from '../document/route-changes';
import { freeName, hasEnd, nextIndex } from '../document/routes';
import { inRoom, toGroup } from '../layout';
import { TOOLS } from '../tools';
import { isLevel, isWall, touchBelow, type Touch } from './pick';
import { refusal, shadowOf } from './place-ghost';
import { ruleFor } from './rules';
import { snapDeg, snapM, tidy, type Ghost, type Scene } from './scene';
import { groundPin, wallPin, whyNot } from './pins';

export type PieceSelection = Extract<Selection, { type: 'piece' }>;

/** Where a piece is wanted, in room coordinates. */
export interface Wish {
  center: Vec3;
  /** What it stands on or hangs from. Left out, it floats. */
  on?: Touch;
}

/** A piece this near to one of a group's joins it. Any further is past a jump, and gets a route of its own. */
const JOIN_M = 0.85;
const SEAM_M = 0.002;

export const sizeOf = ({ kind, size }: GroupPiece): Vec3 => size ?? PIECE_KINDS[kind].size;

/** An orbit's axis goes along with its piece. */
export function movedTo(piece: GroupPiece, center: Vec3): GroupPiece {
  const { motion } = piece;
  const around = motion?.type === 'orbit' && {
    around: tidy(add(motion.around, subtract(center, piece.center))),
  };
  return { ...piece, center, ...(motion && { motion: { ...motion, ...around } }) };
}

/** So does its path, when it turns. */
export function turnedBy(piece: GroupPiece, degrees: number): GroupPiece {
  const { motion, center, yaw = 0 } = piece;
  const path =
    motion?.type === 'orbit'
      ? { ...motion, around: tidy(add(center, turnByYaw(subtract(motion.around, center), degrees))) }
      : motion && { ...motion, by: tidy(turnByYaw(motion.by, degrees)) };
  return { ...piece, yaw: snapDeg(wrapDegrees(yaw + degrees), false) || undefined, motion: path };
}

/** Where a piece comes to lie when the pointer touches something, or why it cannot cling there. */
export function wishOn(piece: GroupPiece, touch: Touch, hoverM: number): Wish | string {
  const [{ needs, title }, size] = [TOOLS[piece.kind], sizeOf(piece)];
  if (needs === 'wall') {
    if (!isWall(touch) || touch.target) return `${title}: point at a wall.`;
    const outwards = normalize([touch.normal[0], 0, touch.normal[2]]);
    return { center: addScaled(touch.point, outwards, size[2] / 2 + LIFT_OFF_GROUND_M), on: touch };
  }
  if (!isLevel(touch)) return `${title}: point at a level surface.`;
  const gapM = needs === 'float' ? hoverM : touch.target ? SEAM_M : LIFT_OFF_GROUND_M;
  const center = add(touch.point, [0, size[1] / 2 + gapM, 0]);
  return needs === 'float' ? { center } : { center, on: touch };
}

/** The grid is the group's own. What clings to a surface is not pulled off it. */
function inGroup({ isSnapping }: Scene, piece: GroupPiece, pin: Pin, { center, on }: Wish): GroupPiece {
  const [x, y, z] = toGroup(pin, center);
  if (on && isWall(on)) {
    const yaw = snapDeg(wrapDegrees(yawOf(on.normal) - pin.yaw), false) || undefined;
    return { ...movedTo(piece, tidy([x, y, z])), yaw };
  }
  return movedTo(piece, [snapM(x, isSnapping), snapM(y, isSnapping && !on), snapM(z, isSnapping)]);
}

function judge(
  scene: Scene,
  piece: Piece,
  wish: Wish,
  self: Selection | null,
  words: string,
  change: Change,
): Ghost {
  const { course, targets } = scene.layout;
  const others = course.pieces.filter(
    (_, index) => targets[index].type === 'piece' && !isSame(targets[index], self),
  );
  const { on } = wish;
  const shadow =
    on && (on.target || isWall(on)) ? { point: on.point, normal: on.normal } : shadowOf(scene, piece.center);
  const reason = whyNot(scene.site, piece, others);
  return reason ? refusal(shadow, reason, [piece]) : { ...shadow, pieces: [piece], words, change };
}

const heightOf = ({ site }: Scene, { center }: Piece): string =>
  `${(center[1] - site.start[1]).toFixed(2)} m up`;

export function movedPiece(scene: Scene, self: PieceSelection, wish: Wish): Ghost {
  const { level, layout } = scene;
  const pin = layout.anchors.get(self.group)!;
  const moved = inGroup(scene, groupNamed(level, self.group)!.pieces[self.index], pin, wish);
  const mutate = (draft: Level): void =>
    void Object.assign(groupNamed(draft, self.group)!.pieces[self.index], moved);
  const piece = inRoom(level, moved, pin);
  return judge(scene, piece, wish, self, heightOf(scene, piece), {
    mutate,
    pins: [[self.group, { ...pin, isLoose: false }]],
  });
}

/** The hero goes through a group's list in order, so a coin or a hazard follows the platform nearest to it. */
function indexFor(pieces: GroupPiece[], { kind, center }: GroupPiece): number {
  const stones = pieces.filter((piece) => isSteppingKind(piece.kind));
  if (isSteppingKind(kind) || stones.length === 0) return pieces.length;
  const nearest = stones.reduce((a, b) =>
    flatDistance(b.center, center) < flatDistance(a.center, center) ? b : a,
  );
  const next = stones.at(stones.indexOf(nearest) + 1);
  return next ? pieces.indexOf(next) : pieces.length;
}

function groupNear({ layout: { course, targets } }: Scene, center: Vec3): string | undefined {
  const gaps = targets.flatMap((target, index) =>
    target.type === 'piece'
      ? [{ group: target.group, gap: distance(course.pieces[index].center, center) }]
      : [],
  );
  return gaps
    .filter(({ gap }) => gap < JOIN_M)
    .sort((a, b) => a.gap - b.gap)
    .at(0)?.group;
}

function joined(scene: Scene, fresh: GroupPiece, wish: Wish, group: string): Ghost {
  const pin = scene.layout.anchors.get(group)!;
  const { pieces } = groupNamed(scene.level, group)!;
  const added = inGroup(scene, fresh, pin, wish);
  const [index, piece] = [indexFor(pieces, added), inRoom(scene.level, added, pin)];
  if (pieces.length === LIMITS.piecesInGroup)
    return refusal(shadowOf(scene, piece.center), `A group holds at most ${LIMITS.piecesInGroup} pieces.`, [
      piece,
    ]);
  return judge(scene, piece, wish, null, `${heightOf(scene, piece)}, in "${group}"`, {
    mutate: (draft) => void groupNamed(draft, group)!.pieces.splice(index, 0, added),
    pins: [[group, { ...pin, isLoose: false }]],
    select: { type: 'piece', group, index },
  });
}

/** A group floats if it begins with a floating platform. Its grid lines up with the largest wall. */
function firstPin(scene: Scene, { kind }: GroupPiece, { center, on }: Wish): Pin | string {
  if (on && isWall(on)) return wallPin(scene, on);
  const wall = scene.site.survey.surfaces.find((surface) => surface.kind === 'wall');
  const yaw = wall ? yawOf(wall.normal) : 0;
  if (!on && isSteppingKind(kind)) return { position: center, yaw, at: 'air' };
  const pin = groundPin(scene, (on ?? touchBelow(scene, center))?.point ?? center);
  return typeof pin === 'string' ? pin : { ...pin, yaw };
}

function founded(scene: Scene, fresh: GroupPiece, wish: Wish): Ghost {
  const { level, act } = scene;
  const pin = firstPin(scene, fresh, wish);
  if (typeof pin === 'string') return refusal(wish.on ?? shadowOf(scene, wish.center), pin);
  const [group, index] = [freeName(level, 'group'), nextIndex(level, act)];
  const [where, first] = [
    ruleFor(scene, pin, endBefore(level.routes, index)),
    inGroup(scene, fresh, pin, wish),
  ];
  const route = { to: group, checkpoint: !hasEnd(level, act) || undefined };
  const mutate = (draft: Level): void => {
    // A group that floats has no use for the floor as a fallback: its first platform would lie in it.
    (draft.groups ??= {})[group] = { where: pin.at === 'air' ? where.slice(0, 1) : where, pieces: [first] };
    insertRoute(draft, act, index, route);
  };
  const change: Change = { mutate, pins: [[group, pin]], select: { type: 'piece', group, index: 0 } };
  return judge(
    scene,
    inRoom(level, first, pin),
    wish,
    null,
    `a new group: ${placeInWords(where.slice(0, 1))}`,
    change,
  );
}

export function newPiece(scene: Scene, fresh: GroupPiece, wish: Wish): Ghost {
  const group = groupNear(scene, wish.center);
  return group === undefined ? founded(scene, fresh, wish) : joined(scene, fresh, wish, group);
}
