import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { HungPicture } from '../../level/pictures/hang';
import type { Brush } from '../draw/brush';
import type { Moment } from '../frame';
import type { PictureView } from './picture-view';

/** A level's pictures. Most levels have none, so the code that draws them loads with the first. */
export class Pictures {
  private wanted: readonly HungPicture[] = [];
  private views: PictureView[] = [];

  constructor(
    private readonly root: TransformNode,
    private readonly brush: Brush,
  ) {}

  /** A picture that only moved keeps its textures, so this is cheap enough for every edit. */
  async set(pictures: readonly HungPicture[]): Promise<void> {
    this.wanted = pictures;
    const code = pictures.length > 0 ? await import('./picture-view') : null;
    if (this.wanted !== pictures) return;
    const spare = new Set(this.views);
    this.views = pictures.map((picture) => {
      const kept = [...spare].find(
        ({ picture: { image, stereo } }) => image === picture.image && stereo === picture.stereo,
      );
      if (!kept) return new code!.PictureView(this.root, picture);
      spare.delete(kept);
      return Object.assign(kept, { picture });
    });
    for (const view of spare) view.dispose();
    await Promise.all(this.views.map(({ loaded }) => loaded));
  }

  draw(moment: Moment): void {
    for (let at = 0; at < this.views.length; at++) this.views[at].draw(this.brush, moment);
  }
}
