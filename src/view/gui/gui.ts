import type { Scene } from '@babylonjs/core/scene';
import type { Vec3 } from '../../math/vector';
import { Globe } from './globe';
import { PromptBar, ScoreBar, type Prompt, type Score } from './hud';
import type { Menu } from './menu';
import { ObjectiveBar } from './objective-bar';

/** What to show on this frame. */
export interface GuiContent {
  score: Score | null;
  prompt: Prompt | null;
  menu: Menu | null;
  /** The hero's middle, in the space that the panels hang in. */
  hero?: Vec3;
  /** The performance overlay's line. */
  stats: string | null;
  /** The frame's length. */
  seconds: number;
  reducedMotion: boolean;
}

const NO_OBJECTIVE = { act: null, task: null };

/** Never shown. It has one of everything that the first frame of play would otherwise draw for the first time. */
const REHEARSAL: Score = {
  time: '0:00.0',
  urgent: false,
  coins: '0/0',
  gems: ['found', 'near', 'hidden'],
  act: { index: 0, count: 2, text: 'Roomhop' },
  task: { icon: 'lock', text: 'Roomhop', isUrgent: false },
};

/** The parts that the screen and the headset both show, each in its own way. */
export class Gui {
  readonly score: ScoreBar;
  readonly objective: ObjectiveBar;
  readonly prompt: PromptBar;
  readonly stats: PromptBar;
  readonly globe: Globe;

  constructor(scene: Scene) {
    this.score = new ScoreBar(scene);
    this.objective = new ObjectiveBar(scene);
    this.prompt = new PromptBar(scene);
    this.stats = new PromptBar(scene);
    this.globe = new Globe(scene);
  }

  /** Measures the font and runs the code that draws the HUD. The next `fill` puts back what is wanted. */
  rehearse(): void {
    this.score.set(REHEARSAL);
    this.objective.set(REHEARSAL);
    this.prompt.set({ button: 'A', text: 'Roomhop' });
    for (const { sheet } of [this.score, this.objective, this.prompt]) sheet.drawNow();
  }

  /** Fills in what is wanted and hides the rest. The caller then places what is wanted. */
  fill({ score, prompt, stats, menu }: GuiContent): void {
    if (score) this.score.set(score);
    else this.score.sheet.hide();
    this.objective.set(score ?? NO_OBJECTIVE);
    if (this.objective.height === 0) this.objective.sheet.hide();
    if (prompt) this.prompt.set(prompt);
    else this.prompt.sheet.hide();
    if (stats) this.stats.set({ text: stats });
    else this.stats.sheet.hide();
    if (!menu?.globe) this.globe.hide();
  }
}
