import type { GameEvent, GameState } from '../../game/state';
import type { Controls } from '../../input/controls';
import type { PlacedHint } from '../../level/fit-result';
import { distance } from '../../math/vector';
import type { Prompt } from '../../view/gui/hud';

/** A hint shows within the first distance of its place, and is done with beyond the second. */
const HINT_M = { near: 0.45, left: 0.7 };
const WALKED_M = 0.25;
const NEWS_S = 3;
/** After this many setbacks with no checkpoint between them, the bot's help is offered. */
const SETBACKS_BEFORE_HELP = 3;

const NEWS: Partial<Record<GameEvent['type'], string>> = {
  checkpoint: 'Checkpoint!',
  locked: 'Collect every coin to open the goal.',
  unlock: 'The goal is open!',
  gate: 'A gate opened!',
};

/** Chooses the one line that helps the player most just now. */
export class Coach {
  private waiting: PlacedHint[];
  private hint: PlacedHint | null = null;
  private news: { prompt: Prompt; untilS: number } | null = null;
  private setbacks = 0;
  private clockS = 0;

  /** `opening` is shown until the player sets off, if no hint is. */
  constructor(
    hints: PlacedHint[],
    private readonly opening: string,
    private readonly controls: Pick<Controls, 'promptFor'>,
  ) {
    this.waiting = [...hints];
  }

  advise(state: GameState, events: GameEvent[], seconds: number): Prompt | null {
    this.clockS += seconds;
    for (const event of events) this.hear(event);
    this.followHints(state, events);
    if (this.news && this.clockS < this.news.untilS) return this.news.prompt;
    if (!this.hint) return state.step === 0 ? { text: this.opening } : null;
    const { text, action } = this.hint;
    return { text, button: (action && this.controls.promptFor(action)) ?? undefined };
  }

  private hear({ type }: GameEvent): void {
    if (type === 'checkpoint') this.setbacks = 0;
    const text = NEWS[type];
    if (text) this.news = { prompt: { text }, untilS: this.clockS + NEWS_S };
    if (type !== 'respawn' || ++this.setbacks % SETBACKS_BEFORE_HELP !== 0) return;
    const button = this.controls.promptFor('showMe') ?? undefined;
    const help = button ? 'Show me the way' : 'Stuck? Pause, and choose "Show me".';
    this.news = { prompt: { button, text: help }, untilS: this.clockS + 2 * NEWS_S };
  }

  private followHints({ hero }: GameState, events: GameEvent[]): void {
    if (this.hint) {
      const awayM = distance(hero.feet, this.hint.position);
      const isLearnt = {
        move: awayM > WALKED_M,
        jump: events.some(({ type }) => type === 'jump'),
        crouch: hero.crouching,
      };
      if (this.hint.action ? isLearnt[this.hint.action] : awayM > HINT_M.left) this.hint = null;
      else if (awayM > HINT_M.left) [this.waiting, this.hint] = [[this.hint, ...this.waiting], null];
    }
    this.hint ??= this.waiting.find(({ position }) => distance(hero.feet, position) < HINT_M.near) ?? null;
    this.waiting = this.waiting.filter((hint) => hint !== this.hint);
  }
}
