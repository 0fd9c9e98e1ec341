import type { Scene } from '@babylonjs/core/scene';
import { turnByYaw, type Head } from '../../math/pose';
import { add, distance, type Vec3 } from '../../math/vector';
import type { Rect } from '../../view/gui/painting';
import { Sheet, type Ray } from '../../view/gui/sheet';
import { sizeToFit, wrapText } from '../../view/gui/theme';
import { PALETTE } from '../../view/palette';
import { actCount } from '../document/acts';
import type { Proof } from '../prover';
import { difficultyInWords } from '../referee';
import type { EditSession } from '../session';
import { TOOLS } from '../tools';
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
const POINTED_RIM = { color: PALETTE.ink, width: 5 };
const ICON_SIDE = 64;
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
  private painted = '';
  private heldAt: Vec3 | null = null;

  constructor(scene: Scene) {
    const { width, height } = PALETTE_SIZE;
    this.sheet = new Sheet(scene, 'palette', width, height);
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
    const acts = actCount(session.level.value);
    const verdict = (acts > 1 ? `Act ${session.act.value + 1} of ${acts}. ` : '') + verdictOf(session);
    const [{ status }, tool] = [session.proof.value, session.pointer.tool.value];
    const usable = [...BUTTONS.keys()].filter((name) => isUsable(name, session));
    const looks = [verdict, status, tool, pointedAt, legend, usable].join('\n');
    if (looks === this.painted) return;
    this.painted = looks;
    this.paintBoard();
    this.paintVerdict(verdict, VERDICT_FILLS[status]);
    this.write(legend.split('\n'), FONTS.legend, LEGEND_RECT);
    for (const [name, rect] of BUTTONS) {
      const fill = name === tool ? PALETTE.sun : name === 'test' ? PALETTE.mint : QUIET_FILL;
      this.sheet.painting.faded(usable.includes(name) ? 1 : UNUSABLE_ALPHA, () => {
        this.sheet.painting.pill(rect, fill, {
          radius: 22,
          rim: name === pointedAt ? POINTED_RIM : undefined,
        });
        this.paintLabel(name, rect);
      });
    }
  }

  hide(): void {
    this.sheet.hide();
  }

  private paintBoard(): void {
    const { painting } = this.sheet;
    const board = { left: 2, top: 2, width: PALETTE_SIZE.width - 4, height: PALETTE_SIZE.height - 14 };
    painting.clear();
    painting.pill({ ...board, top: 12 }, PALETTE.ink, { radius: 44 });
    painting.pill(board, PALETTE.cream, { radius: 44 });
  }

  private paintLabel(name: ButtonName, rect: Rect): void {
    if (!isTool(name)) return this.write([COMMAND_TITLES[name]], FONTS.command, rect);
    const { left, top, width, height } = rect;
    const { title, icon } = TOOLS[name];
    this.sheet.painting.icon(icon, left + (width - ICON_SIDE) / 2, top + 4, ICON_SIDE);
    this.write([title], sizeToFit(title, FONTS.tool, width - 12), {
      ...rect,
      top: top + height - 38,
      height: 36,
    });
  }

  private paintVerdict(words: string, fill: string): void {
    const linesAt = (font: number): string[] => wrapText(words, font, VERDICT_RECT.width - 32);
    let font = FONTS.verdict;
    while (font > FONTS.leastVerdict && linesAt(font).length * 1.25 * font > VERDICT_RECT.height) font -= 2;
    this.sheet.painting.pill(VERDICT_RECT, fill, { radius: 24 });
    this.write(linesAt(font), font, VERDICT_RECT);
  }

  private write(lines: string[], font: number, { left, top, width, height }: Rect): void {
    this.sheet.painting.lines(lines, font, PALETTE.ink, left + width / 2, top + height / 2);
  }
}
