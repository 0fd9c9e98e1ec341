import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { Scene } from '@babylonjs/core/scene';
import { Stage } from '@babylonjs/core/sceneComponent';

/** Spares a scene some work that Babylon would do for every mesh and each eye. What is drawn stays the same. */
export function makeLean(scene: Scene): void {
  // Babylon's lists of steps only look like arrays, so each `for...of` over one makes garbage. These are real ones.
  const { registerStep, clear } = Object.getOwnPropertyDescriptors(Stage.prototype as Stage<never>);
  for (const [name, steps] of Object.entries(scene)) {
    if (steps instanceof Stage)
      Reflect.set(scene, name, Object.defineProperties(Array.from(steps), { registerStep, clear }));
  }

  // Most meshes are hidden at any moment, and need neither a matrix nor a check.
  const shown = { data: [] as AbstractMesh[], length: 0 };
  scene.getActiveMeshCandidates = () => {
    shown.length = 0;
    for (const mesh of scene.meshes)
      if (mesh.isVisible && mesh.isEnabled()) shown.data[shown.length++] = mesh;
    if (shown.data.length > scene.meshes.length) shown.data.length = shown.length;
    return shown;
  };
}
