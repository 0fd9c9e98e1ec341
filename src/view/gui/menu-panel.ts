import type { Scene } from '@babylonjs/core/scene';
import type { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import type { Medal } from '../../level/medals';
import type { Stroke } from '../icon';
import { PALETTE } from '../palette';
import { addStrokes } from './icon-control';
import { GEM_ICONS, type GemMark } from './icons';
import { MEDAL_COLORS } from './medal-colors';
import type { Menu, MenuItem } from './menu';
import { Sheet, type SheetHit } from './sheet';
import { addDisc, addPill, addText, setRect, sizeToFit, textWidth, wrapText, type Rect } from './theme';

const SIZE = { width: 896, shadow: 20 };
const MARGIN = 48;
const INNER_WIDTH = SIZE.width - 2 * MARGIN;
const TITLE = { font: 64, height: 84 };
const LINE = { font: 38, height: 48, most: 7 };
const BUTTON = { font: 40, height: 84, gap: 16 };
const CAPTION = { font: 32, height: 40, color: '#5d5488' };
const WINNINGS = { medal: 128, gem: 84, gap: 16 };
const PRIZE = { font: 36, height: 68, gap: 10, icon: 52, fill: '#c9f7e8' };
const QUIET_FILL = '#ebe3fb';

const contains = (rect: Rect, { x, y }: SheetHit): boolean =>
  x >= rect.left && x <= rect.left + rect.width && y >= rect.top && y <= rect.top + rect.height;

/** A menu drawn with GUI controls, from the top of its sheet down. */
export class MenuPanel {
  readonly sheet: Sheet;
  /** How far down the menu has been drawn, in pixels. */
  private height = 0;
  private buttons: { control: Rectangle; rect: Rect }[] = [];
  private drawn = '';

  constructor(scene: Scene) {
    this.sheet = new Sheet(scene, 'menu', SIZE.width, BUTTON.height);
  }

  set(menu: Menu, focus: number): void {
    const looks = JSON.stringify(menu);
    if (looks !== this.drawn) this.draw(menu);
    this.drawn = looks;
    this.buttons.forEach(({ control }, index) => {
      control.background = index === focus ? PALETTE.sun : QUIET_FILL;
      control.thickness = index === focus ? 6 : 0;
    });
  }

  covers(hit: SheetHit): boolean {
    return contains({ left: 0, top: 0, width: SIZE.width, height: this.height }, hit);
  }

  /** The index of the item there, or -1. */
  itemAt(hit: SheetHit): number {
    return this.buttons.findIndex(({ rect }) => contains(rect, hit));
  }

  /** The item that the stick leads to: `down` rows and `right` columns on. */
  neighbour(index: number, down: number, right: number): number {
    const count = this.buttons.length;
    const { top, left } = this.buttons[index].rect;
    const next = (from: number): number => (from + down + right + count) % count;
    let found = next(index);
    if (down === 0) return found;
    while (found !== index && this.buttons[found].rect.top === top) found = next(found);
    const row = this.buttons[found].rect.top;
    const inLine = this.buttons.findIndex(({ rect }) => rect.top === row && rect.left === left);
    return inLine < 0 ? found : inLine;
  }

  private draw(menu: Menu): void {
    this.sheet.clear();
    this.height = MARGIN - 16;
    const { root } = this.sheet;
    const [shadow, card] = [PALETTE.ink, PALETTE.cream].map((fill) =>
      addPill(root, this.nextRow(0), fill, 56),
    );
    if (menu.caption) {
      const font = sizeToFit(menu.caption, CAPTION.font, INNER_WIDTH);
      addText(root, menu.caption, font, this.nextRow(CAPTION.height)).color = CAPTION.color;
    }
    addText(root, menu.title, sizeToFit(menu.title, TITLE.font, INNER_WIDTH), this.nextRow(TITLE.height));
    if (menu.medal || menu.gems?.length) this.drawWinnings(menu.medal, menu.gems ?? []);
    const lines = (menu.lines ?? []).flatMap((line) => wrapText(line, LINE.font, INNER_WIDTH));
    for (const line of lines.slice(0, LINE.most)) addText(root, line, LINE.font, this.nextRow(LINE.height));
    for (const { icon, text } of menu.prizes ?? [])
      this.label(addPill(root, this.nextRow(PRIZE.height, PRIZE.gap), PRIZE.fill), text, PRIZE.font, icon);
    if (menu.progress !== undefined) this.drawProgress(menu.progress);
    this.drawItems(menu.items);
    this.height += MARGIN - 8;
    this.sheet.height = this.height + SIZE.shadow;
    setRect(shadow, { left: 4, top: 16, width: SIZE.width - 8, height: this.height });
    setRect(card, { left: 4, top: 4, width: SIZE.width - 8, height: this.height });
  }

  private nextRow(height: number, gap = 0): Rect {
    this.height += gap + height;
    return { left: MARGIN, top: this.height - height, width: INNER_WIDTH, height };
  }

  /** The medal and the gems, side by side. */
  private drawWinnings(medal: Medal | null | undefined, gems: GemMark[]): void {
    const { root } = this.sheet;
    const row = this.nextRow((medal ? WINNINGS.medal : WINNINGS.gem) + 12);
    const indent = medal ? WINNINGS.medal + (gems.length > 0 ? WINNINGS.gap : 0) : 0;
    const side = Math.min(WINNINGS.gem, (INNER_WIDTH - indent) / gems.length);
    const left = (SIZE.width - indent - gems.length * side) / 2;
    gems.forEach((mark, index) => {
      const { strokes, opacity } = GEM_ICONS[mark];
      addStrokes(
        root,
        strokes,
        left + indent + index * side,
        row.top + (row.height - 12 - side) / 2,
        side,
      ).alpha = opacity;
    });
    if (!medal) return;
    const { face, rim, stars } = MEDAL_COLORS[medal];
    const rect = { left, top: row.top, width: WINNINGS.medal, height: WINNINGS.medal };
    addText(addDisc(root, rect, face, rim), '★'.repeat(stars), 64 / Math.sqrt(stars * 1.4));
  }

  /** Centres words, and any icon before them, in a pill. */
  private label(pill: Rectangle, text: string, largestFont: number, icon?: Stroke[]): void {
    const [width, height] = [pill.widthInPixels, pill.heightInPixels];
    const indent = icon ? PRIZE.icon + 8 : 0;
    const font = sizeToFit(text, largestFont, width - indent - 44);
    addText(pill, text, font).leftInPixels = indent / 2;
    if (!icon) return;
    const left = (width - indent - textWidth(text, font)) / 2;
    addStrokes(pill, icon, left, (height - PRIZE.icon) / 2, PRIZE.icon);
  }

  private drawProgress(progress: number): void {
    const row = this.nextRow(28, BUTTON.gap);
    addPill(this.sheet.root, row, QUIET_FILL);
    addPill(this.sheet.root, { ...row, width: Math.max(row.height, row.width * progress) }, PALETTE.mint);
  }

  /** Two to a row. Where that leaves one over, the first has a row to itself. */
  private drawItems(items: MenuItem[]): void {
    const half = (INNER_WIDTH - BUTTON.gap) / 2;
    const rects = items.length % 2 === 1 ? [this.nextRow(BUTTON.height, BUTTON.gap)] : [];
    while (rects.length < items.length) {
      const row = this.nextRow(BUTTON.height, BUTTON.gap);
      rects.push({ ...row, width: half }, { ...row, left: row.left + half + BUTTON.gap, width: half });
    }
    this.buttons = items.map(({ label, value, icon, isLocked }, index) => {
      const rect = rects[index];
      const control = addPill(this.sheet.root, rect, QUIET_FILL);
      const text = value ? `${label}: ${value}` : label;
      control.color = PALETTE.ink;
      control.alpha = isLocked ? 0.6 : 1;
      this.label(control, text, BUTTON.font, icon);
      return { control, rect };
    });
  }
}
