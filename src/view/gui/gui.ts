import type { Scene } from '@babylonjs/core/scene';
import { Globe } from './globe';
import { PromptBar, ScoreBar, type Prompt, type Score } from './hud';
import type { Menu } from './menu';

/** What to show on this frame. */
export interface GuiContent {
  score: Score | null;
  prompt: Prompt | null;
  menu: Menu | null;
  /** The performance overlay's line. */
  stats: string | null;
  /** The frame's length. */
  seconds: number;
  reducedMotion: boolean;
}

/** The parts that the screen and the headset both show, each in its own way. */
export class Gui {
  readonly score: ScoreBar;
  readonly prompt: PromptBar;
  readonly stats: PromptBar;
  readonly globe: Globe;

  constructor(scene: Scene) {
    this.score = new ScoreBar(scene);
    this.prompt = new PromptBar(scene);
    this.stats = new PromptBar(scene);
    this.globe = new Globe(scene);
  }

  /** Fills in what is wanted and hides the rest. The caller then places what is wanted. */
  fill({ score, prompt, stats, menu }: GuiContent): void {
    if (score) this.score.set(score);
    else this.score.sheet.hide();
    if (prompt) this.prompt.set(prompt);
    else this.prompt.sheet.hide();
    if (stats) this.stats.set({ text: stats });
    else this.stats.sheet.hide();
    if (!menu?.globe) this.globe.hide();
  }
}
