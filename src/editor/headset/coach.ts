import type { Controls } from '../../input/controls';
import type { Prompt } from '../../view/gui/hud';
import type { EditSession } from '../session';
import { TOOLS, type ToolName } from '../tools';

const SHOWN_S = 6;

/** Replaces the help of those tools whose desktop help tells the designer to click. */
const HELP: Partial<Record<ToolName, string>> = {
  select: 'Choose a tool from the board on your other hand. Or point at a piece, and hold to carry it.',
  goal: 'Point at where this act should end.',
  act: 'Point at where the next act should end.',
  place: 'Point at the floor, furniture, a wall or a window to send the hero there.',
  air: 'Point at the ground under a place in the air.',
  route: 'Choose a place, and then where the hero goes from it.',
};

/** Says for a few seconds how a tool works, the first time that it is taken, and why something was not done. */
export class HeadsetCoach {
  private readonly explained = new Set<ToolName>();
  private said: { prompt: Prompt; tool: ToolName; text: string; leftS: number } | null = null;

  constructor(
    private readonly session: EditSession,
    private readonly controls: Controls,
  ) {}

  get legend(): string {
    const { controls } = this;
    if (controls.activeDevice === 'hands') return 'Pinch: place or choose  ·  Fist: carry';
    const [stick, remove, undo] = (['move', 'confirm', 'back'] as const).map((action) =>
      controls.promptFor(action),
    );
    return `Grip: carry  ·  ${stick}: raise, turn  ·  ${remove}: delete  ·  ${undo}: undo`;
  }

  advise(seconds: number): Prompt | null {
    const [tool, text, refusal] = [
      this.session.pointer.tool.value,
      this.session.text.value,
      this.session.refusal.value,
    ];
    if (refusal !== null) {
      this.said = { prompt: { text: refusal }, tool, text, leftS: SHOWN_S };
      this.session.refusal.value = null;
    } else if (!this.explained.has(tool)) {
      const button = this.controls.activeDevice === 'hands' ? 'Pinch' : 'Trigger';
      this.said = { prompt: { button, text: HELP[tool] ?? TOOLS[tool].help }, tool, text, leftS: SHOWN_S };
      this.explained.add(tool);
    }
    const { said } = this;
    if (said && ((said.leftS -= seconds) < 0 || said.tool !== tool || said.text !== text)) this.said = null;
    return this.said?.prompt ?? null;
  }
}
