import type { Scene } from '@babylonjs/core/scene';
import { addScaled, distance, type Vec3 } from '../../math/vector';
import { rotate } from '../../math/pose';
import { Beams } from '../../view/gui/beams';
import { PromptBar } from '../../view/gui/hud';
import type { Ghost } from '../placing/scene';
import { Palette } from './palette';
import { facing } from './palette-layout';

/** A pixel's width and the label's drop under the shadow are fractions of its distance. */
const LABEL = { pixel: 0.00062, drop: 0.1, clearM: 0.12, nearestM: 0.5 };

const rigs = new WeakMap<Scene, Rig>();

/** What the headset editor hangs in the air. A scene has one, however often the editor is opened. */
export class Rig {
  readonly palette: Palette;
  readonly beams: Beams;
  private readonly label: PromptBar;

  static of(scene: Scene): Rig {
    if (!rigs.has(scene)) rigs.set(scene, new Rig(scene));
    return rigs.get(scene)!;
  }

  private constructor(scene: Scene) {
    this.palette = new Palette(scene);
    this.beams = new Beams(scene);
    this.label = new PromptBar(scene);
  }

  /** The rule or the reason, under the ghost and as far away as it is, so that the eyes need not refocus. */
  showLabel({ words, change }: Ghost, point: Vec3, eye: Vec3): void {
    const away = Math.max(LABEL.nearestM, distance(point, eye));
    const down = rotate([0, -1, 0], facing(point, eye).rotation);
    this.label.set({ text: words[0].toUpperCase() + words.slice(1), button: change ? undefined : '!' });
    this.label.sheet.showInSpace(
      facing(addScaled(point, down, LABEL.clearM + LABEL.drop * away), eye),
      LABEL.pixel * away,
    );
  }

  hideLabel(): void {
    this.label.sheet.hide();
  }

  hide(): void {
    this.palette.hide();
    this.hideLabel();
    this.beams.show([], [0, 0, 0]);
  }
}
