import type { Piece } from '../../game/course';
import { makePiece } from '../../game/pieces/kinds';
import { START, type Level } from '../../level/format/schema';
import { nameInWords, placeInWords } from '../../level/format/words';
import { groupNamed } from '../../level/format/lookups';
import { platformAt } from '../../level/plan/plan';
import { ledgeAt } from '../../level/site/walls';
import { yawDirection } from '../../math/pose';
import { distance, raise, type Vec3 } from '../../math/vector';
import { UP } from '../../survey/queries/raycast';
import type { Change, Pin } from '../document/change';
import { freeName, hasGoal, insertRoute, nextIndex, routeTo, setRule, startOf } from '../document/routes';
import { flagAt, inRoom } from '../layout';
import { isLevel, isWall, touchBelow, type Touch } from './pick';
import { routeFor, ruleFor } from './rules';
import type { Ghost, Scene } from './scene';
import { groundPin, wallPin, whyNot } from './pins';

const REST_M = 0.32;
const APART_M = 0.42;
const NAMES: Partial<Record<Pin['at'], string>> = {
  'under-furniture': 'hideout',
  air: 'cloud',
  furniture: 'perch',
};

/** The spot of a place that clings to what the pointer touches. */
export function pinOn(scene: Scene, touch: Touch): Pin | string {
  if (isWall(touch)) return wallPin(scene, touch);
  return isLevel(touch) ? groundPin(scene, touch.point) : 'Too steep: point at a level surface or a wall.';
}

/** The hand-built pieces, but for one group's. */
export const builtPieces = ({ layout }: Scene, exceptGroup?: string): Piece[] =>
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
function furnish(scene: Scene, name: string, pin: Pin, isGoal: boolean): [Piece[], string | null] {
  const { level, layout, site } = scene;
  const { position, yaw, at } = pin;
  const group = groupNamed(level, name);
  const ledge =
    at === 'wall' && !group && ledgeAt(site, { at: position, normal: yawDirection(yaw) }, position[1]);
  if (ledge === null) return [[], 'The wall is not flat and clear enough here for a ledge.'];
  const footing = ledge ? [ledge] : at === 'air' ? [platformAt(position, REST_M)] : [];
  const solids = group?.pieces.map((piece) => inRoom(level, piece, pin)) ?? footing;
  const flag = isGoal ? flagAt(position) : makePiece('checkpoint', raise(position, 0.13));
  const crowding = [...layout.anchors].find(
    ([other, anchor]) => other !== name && distance(anchor.position, position) < APART_M,
  );
  const reason = crowding
    ? `Too close to ${nameInWords(crowding[0])}.`
    : solids.map((piece) => whyNot(site, piece, builtPieces(scene, name))).find(Boolean);
  return [group ? solids : [...solids, flag], reason ?? null];
}

function ghostOf(
  scene: Scene,
  name: string,
  pin: Pin,
  route: number,
  isGoal: boolean,
  extra?: Change['mutate'],
): Ghost {
  const [pieces, reason] = furnish(scene, name, pin, isGoal);
  const shadow = shadowOf(scene, pin.position);
  if (reason) return refusal(shadow, reason, pieces);
  const rule = ruleFor(scene, pin, route);
  const mutate = (level: Level): void => {
    setRule(level, name, rule);
    extra?.(level);
  };
  const change: Change = { mutate, pins: [[name, pin]], select: { type: 'place', name } };
  return { ...shadow, pieces, words: placeInWords(rule.slice(0, 1)), change };
}

/** A place or a whole group on its way to another spot, which becomes its rule. */
export function movedPlace(scene: Scene, name: string, pin: Pin): Ghost {
  const route = routeTo(scene.level, name);
  return ghostOf(scene, name, pin, route, route === scene.level.routes.length - 1);
}

/** A new place with a route to it, from the last place unless `from` names another. */
export function newPlace(scene: Scene, pin: Pin, from?: string): Ghost {
  const { level } = scene;
  const name = freeName(level, NAMES[pin.at] ?? pin.at);
  const index = nextIndex(level);
  const last = level.routes[index - 1]?.to ?? START;
  const route = { ...routeFor(scene, from ?? last, name, pin), checkpoint: true };
  const branch = from !== undefined && from !== last && { from };
  return ghostOf(scene, name, pin, index, false, (draft) =>
    insertRoute(draft, index, { ...branch, ...route }),
  );
}

/** A level has one goal, so a second moves the first. */
export function newGoal(scene: Scene, pin: Pin): Ghost {
  const { level } = scene;
  const end = level.routes.at(-1)?.to ?? START;
  if (hasGoal(level) && !groupNamed(level, end)) return movedPlace(scene, end, pin);
  const [name, index] = [freeName(level, 'goal'), level.routes.length];
  const route = routeFor(scene, startOf(level, index), name, pin);
  return ghostOf(scene, name, pin, index, true, (draft) => insertRoute(draft, index, route));
}
