import type { Scene } from '@babylonjs/core/scene';
import { PALETTE } from '../palette';
import { GEM_ICONS, GUI_ICONS, type GemMark } from './icons';
import type { Objective } from './objective-bar';
import { Sheet } from './sheet';
import { sizeToFit, textWidth, wrapText } from './theme';

export interface Score extends Objective {
  time: string;
  /** The clock is about to run out. */
  urgent: boolean;
  coins: string;
  gems: GemMark[];
}

export interface Prompt {
  /** The button to press, if any. */
  button?: string;
  text: string;
}

const SCORE = { width: 704, height: 96, font: 46, gap: 12, icon: 52 };
const PILL = { top: 8, height: 76, lip: 8, wide: 240, padding: 14 };
/** More gems than this are drawn closer together. */
const ROOMY_GEMS = 3;

/** The clock, the coins and the gems. */
export class ScoreBar {
  readonly sheet: Sheet;
  private painted: Pick<Score, 'gems' | 'urgent'> = { gems: [], urgent: false };
  /** Where the time and the coins are written. */
  private middles: number[];
  private written: Pick<Score, 'time' | 'coins'> | null = null;

  constructor(scene: Scene) {
    this.sheet = new Sheet(scene, 'score', SCORE.width, SCORE.height, { hasFigures: true });
    this.middles = this.draw(this.painted);
  }

  set(score: Score): void {
    if (score === this.painted) return;
    const { time, coins, gems, urgent } = score;
    if (urgent !== this.painted.urgent || gems.join() !== this.painted.gems.join()) {
      this.middles = this.draw(score);
      this.written = null;
    }
    this.painted = score;
    if (time === this.written?.time && coins === this.written.coins) return;
    this.written = { time, coins };
    const figures = this.sheet.figures!;
    figures.drawGlyphs(SCORE.font, PILL);
    figures.clear();
    figures.write(time, this.middles[0]);
    figures.write(coins, this.middles[1]);
  }

  private draw({ gems, urgent }: ScoreBar['painted']): number[] {
    const { painting } = this.sheet;
    const { top, height, lip, wide, padding } = PILL;
    const [iconTop, gemsSpan] = [
      top + (height - SCORE.icon) / 2,
      Math.min(gems.length, ROOMY_GEMS) * SCORE.icon,
    ];
    const widths = gems.length > 0 ? [wide, wide, gemsSpan + 2 * padding] : [wide, wide];
    const start = (SCORE.width + SCORE.gap - widths.reduce((sum, width) => sum + width + SCORE.gap, 0)) / 2;
    const lefts = widths.map((_, index) => start + index * (wide + SCORE.gap));
    painting.clear();
    widths.forEach((width, index) => {
      const fill = index === 0 && urgent ? PALETTE.coral : PALETTE.cream;
      painting.pill({ left: lefts[index], top: top + lip, width, height }, PALETTE.ink);
      painting.pill({ left: lefts[index], top, width, height }, fill);
    });
    gems.forEach((mark, index) => {
      const left = lefts[2] + padding + (index * (gemsSpan - SCORE.icon)) / Math.max(1, gems.length - 1);
      const { strokes, opacity } = GEM_ICONS[mark];
      painting.faded(opacity, () => painting.icon(strokes, left, iconTop, SCORE.icon));
    });
    return [GUI_ICONS.clock, GUI_ICONS.coin].map((icon, index) => {
      painting.icon(icon, lefts[index] + padding, iconTop, SCORE.icon);
      return lefts[index] + (wide + SCORE.icon) / 2;
    });
  }
}

const PROMPT = { font: 38, lineHeight: 46, maxLines: 3, padding: 28, gap: 16 };

/** A line of teaching or news, with the button that it is about. */
export class PromptBar {
  readonly sheet: Sheet;
  private shown: Prompt | null = null;

  constructor(scene: Scene) {
    this.sheet = new Sheet(scene, 'prompt', 1024, 176);
  }

  set(prompt: Prompt): void {
    if (prompt.text === this.shown?.text && prompt.button === this.shown.button) return;
    this.shown = prompt;
    const { painting, width: sheetWidth } = this.sheet;
    const { font, lineHeight, maxLines, padding, gap } = PROMPT;
    const buttonFont = sizeToFit(prompt.button ?? ' ', font - 4, sheetWidth / 3);
    const buttonWidth = prompt.button ? Math.max(56, textWidth(prompt.button, buttonFont) + 36) : 0;
    const indent = prompt.button ? buttonWidth + gap : padding - 12;
    const lines = wrapText(prompt.text, font, sheetWidth - indent - 2 * padding).slice(0, maxLines);
    const widest = Math.max(...lines.map((line) => textWidth(line, font)));
    const [width, height] = [12 + indent + widest + padding, lines.length * lineHeight + 32];
    const left = (sheetWidth - width) / 2;

    const middle = 2 + height / 2;
    painting.clear();
    painting.pill({ left, top: 2, width, height }, `${PALETTE.ink}e6`, { radius: 39 });
    painting.lines(lines, font, PALETTE.cream, left + 12 + indent + widest / 2, middle);
    if (!prompt.button) return;
    painting.pill({ left: left + 12, top: middle - 28, width: buttonWidth, height: 56 }, PALETTE.sun);
    painting.text(prompt.button, buttonFont, PALETTE.ink, left + 12 + buttonWidth / 2, middle);
  }
}
