import { Quaternion } from '@babylonjs/core/Maths/math.vector';
import type { IAnimation } from 'babylonjs-gltf2interface';
import { GAMMA } from '../palette';
import { readHeroFile, roughName, ROUGHNESSES, type HeroFile } from './hero-file';
import { POSE, type Clip, type Puppet } from './puppet';

const POSES_PER_CLIP = 17;
/** Where in a limb's pose each kind of channel goes. */
const PLACES: Record<string, number> = {
  translation: POSE.position,
  rotation: POSE.rotationQuaternion,
  scale: POSE.scaling,
};

export async function loadPuppet(): Promise<Puppet> {
  const response = await fetch(new URL('../../../assets/hero.glb', import.meta.url));
  if (!response.ok) throw new Error(`The hero's model did not load (${response.status}). Reload the page.`);
  return puppetOf(await response.arrayBuffer());
}

/** Keeps only the numbers of the hero's glTF, so that it can be drawn in one call by our shader. */
export function puppetOf(bytes: ArrayBuffer): Puppet {
  const file = readHeroFile(bytes);
  const { nodes, scenes, animations } = file.gltf;
  const withChildren = (node: number): number[] => [
    node,
    ...(nodes[node].children ?? []).flatMap(withChildren),
  ];
  const limbs = scenes[0].nodes.flatMap(withChildren);
  const clips = animations.map((clip) => [clip.name, readClip(file, clip, limbs)]);
  return {
    limbs: limbs.map((node) => ({
      name: nodes[node].name!,
      parent: limbs.findIndex((other) => nodes[other].children?.includes(node)),
    })),
    ...mergeLimbs(file, limbs),
    clips: Object.fromEntries(clips) as Puppet['clips'],
  };
}

/** The model comes twice: first inside out, which the shader swells into an outline, and then as it is. */
function mergeLimbs(file: HeroFile, nodes: number[]): Pick<Puppet, 'geometry' | 'spans'> {
  const { gltf } = file;
  const [points, normals, paints, limbs]: number[][] = [[], [], [], []];
  const lists: Record<keyof Puppet['spans'], number[]> = { whole: [], afar: [], silhouette: [] };
  for (const isOutline of [1, 0]) {
    nodes.forEach((node, limb) => {
      const [{ attributes, indices: corners }] = gltf.meshes[gltf.nodes[node].mesh!].primitives;
      const first = points.length / 3;
      const trianglesIn = (accessor: number): number[] => {
        const triangles = Array.from(file.numbersOf(accessor), (index) => index + first);
        return isOutline ? triangles.reverse() : triangles;
      };
      lists.whole.push(...trianglesIn(corners!));
      for (const roughness of ROUGHNESSES) {
        const wanted = roughName(gltf.nodes[node].name!, roughness);
        lists[roughness].push(...trianglesIn(gltf.accessors.findIndex(({ name }) => name === wanted)));
      }
      points.push(...file.numbersOf(attributes.POSITION));
      normals.push(...file.numbersOf(attributes.NORMAL));
      for (const linear of file.numbersOf(attributes.COLOR_0)) paints.push(linear ** (1 / GAMMA));
      for (let vertex = first; vertex < points.length / 3; vertex++) limbs.push(limb, isOutline);
    });
  }
  const { whole, afar, silhouette } = lists;
  const geometry: Puppet['geometry'] = {
    attributes: {
      position: [new Float32Array(points), 3],
      normal: [new Float32Array(normals), 3],
      paint: [new Float32Array(paints), 3],
      limb: [new Float32Array(limbs), 2],
    },
    indices: new Uint16Array([...whole, ...afar, ...silhouette]),
  };
  const spans = {
    whole: { first: 0, count: whole.length },
    afar: { first: whole.length, count: afar.length },
    silhouette: { first: whole.length + afar.length, count: silhouette.length },
  };
  return { geometry, spans };
}

/** A channel's value at a time: three numbers, or four for a rotation. */
function valueAt(times: ArrayLike<number>, values: ArrayLike<number>, atS: number): number[] {
  const size = values.length / times.length;
  const keyed = (key: number): number[] => Array.from({ length: size }, (_, at) => values[size * key + at]);
  const next = Array.from(times).findIndex((time) => time > atS);
  if (next <= 0) return keyed(next === 0 ? 0 : times.length - 1);
  const [from, to] = [keyed(next - 1), keyed(next)];
  const share = (atS - times[next - 1]) / (times[next] - times[next - 1]);
  if (size === 4)
    return Quaternion.Slerp(Quaternion.FromArray(from), Quaternion.FromArray(to), share).asArray();
  return from.map((value, at) => value + (to[at] - value) * share);
}

function readClip(file: HeroFile, { channels, samplers }: IAnimation, limbs: number[]): Clip {
  const rest = limbs.flatMap((node) => {
    const { translation = [0, 0, 0], rotation = [0, 0, 0, 1], scale = [1, 1, 1] } = file.gltf.nodes[node];
    return [...translation, ...rotation, ...scale];
  });
  const seconds = Math.max(...samplers.map(({ input }) => file.numbersOf(input).at(-1)!));
  const poses = Array.from({ length: POSES_PER_CLIP }, (_, key) => {
    const pose = new Float32Array(rest);
    for (const { sampler, target } of channels) {
      const { input, output } = samplers[sampler];
      const value = valueAt(
        file.numbersOf(input),
        file.numbersOf(output),
        (seconds * key) / (POSES_PER_CLIP - 1),
      );
      pose.set(value, limbs.indexOf(target.node!) * POSE.floats + PLACES[target.path]);
    }
    return pose;
  });
  return { seconds, poses };
}
