import type { Scene } from '@babylonjs/core/scene';
import type { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import type { TextBlock } from '@babylonjs/gui/2D/controls/textBlock';
import { turnByYaw, type Head } from '../../math/pose';
import { add, distance, type Vec3 } from '../../math/vector';
import { Sheet, type Ray } from '../../view/gui/sheet';
import { addPill, addText, sizeToFit, wrapText, type Rect } from '../../view/gui/theme';
import { PALETTE } from '../../view/palette';
import { actCount } from '../document/acts';
import type { Proof } from '../prover';
import { difficultyInWords } from '../referee';
import type { EditSession } from '../session';
import { TOOLS } from '../tools';
import { addIcon } from './icons';
import {
  buttonAt,
  BUTTONS,
  COMMAND_TITLES,
  isTool,
  LEGEND_RECT,
  PALETTE_SIZE,
  palettePose,
  VERDICT_RECT,
  type ButtonName,
} from './palette-layout';

const FONTS = { tool: 25, command: 27, legend: 23, verdict: 34, leastVerdict: 18 };
const QUIET_FILL = '#ebe3fb';
const VERDICT_FILLS: Record<Proof['status'], string> = {
  empty: QUIET_FILL,
  proving: '#ffeeb8',
  proved: '#b5f2de',
  failed: '#ffcfd6',
};
const UNUSABLE_ALPHA = 0.35;
/** With no hand to hold it, it waits beside the player, and follows one who walks or turns away. */
const PARKED = { fromHead: [-0.3, -0.42, -0.42] as Vec3, leashM: 0.55 };

export function verdictOf({ proof, problems, judgement }: EditSession): string {
  const { status, result, note } = proof.value;
  const [problem] = problems.value;
  if (problem)
    return `Line ${problem.line} of this level is broken. Mend it on a screen, or start a new level.`;
  if (status === 'empty') return 'Choose Goal, and put it where the level should end.';
  if (status === 'proving' || !result) return 'The bot is trying it…';
  if (!result.ok) return result.reason;
  const [first, ...others] = [
    ...(judgement.value?.shortcut ? ['There is a short cut.'] : []),
    ...(note ? [note] : []),
    ...result.notes,
  ];
  const more = others.length > 0 ? ` (${others.length} more in the menu)` : '';
  return `Proved! The bot finishes in ${result.seconds.toFixed(1)} s. ${first ?? (judgement.value ? difficultyInWords(judgement.value) : '')}${more}`.trim();
}

function isUsable(
  name: ButtonName,
  { canUndo, canRedo, selection, pointer: { tool }, proof, level }: EditSession,
): boolean {
  if (name === 'undo') return canUndo.value;
  if (name === 'nextAct') return actCount(level.value) > 1;
  if (name === 'redo') return canRedo.value;
  if (name === 'test' || name === 'details') return proof.value.status !== 'empty';
  if (name === 'copy' || name === 'remove') return !!selection.value;
  if (name === 'turn') return tool.value !== 'select' || !!selection.value;
  if (name !== 'lower' && name !== 'higher') return true;
  return tool.value === 'select' ? !!selection.value : TOOLS[tool.value].needs === 'float';
}

/** The tools, the commands and the bot's verdict, on a board in the player's other hand. */
export class Palette {
  private readonly sheet: Sheet;
  private readonly buttons = new Map<ButtonName, Rectangle>();
  private readonly verdict: { back: Rectangle; text: TextBlock; words: string };
  private readonly legend: TextBlock;
  private heldAt: Vec3 | null = null;

  constructor(scene: Scene) {
    const { width, height } = PALETTE_SIZE;
    this.sheet = new Sheet(scene, 'palette', width, height);
    const { root } = this.sheet;
    addPill(root, { left: 2, top: 12, width: width - 4, height: height - 14 }, PALETTE.ink, 44);
    addPill(root, { left: 2, top: 2, width: width - 4, height: height - 14 }, PALETTE.cream, 44);
    const back = addPill(root, VERDICT_RECT, QUIET_FILL, 24);
    this.verdict = { back, text: addText(back, '', FONTS.verdict), words: '' };
    this.legend = addText(root, '', FONTS.legend, LEGEND_RECT);
    for (const [name, rect] of BUTTONS) this.buttons.set(name, this.addButton(name, rect));
  }

  /** `hand` is where the hand that holds it is, if it can be seen. All are in `local-floor` space. */
  place(hand: Vec3 | undefined, head: Head, isLeftHanded: boolean): void {
    const [x, y, z] = PARKED.fromHead;
    const beside = add(head.position, turnByYaw([isLeftHanded ? -x : x, y, z], head.yaw));
    this.heldAt =
      hand ?? (this.heldAt && distance(this.heldAt, beside) < PARKED.leashM ? this.heldAt : beside);
    this.sheet.showInSpace(palettePose(this.heldAt, head.position), PALETTE_SIZE.metresPerPixel);
  }

  /** Null if the ray misses the board. */
  hit(ray: Ray): { button: ButtonName | null; distance: number } | null {
    const hit = this.sheet.hit(ray);
    const isOnBoard =
      hit && hit.x >= 0 && hit.x <= PALETTE_SIZE.width && hit.y >= 0 && hit.y <= PALETTE_SIZE.height;
    return isOnBoard ? { button: buttonAt(hit.x, hit.y), distance: hit.distance } : null;
  }

  show(session: EditSession, pointedAt: ButtonName | null, legend: string): void {
    this.legend.text = legend;
    for (const [name, button] of this.buttons) {
      button.background =
        name === session.pointer.tool.value ? PALETTE.sun : name === 'test' ? PALETTE.mint : QUIET_FILL;
      button.thickness = name === pointedAt ? 5 : 0;
      button.alpha = isUsable(name, session) ? 1 : UNUSABLE_ALPHA;
    }
    this.verdict.back.background = VERDICT_FILLS[session.proof.value.status];
    const acts = actCount(session.level.value);
    this.writeVerdict((acts > 1 ? `Act ${session.act.value + 1} of ${acts}. ` : '') + verdictOf(session));
  }

  hide(): void {
    this.sheet.hide();
  }

  /** A control's children move when its border thickens, so the labels are not its own. */
  private addButton(name: ButtonName, rect: Rect): Rectangle {
    const { root } = this.sheet;
    const button = Object.assign(addPill(root, rect, QUIET_FILL, 22), { color: PALETTE.ink });
    const { left, top, width, height } = rect;
    if (!isTool(name)) addText(button, COMMAND_TITLES[name], FONTS.command);
    else {
      const { title } = TOOLS[name];
      addIcon(root, name, left + width / 2, top + 36);
      addText(root, title, sizeToFit(title, FONTS.tool, width - 12), {
        left,
        top: top + height - 38,
        width,
        height: 36,
      });
    }
    return button;
  }

  private writeVerdict(words: string): void {
    if (words === this.verdict.words) return;
    const linesAt = (font: number): string[] => wrapText(words, font, VERDICT_RECT.width - 32);
    let font = FONTS.verdict;
    while (font > FONTS.leastVerdict && linesAt(font).length * 1.25 * font > VERDICT_RECT.height) font -= 2;
    this.verdict.words = words;
    Object.assign(this.verdict.text, { text: linesAt(font).join('\n'), fontSize: font });
  }
}
