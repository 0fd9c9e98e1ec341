import { START } from '../../level/format/schema';
import { nameInWords } from '../../level/format/words';
import { groupNamed } from '../../level/format/lookups';
import { add, raise, subtract, type Vec3 } from '../../math/vector';
import { UP } from '../../survey/queries/raycast';
import { firstPlaceOf } from '../document/acts';
import type { Pin, Selection } from '../document/change';
import { joinPlaces } from '../document/route-changes';
import { hasEnd, markerAt } from '../document/routes';
import { inRoom } from '../layout';
import { isPlaceTool, TOOLS, type PieceTool, type PlaceTool } from '../tools';
import { isLevel, isWall, pointAtHeight, touchAnything, touchFooting, touchRoom, type Touch } from './pick';
import { pictureGhost } from './pictures';
import { movedPiece, newPiece, turnedBy, wishOn } from './piece-ghost';
import { hidingPin, openingPin } from './pins';
import { movedPlace, newAct, newGoal, newPlace, pinOn, refusal } from './place-ghost';
import type { Ghost, Ray, Scene } from './scene';
import { fittedPieceGhost, routeWishGhost } from './wish-ghost';

/** How the thing about to be placed is held. */
export interface Grip {
  hoverM: number;
  yaw: number;
}

/** Something that is being dragged, and the point by which it was taken. */
export interface Grab {
  target: Selection;
  point: Vec3;
}

function clinging(scene: Scene, touch: Touch, ghostAt: (pin: Pin) => Ghost): Ghost {
  const pin = pinOn(scene, touch);
  return typeof pin === 'string' ? refusal(touch, pin) : ghostAt(pin);
}

const PLACERS = { goal: newGoal, act: newAct, place: newPlace };

function placeGhost(scene: Scene, tool: PlaceTool, touch: Touch, { hoverM }: Grip): Ghost {
  if (tool !== 'air') return clinging(scene, touch, (pin) => PLACERS[tool](scene, pin));
  if (!isLevel(touch)) return refusal(touch, 'Point at a level surface under the place.');
  return newPlace(scene, { position: raise(touch.point, hoverM), yaw: 0, at: 'air' });
}

/** What a tool would put down along a ray. */
export function toolGhost(scene: Scene, tool: PlaceTool | PieceTool, ray: Ray, grip: Grip): Ghost | null {
  const pointedAt = isPlaceTool(tool) ? null : touchAnything(scene, ray);
  const wished = pointedAt && routeWishGhost(scene, tool as PieceTool, pointedAt);
  if (wished) return wished;
  const { isFitted } = TOOLS[tool];
  const touch = isPlaceTool(tool) || isFitted ? touchRoom(scene, ray) : touchFooting(scene, ray, null);
  if (!touch) return null;
  if (isPlaceTool(tool)) return placeGhost(scene, tool, touch, grip);
  if (isFitted) return fittedPieceGhost(scene, tool, touch);
  const piece = turnedBy({ kind: tool, center: [0, 0, 0], ...TOOLS[tool].details }, grip.yaw);
  const wish = wishOn(piece, touch, grip.hoverM);
  return typeof wish === 'string' ? refusal(touch, wish) : newPiece(scene, piece, wish);
}

export const placeOf = (target: Selection | null | undefined): string | undefined =>
  target?.type === 'place' ? target.name : target?.type === 'piece' ? target.group : undefined;

/** A route from a place to the one along a ray, or to a new one there. */
export function routeGhost(scene: Scene, from: string, ray: Ray): Ghost | null {
  const { level, layout, act } = scene;
  const [touch, start] = [touchAnything(scene, ray), layout.anchors.get(from)?.position];
  if (!touch || !start) return null;
  const to = placeOf(touch.target);
  if (to === undefined) {
    const ground = touchRoom(scene, ray) ?? touch;
    if (hasEnd(level, act) && markerAt(level, from) && from !== firstPlaceOf(level, act))
      return refusal(ground, 'The way ends there.');
    return { ...clinging(scene, ground, (pin) => newPlace(scene, pin, { from })), from: start };
  }
  const change = joinPlaces(level, act, from, to);
  const end = { point: layout.anchors.get(to)!.position, normal: UP };
  if (typeof change === 'string') return refusal(end, change);
  return {
    ...end,
    pieces: [],
    words: `from ${nameInWords(from)} to ${nameInWords(to)}`,
    change,
    from: start,
  };
}

/** What floats is dragged at its own height, and the rest cling as they did when they were placed. */
export function dragGhost(scene: Scene, { target, point }: Grab, ray: Ray): Ghost | null {
  if (target.type === 'picture') return pictureGhost(scene, target.index, ray);
  const name = placeOf(target);
  const pin = name === undefined || name === START ? undefined : scene.layout.anchors.get(name);
  if (name === undefined || !pin) return null;
  const across = pointAtHeight(ray, point[1]);
  const slid = (from: Vec3): Vec3 => add(from, subtract(across!, point));
  if (target.type !== 'piece') {
    if (pin.at === 'air')
      return across && movedPlace(scene, name, { position: slid(pin.position), yaw: pin.yaw, at: 'air' });
    const touch = touchRoom(scene, ray);
    if (!touch) return null;
    const spot = (pin.at === 'opening' ? openingPin : pinOn)(scene, touch);
    if (typeof spot === 'string') return refusal(touch, spot);
    const turned = isWall(touch) ? spot : { ...spot, yaw: pin.yaw };
    return movedPlace(scene, name, markerAt(scene.level, name) === 'gem' ? hidingPin(scene, turned) : turned);
  }
  const piece = groupNamed(scene.level, name)?.pieces.at(target.index);
  if (!piece) return null;
  if (TOOLS[piece.kind].needs === 'float')
    return across && movedPiece(scene, target, { center: slid(inRoom(scene.level, piece, pin).center) });
  const touch = touchFooting(scene, ray, target);
  if (!touch) return null;
  const wish = wishOn(piece, touch, 0);
  return typeof wish === 'string' ? refusal(touch, wish) : movedPiece(scene, target, wish);
}
