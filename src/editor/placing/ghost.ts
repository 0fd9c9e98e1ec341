import { START } from '../../level/format/schema';
import { nameInWords } from '../../level/format/words';
import { groupNamed } from '../../level/format/lookups';
import { add, raise, subtract, type Vec3 } from '../../math/vector';
import { UP } from '../../survey/queries/raycast';
import type { Pin, Selection } from '../document/change';
import { hasGoal, joinPlaces } from '../document/routes';
import { inRoom } from '../layout';
import { isPlaceTool, TOOLS, type PieceTool, type PlaceTool } from '../tools';
import { isLevel, pointAtHeight, touchAnything, touchFooting, touchRoom, type Touch } from './pick';
import { pictureGhost } from './pictures';
import { movedPiece, newPiece, turnedBy, wishOn } from './piece-ghost';
import { movedPlace, newGoal, newPlace, pinOn, refusal } from './place-ghost';
import type { Ghost, Ray, Scene } from './scene';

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

function placeGhost(scene: Scene, tool: PlaceTool, touch: Touch, { hoverM }: Grip): Ghost {
  if (tool !== 'air')
    return clinging(scene, touch, (pin) => (tool === 'goal' ? newGoal : newPlace)(scene, pin));
  if (!isLevel(touch)) return refusal(touch, 'Point at a level surface under the place.');
  return newPlace(scene, { position: raise(touch.point, hoverM), yaw: 0, at: 'air' });
}

/** What a tool would put down along a ray. */
export function toolGhost(scene: Scene, tool: PlaceTool | PieceTool, ray: Ray, grip: Grip): Ghost | null {
  const touch = isPlaceTool(tool) ? touchRoom(scene, ray) : touchFooting(scene, ray, null);
  if (!touch) return null;
  if (isPlaceTool(tool)) return placeGhost(scene, tool, touch, grip);
  const piece = turnedBy({ kind: tool, center: [0, 0, 0], ...TOOLS[tool].details }, grip.yaw);
  const wish = wishOn(piece, touch, grip.hoverM);
  return typeof wish === 'string' ? refusal(touch, wish) : newPiece(scene, piece, wish);
}

export const placeOf = (target: Selection | null | undefined): string | undefined =>
  target?.type === 'place' ? target.name : target?.type === 'piece' ? target.group : undefined;

/** A route from a place to the one along a ray, or to a new one there. */
export function routeGhost(scene: Scene, from: string, ray: Ray): Ghost | null {
  const { level, layout } = scene;
  const [touch, start] = [touchAnything(scene, ray), layout.anchors.get(from)?.position];
  if (!touch || !start) return null;
  const to = placeOf(touch.target);
  if (to === undefined) {
    const ground = touchRoom(scene, ray) ?? touch;
    if (hasGoal(level) && level.routes.at(-1)?.to === from)
      return refusal(ground, 'The level ends at the goal.');
    return { ...clinging(scene, ground, (pin) => newPlace(scene, pin, from)), from: start };
  }
  const change = joinPlaces(level, from, to);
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
    const turned = (spot: Pin): Pin => (spot.at === 'wall' ? spot : { ...spot, yaw: pin.yaw });
    return touch && clinging(scene, touch, (spot) => movedPlace(scene, name, turned(spot)));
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
