import { InputError } from '../../input-error';
import { solidMeshes } from '../../solid';
import { textureSources, type PaintedMesh } from '../colors/paint';
import { GAUSSIAN_SPLAT, pointCloud } from '../errors';
import type { Reading, ReadOptions } from '../format';
import { checkCount, formatCount } from '../limits';
import { IDENTITY, placeMesh, type Matrix } from '../matrix';
import { sceneCounter } from '../mesh/polygons';
import { loadNamed } from '../siblings';
import { numbersOf } from './layer';
import { meshOf, type Painter } from './meshes';
import { boxOf, isFurniture, isGap, isPlain, labelOf, shapesOf, type NamedThing } from './named-things';
import { placementOf } from './placement';
import type { Prim } from './prim';
import { composeStage } from './stage';

/** USD's own rule, for a file that names no unit. */
const USUAL_UNIT_M = 0.01;
/** RoomPlan may write one room in each of these forms. The first that is there is read. */
const ROOMPLAN_FORMS = ['Model_grp', 'Mesh_grp', 'Parametric_grp'];
const UNREAD_SHAPES = ['Sphere', 'Cylinder', 'Cone', 'Capsule', 'Plane', 'NurbsPatch', 'PointInstancer'];

interface Contents {
  things: NamedThing[];
  unnamed: PaintedMesh[];
  /** Prims that have a shape which is not made of faces. */
  unread: Prim[];
}

export async function readScene(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  const stage = await composeStage(bytes, options);
  const sourceOf = textureSources((path) => loadNamed(path, options));
  const { things, unnamed, unread } = contentsOf(
    stage.root,
    options.colors === false ? undefined : { stage, sourceOf },
  );
  if (things.length + unnamed.length === 0) refuseIfPoints([...stage.prims.values()]);
  checkCount(things.length, 'planes and boxes');

  const metres = numbersOf(stage.root.field('metersPerUnit'))?.[0] ?? USUAL_UNIT_M;
  const up = stage.root.field('upAxis') === 'Z' ? 'z' : 'y';
  const isRoomPlan =
    up === 'y' &&
    metres === 1 &&
    things.some(({ prim, label }) => label === 'wall' && prim.path.includes('_grp/'));
  const notes =
    unread.length > 0 ? [`Left out ${formatCount(unread.length)} of its shapes, which are not meshes.`] : [];
  if (isRoomPlan) return roomPlanReading(things, unnamed, notes);
  const parts = [...labelledMeshes(things), ...unnamed, ...things.filter(isFurniture).map(boxOf)];
  return { room: { parts }, format: 'USD', certainty: 'spec', stated: { up, metres }, notes };
}

const labelledMeshes = (things: NamedThing[]): PaintedMesh[] =>
  things.flatMap(({ meshes, label }) => meshes.map((mesh) => ({ ...mesh, label })));

/** Plain slabs and boxes become planes and boxes. With modelled furniture or curved walls, the meshes are kept too. */
function roomPlanReading(things: NamedThing[], unnamed: PaintedMesh[], notes: string[]): Reading {
  const { shapes, added } = shapesOf(things);
  const meshes = [...labelledMeshes(things.filter((thing) => !isGap(thing))), ...unnamed];
  const areShapesEnough = unnamed.length === 0 && things.every(isPlain);
  const solid = areShapesEnough ? [] : [...meshes, ...solidMeshes({ parts: added.floors })];
  // RoomPlan's own colours are white and grey, and say less than the labels do.
  const hasPhotos = meshes.some(({ paint }) => paint?.textureAt?.(paint.corners[0]));
  return {
    room: { parts: [...solid, ...added.floors, ...shapes] },
    painted: hasPhotos ? meshes : [],
    format: 'RoomPlan USD',
    certainty: 'device',
    notes: [...notes, ...added.notes],
  };
}

function contentsOf(root: Prim, painter: Painter | undefined): Contents {
  const contents: Contents = { things: [], unnamed: [], unread: [] };
  const count = sceneCounter();
  const visit = (prim: Prim, outer: Matrix, within: NamedThing | undefined): void => {
    if (prim.word('visibility') === 'invisible' || ['guide', 'proxy'].includes(prim.word('purpose') ?? ''))
      return;
    const type = prim.field('typeName');
    if (UNREAD_SHAPES.includes(type as string)) return void contents.unread.push(prim);
    const placement = placementOf(prim, outer);
    const label = labelOf(prim);
    const isNew = label && !(within && (within.label.endsWith(label) || isFurniture(within)));
    const thing: NamedThing | undefined = isNew ? { prim, label, meshes: [], placement } : within;
    const mesh = meshOf(prim, painter);
    if (mesh && mesh.indices.length > 0) {
      count(mesh);
      if (thing?.meshes.length === 0) contents.things.push(Object.assign(thing, { placement }));
      (thing?.meshes ?? contents.unnamed).push(placeMesh(mesh, placement));
    }
    const form = ROOMPLAN_FORMS.find((name) => prim.children.some((child) => child.name === name));
    for (const child of prim.children)
      if (child.name === form || !ROOMPLAN_FORMS.includes(child.name)) visit(child, placement, thing);
  };
  visit(root, IDENTITY, undefined);
  return contents;
}

function refuseIfPoints(prims: Prim[]): void {
  if (prims.some((prim) => /Splat|ParticleField/.test(prim.field('typeName') as string)))
    throw new InputError(GAUSSIAN_SPLAT);
  const points = prims.reduce((sum, prim) => sum + (prim.numbers('points')?.length ?? 0) / 3, 0);
  if (points > 0) throw pointCloud(points);
}
