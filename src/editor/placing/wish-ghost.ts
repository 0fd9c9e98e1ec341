import { roleOf } from '../../game/pieces/kinds';
import { LIMITS } from '../../level/format/limits';
import { endBefore, mostOf } from '../../level/format/lookups';
import { nameInWords } from '../../level/format/words';
import { UP } from '../../survey/queries/raycast';
import { routesIn } from '../document/acts';
import type { Pin, Selection } from '../document/change';
import { hazardCount, withHazard } from '../document/hazards';
import { changeRoute } from '../document/route-changes';
import { hasEnd, nextIndex, routeTo } from '../document/routes';
import { TOOLS, type PieceTool } from '../tools';
import { isLevel, isWall, type Touch } from './pick';
import { groundPin, hidingPin, openingPin, topPin, wallPin } from './pins';
import { newPlace, newSideTrip, pinOn, refusal } from './place-ghost';
import { isOnFloor } from './rules';
import type { Ghost, Scene } from './scene';

const leadsSomewhere = (kind: PieceTool): boolean => ['link', 'worked'].includes(roleOf({ kind }));
const nounOf = (kind: PieceTool): string => TOOLS[kind].title.toLowerCase();

/** The route of the act on show that a place or a laid piece belongs to. */
function routeOf({ level, act }: Scene, target: Selection | undefined): number | undefined {
  const index =
    target?.type === 'place' ? routeTo(level, target.name) : target?.type === 'route' ? target.index : -1;
  return routesIn(level, act).includes(index) ? index : undefined;
}

/** A piece that is pointed at a place is asked for on the route to it, and the fitter finds it a spot. */
export function routeWishGhost(scene: Scene, kind: PieceTool, { target }: Touch): Ghost | null {
  const [index, role] = [routeOf(scene, target), roleOf({ kind })];
  const isWay = leadsSomewhere(kind) || (role === 'stone' && target?.type === 'place');
  if (index === undefined || !(isWay || role === 'hazard')) return null;
  const route = scene.level.routes[index];
  const [start, end] = [route.from ?? endBefore(scene.level.routes, index), route.to].map(
    (name) => scene.layout.anchors.get(name)?.position,
  );
  if (!end) return null;
  const [shadow, to] = [{ point: end, normal: UP }, nameInWords(route.to)];
  const count = mostOf(hazardCount(route, kind)) + 1;
  if (!isWay && count > LIMITS.hazardsInRoute)
    return refusal(shadow, `A route holds at most ${LIMITS.hazardsInRoute}.`);
  const change = changeRoute(index, isWay ? { by: [kind] } : withHazard(route, kind, count));
  const words = isWay ? `by ${nounOf(kind)} to ${to}` : `${nounOf(kind)} ${count} on the way to ${to}`;
  return {
    ...shadow,
    pieces: [],
    words,
    from: start,
    change: { ...change, select: { type: 'route', index } },
  };
}

/** The side of a thing stands for its top. */
function endPin(scene: Scene, kind: PieceTool, touch: Touch): Pin | string | undefined {
  if (!isWall(touch)) return isLevel(touch) ? groundPin(scene, touch.point) : undefined;
  const onWall = TOOLS[kind].canEndOnWall && wallPin(scene, touch);
  return typeof onWall === 'object' ? onWall : topPin(scene, touch);
}

function linkGhost(scene: Scene, kind: PieceTool, touch: Touch): Ghost {
  const { level, layout, act } = scene;
  const pin = endPin(scene, kind, touch);
  if (typeof pin === 'string') return refusal(touch, pin);
  if (!pin || (isOnFloor(pin.at) && !TOOLS[kind].canEndOnFloor))
    return refusal(touch, 'Point at the furniture that it leads to.');
  const ghost = newPlace(scene, pin, { by: [kind] });
  const from = layout.anchors.get(endBefore(level.routes, nextIndex(level, act)))?.position;
  return ghost.change ? { ...ghost, words: `by ${nounOf(kind)} to ${ghost.words}`, from } : ghost;
}

const ghostAt = (touch: Touch, pin: Pin | string, ghost: (pin: Pin) => Ghost): Ghost =>
  typeof pin === 'string' ? refusal(touch, pin) : ghost(pin);

function openingGhost(scene: Scene, touch: Touch): Ghost {
  if (!hasEnd(scene.level, scene.act))
    return refusal(touch, 'The hero comes out again, so put down the goal first.');
  const ghost = ghostAt(touch, openingPin(scene, touch), (pin) => newPlace(scene, pin));
  return { ...ghost, point: touch.point, normal: touch.normal };
}

/** For a kind that the fitter shapes to the room. The designer says where it leads, and not where it lies. */
export function fittedPieceGhost(scene: Scene, kind: PieceTool, touch: Touch): Ghost {
  const role = roleOf({ kind });
  if (leadsSomewhere(kind)) return linkGhost(scene, kind, touch);
  if (role === 'portal') return openingGhost(scene, touch);
  return ghostAt(touch, pinOn(scene, touch), (pin) => newSideTrip(scene, hidingPin(scene, pin), kind));
}
