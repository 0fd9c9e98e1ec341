import type { Scene } from '@babylonjs/core/scene';
import type { Medal } from '../../level/medals';
import type { Stroke } from '../icon';
import { PALETTE } from '../palette';
import { GEM_ICONS, type GemMark } from './icons';
import { MEDAL_COLORS } from './medal-colors';
import type { Menu, MenuItem } from './menu';
import type { Rect } from './painting';
import { Sheet, type SheetHit } from './sheet';
import { sizeToFit, textWidth, wrapText } from './theme';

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
const FOCUS_RIM = { color: PALETTE.ink, width: 6 };
const CARD = { radius: 56 };

const contains = (rect: Rect, { x, y }: SheetHit): boolean =>
  x >= rect.left && x <= rect.left + rect.width && y >= rect.top && y <= rect.top + rect.height;

/** A menu painted from the top of its sheet down. */
export class MenuPanel {
  readonly sheet: Sheet;
  /** How far down the menu has been drawn, in pixels. */
  private height = 0;
  private buttons: Rect[] = [];
  private drawn = '';

  constructor(scene: Scene) {
    this.sheet = new Sheet(scene, 'menu', SIZE.width, BUTTON.height);
  }

  set(menu: Menu, focus: number): void {
    const looks = JSON.stringify([menu, focus]);
    if (looks !== this.drawn) this.draw(menu, focus);
    this.drawn = looks;
  }

  covers(hit: SheetHit): boolean {
    return contains({ left: 0, top: 0, width: SIZE.width, height: this.height }, hit);
  }

  /** The index of the item there, or -1. */
  itemAt(hit: SheetHit): number {
    return this.buttons.findIndex((rect) => contains(rect, hit));
  }

  /** The item that the stick leads to: `down` rows and `right` columns on. */
  neighbour(index: number, down: number, right: number): number {
    const count = this.buttons.length;
    const { top, left } = this.buttons[index];
    const next = (from: number): number => (from + down + right + count) % count;
    let found = next(index);
    if (down === 0) return found;
    while (found !== index && this.buttons[found].top === top) found = next(found);
    const row = this.buttons[found].top;
    const inLine = this.buttons.findIndex((rect) => rect.top === row && rect.left === left);
    return inLine < 0 ? found : inLine;
  }

  private draw(menu: Menu, focus: number): void {
    const { painting } = this.sheet;
    painting.clear();
    this.height = MARGIN - 16;
    if (menu.caption) this.drawLine(menu.caption, CAPTION, CAPTION.color);
    this.drawLine(menu.title, TITLE);
    if (menu.medal || menu.gems?.length) this.drawWinnings(menu.medal, menu.gems ?? []);
    const lines = (menu.lines ?? []).flatMap((line) => wrapText(line, LINE.font, INNER_WIDTH));
    for (const line of lines.slice(0, LINE.most)) this.drawLine(line, LINE);
    for (const { icon, text } of menu.prizes ?? []) {
      const row = this.nextRow(PRIZE.height, PRIZE.gap);
      painting.pill(row, PRIZE.fill);
      this.label(row, text, PRIZE.font, icon);
    }
    if (menu.progress !== undefined) this.drawProgress(menu.progress);
    this.drawItems(menu.items, focus);
    this.height += MARGIN - 8;
    this.sheet.height = this.height + SIZE.shadow;
    const card = { left: 4, top: 4, width: SIZE.width - 8, height: this.height };
    painting.behind(() => {
      painting.pill({ ...card, top: 16 }, PALETTE.ink, CARD);
      painting.pill(card, PALETTE.cream, CARD);
    });
  }

  private drawLine(text: string, { font, height }: typeof TITLE, color: string = PALETTE.ink): void {
    const middle = this.nextRow(height).top + height / 2;
    this.sheet.painting.text(text, sizeToFit(text, font, INNER_WIDTH), color, SIZE.width / 2, middle);
  }

  private nextRow(height: number, gap = 0): Rect {
    this.height += gap + height;
    return { left: MARGIN, top: this.height - height, width: INNER_WIDTH, height };
  }

  /** The medal and the gems, side by side. */
  private drawWinnings(medal: Medal | null | undefined, gems: GemMark[]): void {
    const { painting } = this.sheet;
    const row = this.nextRow((medal ? WINNINGS.medal : WINNINGS.gem) + 12);
    const indent = medal ? WINNINGS.medal + (gems.length > 0 ? WINNINGS.gap : 0) : 0;
    const side = Math.min(WINNINGS.gem, (INNER_WIDTH - indent) / gems.length);
    const left = (SIZE.width - indent - gems.length * side) / 2;
    gems.forEach((mark, index) => {
      const { strokes, opacity } = GEM_ICONS[mark];
      const top = row.top + (row.height - 12 - side) / 2;
      painting.faded(opacity, () => painting.icon(strokes, left + indent + index * side, top, side));
    });
    if (!medal) return;
    const { face, rim, stars } = MEDAL_COLORS[medal];
    const across = WINNINGS.medal;
    painting.pill({ left, top: row.top, width: across, height: across }, face, {
      rim: { color: rim, width: across / 8 },
    });
    painting.text(
      '★'.repeat(stars),
      64 / Math.sqrt(stars * 1.4),
      PALETTE.ink,
      left + across / 2,
      row.top + across / 2,
    );
  }

  /** Centres words, and any icon before them, in a rect. */
  private label(
    { left, top, width, height }: Rect,
    text: string,
    largestFont: number,
    icon?: Stroke[],
  ): void {
    const { painting } = this.sheet;
    const indent = icon ? PRIZE.icon + 8 : 0;
    const font = sizeToFit(text, largestFont, width - indent - 44);
    painting.text(text, font, PALETTE.ink, left + (width + indent) / 2, top + height / 2);
    if (!icon) return;
    const iconLeft = left + (width - indent - textWidth(text, font)) / 2;
    painting.icon(icon, iconLeft, top + (height - PRIZE.icon) / 2, PRIZE.icon);
  }

  private drawProgress(progress: number): void {
    const row = this.nextRow(28, BUTTON.gap);
    this.sheet.painting.pill(row, QUIET_FILL);
    this.sheet.painting.pill({ ...row, width: Math.max(row.height, row.width * progress) }, PALETTE.mint);
  }

  /** Two to a row. Where that leaves one over, the first has a row to itself. */
  private drawItems(items: MenuItem[], focus: number): void {
    const half = (INNER_WIDTH - BUTTON.gap) / 2;
    const rects = items.length % 2 === 1 ? [this.nextRow(BUTTON.height, BUTTON.gap)] : [];
    while (rects.length < items.length) {
      const row = this.nextRow(BUTTON.height, BUTTON.gap);
      rects.push({ ...row, width: half }, { ...row, left: row.left + half + BUTTON.gap, width: half });
    }
    this.buttons = rects;
    const { painting } = this.sheet;
    items.forEach(({ label, value, icon, isLocked }, index) =>
      painting.faded(isLocked ? 0.6 : 1, () => {
        if (index === focus) painting.pill(rects[index], PALETTE.sun, { rim: FOCUS_RIM });
        else painting.pill(rects[index], QUIET_FILL);
        this.label(rects[index], value ? `${label}: ${value}` : label, BUTTON.font, icon);
      }),
    );
  }
}
