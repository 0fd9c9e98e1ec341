import { START, type Level, type Picture } from '../../level/format/schema';
import { nameInWords } from '../../level/format/words';
import { clamp, flatDistance } from '../../math/vector';
import type { Change } from '../document/change';
import { isWall, touchRoom } from './pick';
import { refusal } from './place-ghost';
import { snapM, type Ghost, type Ray, type Scene } from './scene';

const HIGHEST_M = 2;

export function addPicture({ pictures = [] }: Level, picture: Picture): Change {
  return {
    mutate: (level) => void (level.pictures ??= []).push({ ...picture }),
    select: { type: 'picture', index: pictures.length },
  };
}

export function removePicture(index: number): Change {
  const mutate = (level: Level): void => {
    level.pictures!.splice(index, 1);
    if (level.pictures!.length === 0) delete level.pictures;
  };
  return { mutate, select: null };
}

/** A spot on a wall becomes a height, and the place that it is nearest to. */
export function pictureGhost(scene: Scene, index: number, ray: Ray): Ghost | null {
  const touch = touchRoom(scene, ray);
  if (!touch) return null;
  if (!isWall(touch)) return refusal(touch, 'A picture needs a wall.');
  const { point, normal } = touch;
  const isReward = scene.level.pictures?.[index]?.as === 'reward';
  const near = [...scene.layout.anchors]
    .filter(([name]) => !isReward || name !== START)
    .sort(([, a], [, b]) => flatDistance(a.position, point) - flatDistance(b.position, point))
    .at(0)?.[0];
  const height = snapM(clamp(point[1] - scene.site.start[1], 0, HIGHEST_M), true);
  const mutate = (level: Level): void => void Object.assign(level.pictures![index], { near, height });
  const words = `a wall near ${nameInWords(near ?? START)}, at about ${height} m`;
  return { pieces: [], point, normal, words, change: { mutate } };
}
