import '@babylonjs/loaders/glTF/2.0/glTFLoader';
import type { AnimationGroup } from '@babylonjs/core/Animations/animationGroup';
import { LoadAssetContainerAsync } from '@babylonjs/core/Loading/sceneLoader';
import type { Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { Scene } from '@babylonjs/core/scene';
import { GLTFLoaderAnimationStartMode } from '@babylonjs/loaders/glTF/glTFFileLoader';
import type { Geometry } from '../draw/layer';
import { GAMMA } from '../palette';
import { POSE, type Clip, type Puppet } from './puppet';

const POSES_PER_CLIP = 17;

/** Reads the hero's glTF and keeps only its numbers, so that it can be drawn in one call by our shader. */
export async function loadPuppet(scene: Scene): Promise<Puppet> {
  const url = new URL('../../../assets/hero.glb', import.meta.url);
  const gltf = { skipMaterials: true, animationStartMode: GLTFLoaderAnimationStartMode.NONE };
  const container = await LoadAssetContainerAsync(url.href, scene, { pluginOptions: { gltf } });
  const meshes = container.rootNodes[0].getChildMeshes();
  const puppet = {
    limbs: meshes.map(({ name, parent }) => ({ name, parent: meshes.findIndex((mesh) => mesh === parent) })),
    geometry: mergeLimbs(meshes),
    clips: Object.fromEntries(
      container.animationGroups.map((group) => [group.name, readClip(group, meshes)]),
    ),
  };
  container.dispose();
  return puppet as Puppet;
}

/** The model comes twice: first inside out, which the shader swells into an outline, and then as it is. */
function mergeLimbs(meshes: AbstractMesh[]): Geometry {
  const [points, normals, paints, limbs, indices]: number[][] = [[], [], [], [], []];
  for (const isOutline of [1, 0]) {
    meshes.forEach((mesh, limb) => {
      const [first, vertices] = [points.length / 3, mesh.getTotalVertices()];
      const triangles = Array.from(mesh.getIndices()!, (index) => index + first);
      const colors = mesh.getVerticesData('color')!;
      const channels = colors.length / vertices;
      indices.push(...(isOutline ? triangles.reverse() : triangles));
      points.push(...mesh.getVerticesData('position')!);
      normals.push(...mesh.getVerticesData('normal')!);
      for (let vertex = 0; vertex < vertices; vertex++) {
        for (let at = 0; at < 3; at++) paints.push(colors[channels * vertex + at] ** (1 / GAMMA));
        limbs.push(limb, isOutline);
      }
    });
  }
  return {
    attributes: {
      position: [new Float32Array(points), 3],
      normal: [new Float32Array(normals), 3],
      paint: [new Float32Array(paints), 3],
      limb: [new Float32Array(limbs), 2],
    },
    indices: new Uint16Array(indices),
  };
}

function readClip({ from, to, targetedAnimations }: AnimationGroup, meshes: AbstractMesh[]): Clip {
  const rest = meshes.flatMap(({ position, scaling, rotationQuaternion }) => [
    ...position.asArray(),
    ...rotationQuaternion!.asArray(),
    ...scaling.asArray(),
  ]);
  const poses = Array.from({ length: POSES_PER_CLIP }, (_, key) => {
    const pose = new Float32Array(rest);
    for (const { animation, target } of targetedAnimations) {
      const value = animation.evaluate(from + ((to - from) * key) / (POSES_PER_CLIP - 1)) as
        Vector3 | Quaternion;
      const limb = meshes.indexOf(target as AbstractMesh);
      pose.set(value.asArray(), limb * POSE.floats + POSE[animation.targetProperty as keyof typeof POSE]);
    }
    return pose;
  });
  return { seconds: (to - from) / targetedAnimations[0].animation.framePerSecond, poses };
}
