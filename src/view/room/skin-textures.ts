import { Texture } from '@babylonjs/core/Materials/Textures/texture';
import type { Scene } from '@babylonjs/core/scene';
import type { SkinImage } from '../../room/skin';

/** Babylon shares textures that have one name, so each gets a new one. */
let textures = 0;

/** Null if the browser cannot decode the picture. Babylon keeps its bytes, to decode again if the context is lost. */
export function loadSkinTexture(scene: Scene, { bytes, type }: SkinImage): Promise<Texture | null> {
  return new Promise((resolve) => {
    const texture: Texture = new Texture(`data:skin-${textures++}`, scene, {
      buffer: bytes,
      mimeType: type,
      invertY: false,
      onLoad: () => resolve(texture),
      onError: () => {
        resolve(null);
        queueMicrotask(() => texture.dispose());
      },
    });
  });
}
