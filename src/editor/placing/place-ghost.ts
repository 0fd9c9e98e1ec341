import type { Piece, PieceKind } from '../../game/course';
import { endBefore, groupNamed, isOnWall } from '../../level/format/lookups';
import type { Level, PlaceOption, Route } from '../../level/format/schema';
import { nameInWords, placeInWords } from '../../level/format/words';
import { platformAt } from '../../level/plan/plan';
import { distance, raise, type Vec3 } from '../../math/vector';
import { UP } from '../../survey/queries/raycast';
import { insertAct } from '../document/act-changes';
import { actCount, lastRouteOf } from '../document/acts';
import type { Change, Pin } from '../document/change';
import { insertRoute, setRule } from '../document/route-changes';
import { freeName, hasEnd, markerAt, nextIndex, routeTo, startOf } from '../document/routes';
import { inRoom, standingAt } from '../layout';
import { isLevel, isWall, touchBelow, type Touch } from './pick';
import { groundPin, wallPieces, wallPin, whyNot } from './pins';
import { ruleFor } from './rules';
import type { Ghost, Scene } from './scene';

const REST_M = 0.32;
const APART_M = 0.42;
const COINS = 4;
const NAMES: Partial<Record<Pin['at'], string>> = {
  'under-furniture': 'hideout',
  'behind-furniture': 'nook',
  opening: 'other world',
  air: 'cloud',
  furniture: 'perch',
};

/** The spot of a place that clings to what the pointer touches. */
export function pinOn(scene: Scene, touch: Touch): Pin | string {
  if (isWall(touch)) return wallPin(scene, touch);
  return isLevel(touch) ? groundPin(scene, touch.point) : 'Too steep: point at a level surface or a wall.';
}

/** The hand-built pieces, but for one group's. */
const builtPieces = ({ layout }: Scene, exceptGroup?: string): Piece[] =>
  layout.course.pieces.filter((_, index) => {
    const target = layout.targets[index];
    return target.type === 'piece' && target.group !== exceptGroup;
  });

export const refusal = (
  { point, normal }: Pick<Touch, 'point' | 'normal'>,
  words: string,
  pieces: Piece[] = [],
): Ghost => ({ pieces, point, normal, words, change: null });

export function shadowOf(scene: Scene, point: Vec3): Pick<Ghost, 'point' | 'normal'> {
  return { point: touchBelow(scene, raise(point, 0.02))?.point ?? point, normal: UP };
}

/** What stands at a place, and why it cannot. */
function furnish(scene: Scene, name: string, pin: Pin, marker?: PieceKind): [Piece[], string | null] {
  const { level, layout, site } = scene;
  const { position, at } = pin;
  const group = groupNamed(level, name);
  const onWall = isOnWall(at) && !group ? wallPieces(site, pin) : [];
  if (typeof onWall === 'string') return [[], onWall];
  const footing = at === 'air' ? [platformAt(position, REST_M)] : onWall.slice(0, 1);
  const solids = group?.pieces.map((piece) => inRoom(level, piece, pin)) ?? footing;
  const crowding = [...layout.anchors].find(
    ([other, anchor]) => other !== name && distance(anchor.position, position) < APART_M,
  );
  const reason = crowding
    ? `Too close to ${nameInWords(crowding[0])}.`
    : solids.map((piece) => whyNot(site, piece, builtPieces(scene, name))).find(Boolean);
  const markers = group || !marker ? [] : [standingAt(marker, position)];
  return [[...solids, ...onWall.slice(1), ...markers], reason ?? null];
}

interface Placement {
  name: string;
  pin: Pin;
  /** The place that the hero comes from. */
  from: string;
  marker?: PieceKind;
  /** Takes the place of the usual fallbacks. */
  fallbacks?: PlaceOption[];
  /** Gives a new place its route. */
  connect?: Change['mutate'];
}

function ghostOf(scene: Scene, { name, pin, from, marker, fallbacks, connect }: Placement): Ghost {
  const [pieces, reason] = furnish(scene, name, pin, marker);
  const shadow = shadowOf(scene, pin.position);
  if (reason) return refusal(shadow, reason, pieces);
  const [wished, ...usual] = ruleFor(scene, pin, from);
  const mutate = (level: Level): void => {
    setRule(level, name, [wished, ...(fallbacks ?? usual)]);
    connect?.(level);
  };
  const change: Change = { mutate, pins: [[name, pin]], select: { type: 'place', name } };
  return { ...shadow, pieces, words: placeInWords([wished]), change };
}

const HIDDEN: PlaceOption[] = [{ at: 'hiding-place' }, { at: 'floor' }];
const nameFor = (level: Level, { at }: Pin): string => freeName(level, NAMES[at] ?? at);

/** A place or a whole group on its way to another spot, which becomes its rule. */
export function movedPlace(scene: Scene, name: string, pin: Pin): Ghost {
  const { level } = scene;
  const [index, marker] = [routeTo(level, name), markerAt(level, name)];
  const fallbacks = level.routes[index]?.optional ? HIDDEN : undefined;
  return ghostOf(scene, { name, pin, from: startOf(level, index), marker, fallbacks });
}

/** A new place with a route to it, from the last place unless `wishes` names another. */
export function newPlace(scene: Scene, pin: Pin, wishes: Partial<Route> = {}): Ghost {
  const { level, act } = scene;
  const [name, index] = [nameFor(level, pin), nextIndex(level, act)];
  const last = endBefore(level.routes, index);
  const from = wishes.from ?? last;
  const checkpoint = !hasEnd(level, act) || undefined;
  const route = { to: name, coins: COINS, checkpoint, ...wishes, from: from === last ? undefined : from };
  return ghostOf(scene, { name, pin, from, connect: (draft) => insertRoute(draft, act, index, route) });
}

/** An act has one end, so a second moves the first. */
export function newGoal(scene: Scene, pin: Pin): Ghost {
  const { level, act } = scene;
  const last = lastRouteOf(level, act);
  const from = endBefore(level.routes, last + 1);
  if (hasEnd(level, act) && !groupNamed(level, from)) return movedPlace(scene, from, pin);
  const [name, isLastAct] = [freeName(level, 'goal'), act === actCount(level) - 1];
  const connect = (draft: Level): void => insertRoute(draft, act, last + 1, { to: name, coins: COINS });
  return ghostOf(scene, { name, pin, from, marker: isLastAct ? 'goal' : 'flag', connect });
}

/** An act that follows the one on show, and ends at a new place. */
export function newAct(scene: Scene, pin: Pin): Ghost {
  const { level, act, layout } = scene;
  if (level.routes.length === 0) return newGoal(scene, pin);
  const [name, from] = [nameFor(level, pin), endBefore(level.routes, lastRouteOf(level, act) + 1)];
  // The places of the act on show will be gone by then, but for its end.
  const anchors = new Map([...layout.anchors].filter(([other]) => other === from));
  const ghost = ghostOf(
    { ...scene, layout: { ...layout, anchors } },
    {
      ...{ name, pin, from, marker: act === actCount(level) - 1 ? 'goal' : 'flag' },
      connect: (draft) => insertAct(draft, act, { to: name, coins: COINS }),
    },
  );
  const words = ghost.change ? `act ${act + 2} ends at ${ghost.words}` : ghost.words;
  return { ...ghost, words, from: anchors.get(from)?.position };
}

/** A side trip to a prize, from the nearest place of the act that does not end it. */
export function newSideTrip(scene: Scene, pin: Pin, prize: PieceKind): Ghost {
  const { level, act, layout } = scene;
  const last = lastRouteOf(level, act);
  if (last < 0) return refusal(shadowOf(scene, pin.position), 'Put down the goal first.');
  const [from, anchor] =
    [...layout.anchors]
      .filter(([other]) => routeTo(level, other) !== last && !level.routes[routeTo(level, other)]?.optional)
      .sort(([, a], [, b]) => distance(a.position, pin.position) - distance(b.position, pin.position))
      .at(0) ?? [];
  const name = freeName(level, prize);
  const route = { from: from ?? startOf(level, last), to: name, optional: true };
  const connect = (draft: Level): void => insertRoute(draft, act, last + 1, route);
  const ghost = ghostOf(scene, { name, pin, from: route.from, marker: prize, fallbacks: HIDDEN, connect });
  return { ...ghost, from: anchor?.position };
}
