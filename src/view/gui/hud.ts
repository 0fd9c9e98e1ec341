import type { Scene } from '@babylonjs/core/scene';
import type { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import { PALETTE } from '../palette';
import { addStrokes } from './icon-control';
import { GEM_ICONS, GUI_ICONS, type GemMark } from './icons';
import type { Objective } from './objective-bar';
import { Sheet } from './sheet';
import { addPill, addText, sizeToFit, textWidth, wrapText } from './theme';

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
  /** `middles` are where the time and the coins are written. */
  private parts: { gems: GemMark[]; clock: Rectangle; middles: number[] };
  private written: Pick<Score, 'time' | 'coins'> | null = null;

  constructor(scene: Scene) {
    this.sheet = new Sheet(scene, 'score', SCORE.width, SCORE.height, { hasFigures: true });
    this.parts = this.draw([]);
  }

  set({ time, coins, gems, urgent }: Score): void {
    const drawn = this.parts.gems;
    if (gems.length !== drawn.length || gems.some((mark, at) => mark !== drawn[at])) {
      this.parts = this.draw(gems);
      this.written = null;
    }
    this.parts.clock.background = urgent ? PALETTE.coral : PALETTE.cream;
    if (time === this.written?.time && coins === this.written.coins) return;
    this.written = { time, coins };
    const figures = this.sheet.figures!;
    figures.drawGlyphs(SCORE.font, PILL);
    figures.clear();
    figures.write(time, this.parts.middles[0]);
    figures.write(coins, this.parts.middles[1]);
  }

  private draw(gems: GemMark[]): ScoreBar['parts'] {
    const { root } = this.sheet;
    const { top, height, lip, wide, padding } = PILL;
    const [iconTop, gemsSpan] = [
      top + (height - SCORE.icon) / 2,
      Math.min(gems.length, ROOMY_GEMS) * SCORE.icon,
    ];
    const widths = gems.length > 0 ? [wide, wide, gemsSpan + 2 * padding] : [wide, wide];
    const start = (SCORE.width + SCORE.gap - widths.reduce((sum, width) => sum + width + SCORE.gap, 0)) / 2;
    const lefts = widths.map((_, index) => start + index * (wide + SCORE.gap));
    this.sheet.clear();
    const [clock] = widths.map((width, index) => {
      addPill(root, { left: lefts[index], top: top + lip, width, height }, PALETTE.ink);
      return addPill(root, { left: lefts[index], top, width, height }, PALETTE.cream);
    });
    const middles = [GUI_ICONS.clock, GUI_ICONS.coin].map((icon, index) => {
      const left = lefts[index] + padding;
      addStrokes(root, icon, left, iconTop, SCORE.icon);
      return lefts[index] + (wide + SCORE.icon) / 2;
    });
    gems.forEach((mark, index) => {
      const left = lefts[2] + padding + (index * (gemsSpan - SCORE.icon)) / Math.max(1, gems.length - 1);
      addStrokes(root, GEM_ICONS[mark].strokes, left, iconTop, SCORE.icon).alpha = GEM_ICONS[mark].opacity;
    });
    return { gems, clock, middles };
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
    const { root, width: sheetWidth } = this.sheet;
    const { font, lineHeight, maxLines, padding, gap } = PROMPT;
    const buttonFont = sizeToFit(prompt.button ?? ' ', font - 4, sheetWidth / 3);
    const buttonWidth = prompt.button ? Math.max(56, textWidth(prompt.button, buttonFont) + 36) : 0;
    const indent = prompt.button ? buttonWidth + gap : padding - 12;
    const lines = wrapText(prompt.text, font, sheetWidth - indent - 2 * padding).slice(0, maxLines);
    const widest = Math.max(...lines.map((line) => textWidth(line, font)));
    const [width, height] = [12 + indent + widest + padding, lines.length * lineHeight + 32];
    const left = (sheetWidth - width) / 2;

    this.sheet.clear();
    addPill(root, { left, top: 2, width, height }, `${PALETTE.ink}e6`, 39);
    const frame = { left: left + 12 + indent - 4, top: 2, width: widest + 8, height };
    addText(root, lines.join('\n'), font, frame).color = PALETTE.cream;
    if (!prompt.button) return;
    const button = addPill(
      root,
      { left: left + 12, top: height / 2 - 26, width: buttonWidth, height: 56 },
      PALETTE.sun,
    );
    addText(button, prompt.button, buttonFont);
  }
}
