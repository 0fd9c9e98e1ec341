import { Quaternion as BabylonQuaternion } from '@babylonjs/core/Maths/math.vector';
import { Document, NodeIO, VertexLayout, type Accessor, type GLTF, type Node } from '@gltf-transform/core';
import { rotate, type Quaternion } from '../../src/math/pose';
import { add, normalize, subtract, type Vec3 } from '../../src/math/vector';
import type { Turn } from '../../src/view/draw/brush';
import { RADIANS } from '../../src/view/draw/ease';
import { loadSimplifier } from '../../src/room/simplifier';
import { ROUGH_ERRORS_M, roughName, ROUGHNESSES, type Roughness } from '../../src/view/hero/hero-file';
import { GAMMA } from '../../src/view/palette';
import { LIMBS, type Limb, type Part } from './body';
import { CLIPS } from './clips';
import type { LimbPose } from './pose';

const KEYS_PER_CLIP = 17;
/** Values are rounded to this many parts of 1, so that the file compresses well. */
const GRAIN = { fine: 2 ** 12, coarse: 2 ** 8 };

/** From afar, a small part keeps its shape to within this share of its longest side. */
const FAR_ERROR_SHARE = 0.13;

/** The face is what players look at, and its parts lie so close together that a small error would let one cut through another. */
const FACE = { limbs: ['head', 'eyes'], errorM: 0.0007 };

const simplifier = await loadSimplifier();

type Store = (type: GLTF.AccessorType, values: number[], grain?: number) => Accessor;

function rotationOf({ yaw = 0, pitch = 0, roll = 0 }: Turn): Quaternion {
  return BabylonQuaternion.RotationYawPitchRoll(yaw * RADIANS, pitch * RADIANS, roll * RADIANS).asArray();
}

/** A vertex as the toy shader would place it. */
function vertexOf(part: Part, vertex: number): { point: Vec3; normal: Vec3 } {
  const { shape, size, bevel = 0 } = part;
  const each = (value: (axis: number, at: number) => number): Vec3 =>
    rotate([0, 1, 2].map((axis) => value(axis, 3 * vertex + axis)) as Vec3, rotationOf(part));
  return {
    point: add(
      part.at,
      each((axis, at) => shape.core[at] * (size[axis] / 2 - bevel) + shape.normals[at] * bevel),
    ),
    normal: normalize(each((axis, at) => shape.normals[at] / (bevel > 0 ? 1 : size[axis]))),
  };
}

/** Fewer triangles on a part's own vertices. */
function roughened({ shape, size }: Part, points: number[], limb: string, roughness: Roughness): Uint32Array {
  const positions = new Float32Array(points.map((value) => Math.round(value * 1e6) / 1e6 + 0));
  const firstEqual = simplifier.generatePositionRemap(positions, 3);
  const welded = Uint32Array.from(shape.indices, (index) => firstEqual[index]);
  if (roughness === 'silhouette')
    return simplifier.simplify(welded, positions, 3, 12, ROUGH_ERRORS_M.silhouette, ['ErrorAbsolute'])[0];
  const errorM = Math.min(
    FACE.limbs.includes(limb) ? FACE.errorM : ROUGH_ERRORS_M.afar,
    FAR_ERROR_SHARE * Math.max(...size),
  );
  return simplifier.simplify(welded, positions, 3, 36, errorM, ['ErrorAbsolute'])[0];
}

function buildLimb(document: Document, store: Store, { name, pivot, parts }: Limb): Node {
  const [points, normals, colors, indices]: number[][] = [[], [], [], []];
  const rough: Record<Roughness, number[]> = { afar: [], silhouette: [] };
  for (const part of parts) {
    const first = points.length / 3;
    indices.push(...part.shape.indices.map((index) => index + first));
    for (let vertex = 0; vertex < part.shape.core.length / 3; vertex++) {
      const { point, normal } = vertexOf(part, vertex);
      points.push(...subtract(point, pivot));
      normals.push(...normal);
      colors.push(...part.color.map((channel) => channel ** GAMMA));
    }
    for (const roughness of ROUGHNESSES)
      rough[roughness].push(
        ...roughened(part, points.slice(3 * first), name, roughness).map((index) => index + first),
      );
  }
  for (const roughness of ROUGHNESSES)
    store('SCALAR', []).setName(roughName(name, roughness)).setArray(new Uint16Array(rough[roughness]));
  const primitive = document
    .createPrimitive()
    .setAttribute('POSITION', store('VEC3', points))
    .setAttribute('NORMAL', store('VEC3', normals, GRAIN.coarse))
    .setAttribute('COLOR_0', store('VEC3', colors))
    .setIndices(store('SCALAR', []).setArray(new Uint16Array(indices)))
    .setMaterial(document.getRoot().listMaterials()[0]);
  return document.createNode(name).setMesh(document.createMesh(name).addPrimitive(primitive));
}

function animate(document: Document, store: Store, nodes: Map<string, Node>): void {
  for (const [name, { seconds, pose }] of Object.entries(CLIPS)) {
    const animation = document.createAnimation(name);
    const fractions = Array.from({ length: KEYS_PER_CLIP }, (_, key) => key / (KEYS_PER_CLIP - 1));
    const times = store(
      'SCALAR',
      fractions.map((fraction) => fraction * seconds),
    );
    for (const [limb, first] of Object.entries(pose(0))) {
      const node = nodes.get(limb)!;
      const track = (path: GLTF.AnimationChannelTargetPath, value: (pose: LimbPose) => number[]): void => {
        const values = store(
          path === 'rotation' ? 'VEC4' : 'VEC3',
          fractions.flatMap((at) => value(pose(at)[limb])),
        );
        const sampler = document.createAnimationSampler().setInput(times).setOutput(values);
        const channel = document.createAnimationChannel().setTargetNode(node).setTargetPath(path);
        animation.addSampler(sampler).addChannel(channel.setSampler(sampler));
      };
      track('rotation', rotationOf);
      if (first.move) track('translation', ({ move }) => add(node.getTranslation(), move!));
      if (first.scale) track('scale', ({ scale }) => scale!);
    }
  }
}

/** The hero as a GLB: a node for each limb, and an animation for each move. */
export async function buildHero(): Promise<Uint8Array> {
  const document = new Document();
  const buffer = document.createBuffer();
  const scene = document.createScene('hero');
  document.getRoot().setDefaultScene(scene);
  document.createMaterial('toy').setMetallicFactor(0).setRoughnessFactor(0.45);
  const store: Store = (type, values, grain = GRAIN.fine) => {
    const rounded = new Float32Array(values.map((value) => Math.round(value * grain) / grain + 0));
    return document.createAccessor().setType(type).setArray(rounded).setBuffer(buffer);
  };
  const nodes = new Map<string, Node>();
  for (const limb of LIMBS) {
    const parent = LIMBS.find(({ name }) => name === limb.parent);
    const node = buildLimb(document, store, limb).setTranslation(
      subtract(limb.pivot, parent?.pivot ?? [0, 0, 0]),
    );
    (parent ? nodes.get(parent.name)! : scene).addChild(node);
    nodes.set(limb.name, node);
  }
  animate(document, store, nodes);
  return new NodeIO().setVertexLayout(VertexLayout.SEPARATE).writeBinary(document);
}
