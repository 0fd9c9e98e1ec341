import type { Scene } from '@babylonjs/core/scene';
import type { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import type { TextBlock } from '@babylonjs/gui/2D/controls/textBlock';
import { PALETTE } from '../palette';
import { MEDAL_COLORS } from './medal-colors';
import { Sheet } from './sheet';
import { addDisc, addPill, addText, sizeToFit, textWidth, wrapText } from './theme';

export interface Score {
  time: string;
  coins: string;
  /** The clock is about to run out. */
  urgent: boolean;
}

export interface Prompt {
  /** The button to press, if any. */
  button?: string;
  text: string;
}

const SCORE_FONT = 46;

/** The clock and the coins. */
export class ScoreBar {
  readonly sheet: Sheet;
  private readonly clock: Rectangle;
  private readonly time: TextBlock;
  private readonly coins: TextBlock;

  constructor(scene: Scene) {
    this.sheet = new Sheet(scene, 'score', 512, 96);
    const { root } = this.sheet;
    for (const left of [8, 264]) addPill(root, { left, top: 16, width: 240, height: 76 }, PALETTE.ink);
    this.clock = addPill(root, { left: 8, top: 8, width: 240, height: 76 }, PALETTE.cream);
    addPill(root, { left: 264, top: 8, width: 240, height: 76 }, PALETTE.cream);
    addDisc(root, { left: 22, top: 22, width: 48, height: 48 }, 'white', PALETTE.grape);
    addPill(root, { left: 43, top: 32, width: 6, height: 17 }, PALETTE.ink, 3);
    addPill(root, { left: 43, top: 43, width: 14, height: 6 }, PALETTE.ink);
    addDisc(
      root,
      { left: 278, top: 22, width: 48, height: 48 },
      MEDAL_COLORS.gold.face,
      MEDAL_COLORS.gold.rim,
    );
    addPill(root, { left: 299, top: 35, width: 6, height: 22 }, MEDAL_COLORS.gold.rim, 3);
    this.time = addText(root, '', SCORE_FONT, { left: 72, top: 8, width: 164, height: 76 });
    this.coins = addText(root, '', SCORE_FONT, { left: 328, top: 8, width: 164, height: 76 });
  }

  set({ time, coins, urgent }: Score): void {
    this.time.text = time;
    this.coins.text = coins;
    this.clock.background = urgent ? PALETTE.coral : PALETTE.cream;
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
