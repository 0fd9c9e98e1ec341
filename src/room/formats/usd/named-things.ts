// RoomPlan's USDZ says what things are only in their names, such as "Wall0" and "Sofa1".
import { addScaled, cross, dot, normalize, type Vec3 } from '../../../math/vector';
import {
  areaNormal,
  boundsOf,
  forEachTriangle,
  mergeMeshes,
  triangleCount,
  type Triangles,
} from '../../geometry';
import { normalizeLabel } from '../../labels';
import { hullFromAbove } from '../../polygon';
import type { RoomBox, RoomPart, RoomPlane } from '../../room';
import { mapPositions } from '../../transform';
import type { PaintedMesh } from '../colors/paint';
import { floorUnderWalls } from '../json/floor-under-walls';
import { outlinesOf } from '../json/outlines';
import { placeBox, poseOfMatrix } from '../json/shapes';
import { axesOf, fromAxes, type Matrix } from '../matrix';
import { entryOf, wordsOf } from './layer';
import type { Prim } from './prim';

const IN_WALLS = ['door', 'open door', 'window', 'opening'];
const SURFACES = ['floor', 'wall', ...IN_WALLS];
const FURNITURE = [
  ...['table', 'chair', 'couch', 'bed', 'shelf', 'screen', 'lamp', 'plant', 'stairs', 'fireplace'],
  ...['refrigerator', 'stove', 'oven', 'dishwasher', 'washer dryer', 'sink', 'toilet', 'bathtub'],
];
/** RoomPlan's slabs are 16 cm thick. A wall that takes more depth than this is curved. */
const THICKEST_SLAB_M = 0.2;
const MOST_SLAB_TRIANGLES = 2000;
const BOX_TRIANGLES = 12;
const FACING_COSINE = 0.99;

/** A prim whose name says what it is, with all the meshes under it, in the scene's coordinates. */
export interface NamedThing {
  prim: Prim;
  label: string;
  meshes: PaintedMesh[];
  /** That of its first mesh. */
  placement: Matrix;
}

export function labelOf(prim: Prim): string | undefined {
  const label = normalizeLabel(prim.name.replace(/[_\d]+$/, '')) ?? '';
  const [category = ''] = wordsOf(entryOf(prim.field('customData'), 'Category'));
  if (label === 'door' && /isopen\W*true/i.test(category)) return 'open door';
  return [...SURFACES, 'ceiling', ...FURNITURE].includes(label) ? label : undefined;
}

export const isFurniture = ({ label }: NamedThing): boolean => FURNITURE.includes(label);

/** An open door is a slab in the file, though nothing is there. */
export const isGap = ({ label }: NamedThing): boolean => label === 'open door' || label === 'opening';

/** Whether a plane or a box says all that its meshes do. */
export function isPlain(thing: NamedThing): boolean {
  const triangles = triangleCount(thing.meshes);
  if (isFurniture(thing)) return triangles === BOX_TRIANGLES;
  const { size } = boxOf(thing);
  const depth = thing.label === 'floor' ? Math.min(...size) : size[2];
  return SURFACES.includes(thing.label) && depth < THICKEST_SLAB_M && triangles <= MOST_SLAB_TRIANGLES;
}

/** The planes and boxes that RoomPlan's JSON gives for the same room. */
export function shapesOf(things: NamedThing[]): {
  shapes: RoomPart[];
  added: ReturnType<typeof floorUnderWalls>;
} {
  const planes = things
    .filter((thing) => !isFurniture(thing) && isPlain(thing))
    .flatMap((thing) => planesOf(thing, things));
  const walls = planes.filter(({ label }) => label === 'wall');
  const added = floorUnderWalls(things.some(({ label }) => label === 'floor') ? [] : walls);
  return { shapes: [...planes, ...things.filter(isFurniture).map(boxOf)], added };
}

/** A slab may have no depth at all, so the third axis comes from the other two. */
function frameOf({ placement }: NamedThing): Vec3[] {
  const [right, up] = axesOf(placement).map(normalize);
  const front = normalize(cross(right, up));
  return [right, cross(front, right), front];
}

export function boxOf(thing: NamedThing): RoomBox {
  const frame = frameOf(thing);
  const { positions, indices } = mergeMeshes(thing.meshes);
  const local = mapPositions(positions, (point) => frame.map((axis) => dot(point, axis)) as Vec3);
  const { min, max } = boundsOf([{ positions: local, indices }]);
  return { id: thing.prim.name, label: thing.label, ...placeBox(min, max, poseOfMatrix(fromAxes(frame))) };
}

/** The side of a slab that faces the room. A wall's holes are filled, as its doors and windows lie on it. */
function planesOf(thing: NamedThing, things: NamedThing[]): RoomPlane[] {
  const { prim, label } = thing;
  const [right, up, front] = frameOf(thing);
  const side = sideOf(thing.meshes, label === 'floor' ? [0, 1, 0] : front);
  const inset = things.filter(
    (other) => label === 'wall' && other.prim.parent === prim.parent && IN_WALLS.includes(other.label),
  );
  const isAlone = things.every(
    (other) => other === thing || other.label !== 'wall' || other.prim.parent !== prim.parent,
  );
  let outlines = outlinesOf(side);
  if (label === 'wall' && outlines.length > 0 && (outlines.length > 1 || (isAlone && inset.length > 0))) {
    const corners: Vec3[] = [];
    forEachTriangle([side, ...(isAlone ? inset.flatMap(({ meshes }) => meshes) : [])], (...each) =>
      corners.push(...each),
    );
    const depth = addScaled([0, 0, 0], front, dot(corners[0], front));
    const hull = hullFromAbove(corners.map((corner) => [dot(corner, right), 0, dot(corner, up)]));
    outlines = [hull.map(([u, , v]) => addScaled(addScaled(depth, right, u), up, v))];
  }
  return outlines.map((polygon) => ({ type: 'plane', id: prim.name, label, polygon }));
}

/** The triangles that face one way, sharing their corners. */
function sideOf(meshes: Triangles[], direction: Vec3): Triangles {
  const numbers = new Map<string, number>();
  const [positions, indices]: number[][] = [[], []];
  forEachTriangle(meshes, (...corners) => {
    if (!(dot(normalize(areaNormal(...corners)), direction) > FACING_COSINE)) return;
    for (const corner of corners) {
      if (!numbers.has(corner.join())) numbers.set(corner.join(), positions.push(...corner) / 3 - 1);
      indices.push(numbers.get(corner.join())!);
    }
  });
  return { positions: new Float32Array(positions), indices: new Uint32Array(indices) };
}
