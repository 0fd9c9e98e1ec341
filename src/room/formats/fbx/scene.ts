import { getChildren, resolveConnections } from '@babylonjs/loaders/FBX/interpreter/connections.js';
import {
  extractNodeTransform,
  type FBXNodeTransformData,
} from '@babylonjs/loaders/FBX/interpreter/nodeTransform.js';
import {
  extractPropertyTemplates,
  getPropertyTemplate,
  resolveNumberProperty,
} from '@babylonjs/loaders/FBX/interpreter/propertyTemplates.js';
import {
  cleanFBXName,
  findChildByName,
  findDocumentNode,
  getNodeArray,
  type FBXDocument,
  type FBXNode,
} from '@babylonjs/loaders/FBX/types/fbxTypes.js';
import { scale } from '../../../math/vector';
import { InputError } from '../../input-error';
import type { PaintedMesh } from '../colors/paint';
import type { UpAxis } from '../convention';
import { damaged, pointCloud } from '../errors';
import type { Reading, ReadOptions } from '../format';
import { checkCount } from '../limits';
import {
  chain,
  IDENTITY,
  invert,
  multiply,
  placeMesh,
  scaling,
  shifting,
  turning,
  type Matrix,
} from '../matrix';
import { sceneCounter, triangulate, type Polygons } from '../mesh/polygons';
import { quoted } from '../siblings';
import { materialFinder, paintOf } from './colors';
import { parseFbx } from './document';

const ROOT = 0;
const ROTATION_ORDERS = ['XYZ', 'XZY', 'YZX', 'YXZ', 'ZXY', 'ZYX'];
const CENTIMETRE = 0.01;

export function readScene(bytes: Uint8Array, options: ReadOptions): Reading {
  try {
    const file = parseFbx(bytes);
    return {
      room: { parts: meshesIn(file, options) },
      format: 'FBX',
      certainty: 'spec',
      stated: conventionOf(file),
    };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw damaged(`its FBX cannot be parsed (${(error as Error).message.slice(0, 200)})`);
  }
}

function conventionOf(file: FBXDocument): Reading['stated'] {
  const settings = findDocumentNode(file, 'GlobalSettings');
  const setting = (name: string): number =>
    settings ? resolveNumberProperty(settings, undefined, name, 1) : 1;
  const up = `${setting('UpAxisSign') < 0 ? '-' : ''}${'xyz'[setting('UpAxis')] ?? 'y'}` as UpAxis;
  return { up, metres: CENTIMETRE * setting('UnitScaleFactor') };
}

function meshesIn(file: FBXDocument, options: ReadOptions): PaintedMesh[] {
  const objects = resolveConnections(file);
  checkCount(objects.objects.size, 'objects');
  const defaults = getPropertyTemplate(extractPropertyTemplates(file), 'Model');
  const materialsOf = materialFinder(objects, options);
  const count = sceneCounter();
  const meshes: PaintedMesh[] = [];
  let points = 0;
  // Each model is met once, however a damaged file joins them.
  const placements = new Map([[ROOT, IDENTITY]]);
  for (const [parent, outer] of placements) {
    for (const { id, node } of getChildren(objects, parent, 'Model')) {
      if (placements.has(id)) continue;
      const transform = extractNodeTransform(node, defaults);
      const placement = multiply(outer, matrixOf(transform));
      placements.set(id, placement);
      const title = node.properties.find(({ type }) => type === 'string');
      const name = cleanFBXName(String(title?.value ?? '')) || 'mesh';
      for (const { node: geometry } of getChildren(objects, id, 'Geometry')) {
        const { polygons, vertices } = polygonsOf(geometry, name);
        const { positions, indices } = polygons;
        count(polygons);
        points += positions.length / 3;
        if (indices.length === 0) continue;
        const paint =
          options.colors === false ? undefined : paintOf(geometry, polygons, vertices, materialsOf(id));
        meshes.push(
          placeMesh(
            { type: 'mesh', id: name, positions, indices, paint },
            multiply(placement, shapeMatrixOf(transform)),
          ),
        );
      }
    }
  }
  if (meshes.length === 0 && points > 0) throw pointCloud(points);
  return meshes;
}

/** The last corner of each polygon is written with its bits inverted. */
function polygonsOf(geometry: FBXNode, name: string): { polygons: Polygons; vertices: Int32Array } {
  const [points, written] = ['Vertices', 'PolygonVertexIndex'].map(
    (list) => getNodeArray(findChildByName(geometry, list)) ?? [],
  );
  const sizes: number[] = [];
  let first = 0;
  const vertices = Int32Array.from(written, (vertex, at) => {
    if (vertex >= 0) return vertex;
    checkCount(sizes.push(at + 1 - first), 'triangles');
    first = at + 1;
    return ~vertex;
  });
  return { polygons: triangulate(points, sizes, vertices, `mesh ${quoted(name)}`), vertices };
}

/** A model turns and scales about pivots of its own, as in Maya. */
function matrixOf(transform: FBXNodeTransformData): Matrix {
  const { rotationPivot, scalingPivot } = transform;
  return chain([
    ...[transform.translation, transform.rotationOffset, rotationPivot].map(shifting),
    turning(transform.preRotation, 'XYZ'),
    turning(transform.rotation, ROTATION_ORDERS[transform.rotationOrder] ?? 'XYZ'),
    invert(turning(transform.postRotation, 'XYZ')),
    ...[scale(rotationPivot, -1), transform.scalingOffset, scalingPivot].map(shifting),
    scaling(transform.scale),
    shifting(scale(scalingPivot, -1)),
  ]);
}

/** This moves a model's own mesh, and not its children. */
const shapeMatrixOf = (transform: FBXNodeTransformData): Matrix =>
  chain([
    shifting(transform.geometricTranslation),
    turning(transform.geometricRotation, 'XYZ'),
    scaling(transform.geometricScaling),
  ]);
