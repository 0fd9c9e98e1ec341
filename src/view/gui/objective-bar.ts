import type { Scene } from '@babylonjs/core/scene';
import { PALETTE } from '../palette';
import { GUI_ICONS } from './icons';
import { Sheet } from './sheet';
import { sizeToFit, textWidth } from './theme';

/** Which act this is. `index` counts from 0. */
export interface ActLabel {
  index: number;
  count: number;
  text: string;
}

/** What the player must see to, or look out for. */
export interface Task {
  icon: keyof typeof GUI_ICONS;
  text: string;
  isUrgent: boolean;
}

export interface Objective {
  act: ActLabel | null;
  task: Task | null;
}

const WIDTH = 768;
export const OBJECTIVE_ROW = { height: 60, gap: 8 };
const [FONT, PADDING, ICON_SIDE] = [34, 22, 42];
const PIP = { side: 14, present: 30, gap: 7, most: 8 };

/** The act, and under it the task. */
export class ObjectiveBar {
  readonly sheet: Sheet;
  /** How far down it has been drawn, in pixels. */
  height = 0;
  private drawn = '';
  private given: Objective | null = null;

  constructor(scene: Scene) {
    this.sheet = new Sheet(scene, 'objective', WIDTH, 2 * (OBJECTIVE_ROW.height + OBJECTIVE_ROW.gap));
  }

  set(objective: Objective): void {
    if (objective === this.given) return;
    const { act, task } = (this.given = objective);
    const looks = `${act?.index}/${act?.count} ${act?.text} ${task?.text} ${task?.isUrgent}`;
    if (looks === this.drawn) return;
    [this.drawn, this.height] = [looks, 0];
    this.sheet.painting.clear();
    if (act) this.drawAct(act);
    if (task) this.drawTask(task);
  }

  private drawAct({ index, count, text }: ActLabel): void {
    const pips = count <= PIP.most ? count : 0;
    const indent = pips && pips * (PIP.side + PIP.gap) + PIP.present - PIP.side + PIP.gap;
    const { left, middle } = this.drawRow(text, indent, `${PALETTE.ink}e6`, PALETTE.cream);
    for (let pip = 0; pip < pips; pip++) {
      const width = pip === index ? PIP.present : PIP.side;
      const color = pip === index ? PALETTE.sun : pip < index ? PALETTE.mint : `${PALETTE.haze}80`;
      const from = left + pip * (PIP.side + PIP.gap) + (pip > index ? PIP.present - PIP.side : 0);
      this.sheet.painting.pill({ left: from, top: middle - PIP.side / 2, width, height: PIP.side }, color);
    }
  }

  private drawTask({ icon, text, isUrgent }: Task): void {
    const { left, middle } = this.drawRow(
      text,
      ICON_SIDE + 4,
      isUrgent ? PALETTE.coral : PALETTE.cream,
      PALETTE.ink,
    );
    this.sheet.painting.icon(GUI_ICONS[icon], left - 6, middle - ICON_SIDE / 2, ICON_SIDE);
  }

  /** A pill with words in it. Gives the place of the space, `indent` wide, that it leaves before them. */
  private drawRow(
    text: string,
    indent: number,
    fill: string,
    color: string,
  ): { left: number; middle: number } {
    const { height, gap } = OBJECTIVE_ROW;
    const font = sizeToFit(text, FONT, WIDTH - indent - 2 * PADDING);
    const words = textWidth(text, font);
    const width = indent + words + 2 * PADDING;
    const [left, top] = [(WIDTH - width) / 2, this.height];
    this.sheet.painting.pill({ left, top, width, height }, fill);
    this.sheet.painting.text(text, font, color, left + PADDING + indent + words / 2, top + height / 2);
    this.height += height + gap;
    return { left: left + PADDING, middle: top + height / 2 };
  }
}
