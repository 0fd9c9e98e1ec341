import { countGems } from '../../game/pieces/gem';
import { secondsOf } from '../../game/run';
import type { GameEvent, GameState } from '../../game/state';
import type { Controls } from '../../input/controls';
import type { PlacedHint } from '../../level/fit-result';
import { distance } from '../../math/vector';
import type { Play } from '../../shell/play/play';
import { gemMarks, lockWaitsFor } from '../../shell/play/score';
import type { Prompt } from '../../view/gui/hud';

type Game = Pick<Play, 'course' | 'state' | 'ghost'>;

/** A hint shows within the first distance of its place, and is done with beyond the second. */
const HINT_M = { near: 0.45, left: 0.7 };
const WALKED_M = 0.25;
const NEWS_S = 3;
/** After this many setbacks with no checkpoint between them, the bot's help is offered. */
const SETBACKS_BEFORE_HELP = 3;

const TO_THE_STAND: Prompt = { text: 'For the best view, stand on the footprints.' };

/** Shown for this long, in all, to a player who has never found a gem. */
const GEM_TIP = { forS: 6, prompt: { text: 'A gem is hidden in this act. Look under and behind things.' } };

const isDue = (hint: PlacedHint, act: number): boolean => (hint.act ?? act) === act;

const endOfAct = ({ course, state }: Game): string =>
  state.act + 1 < (course.acts?.length ?? 0) ? 'flag' : 'goal';

/** A rival is not drawn while it is in another act, so each flag says how the race stands. */
function splitOf({ state, ghost }: Game): string | null {
  if (!ghost?.acts) return null;
  const rivalSince = ghost.acts.at(state.act);
  if (rivalSince === undefined) return 'You are ahead of the ghost!';
  const behind = secondsOf(state.actSince - rivalSince).toFixed(1);
  return behind === '0.0' ? 'Neck and neck with the ghost!' : `The ghost is ${behind} s ahead.`;
}

function gemNews({ course, state }: Game): string {
  const count = countGems(course);
  return state.gems === count ? 'You found every gem!' : `A gem! That is ${state.gems} of ${count}.`;
}

const NEWS: Partial<Record<GameEvent['type'], (game: Game) => string | null>> = {
  checkpoint: () => 'Checkpoint!',
  act: splitOf,
  gem: gemNews,
  locked: (game) => `The ${endOfAct(game)} is locked: ${lockWaitsFor(game.course, game.state)} to go.`,
  unlock: (game) => `The ${endOfAct(game)} is open!`,
  gate: () => 'A gate opened!',
  shut: () => 'The gate has shut. Press its switch again.',
};

/** Chooses the one line that helps the player most just now. */
export class Coach {
  private waiting: PlacedHint[];
  private hint: PlacedHint | null = null;
  private news: { prompt: Prompt; untilS: number; isHelp?: boolean } | null = null;
  private setbacks = 0;
  private clockS = 0;
  private gemTipS = 0;

  /** `opening` is shown until the player sets off, if no hint is. */
  constructor(
    hints: PlacedHint[],
    private readonly opening: string,
    private readonly controls: Pick<Controls, 'promptFor'>,
  ) {
    this.waiting = [...hints];
  }

  teachGems(): void {
    this.gemTipS = GEM_TIP.forS;
  }

  /** `isOffStand` holds while the act's stand is marked, and the player is not on it. `lesson` is about the hand. */
  advise(
    game: Game,
    events: GameEvent[],
    seconds: number,
    isOffStand: boolean,
    lesson?: Prompt | null,
  ): Prompt | null {
    const { state } = game;
    this.clockS += seconds;
    for (let at = 0; at < events.length; at++) this.hear(events[at], game);
    if (this.hint || this.waiting.length > 0) this.followHints(state, events);
    const news = this.news && this.clockS < this.news.untilS ? this.news : null;
    if (lesson && state.step > 0 && !news?.isHelp) return lesson;
    if (news) return news.prompt;
    if (!this.hint) return isOffStand ? TO_THE_STAND : this.aside(game, seconds);
    const { text, action } = this.hint;
    return { text, button: (action && this.controls.promptFor(action)) ?? undefined };
  }

  /** What is worth saying when nothing else is. */
  private aside({ course, state }: Game, seconds: number): Prompt | null {
    if (state.step === 0) return { text: this.opening };
    if (this.gemTipS <= 0 || state.gems > 0 || !gemMarks(course, state).includes('near')) return null;
    this.gemTipS -= seconds;
    return GEM_TIP.prompt;
  }

  private hear({ type }: GameEvent, game: Game): void {
    if (type === 'checkpoint' || type === 'act') this.setbacks = 0;
    const text = NEWS[type]?.(game);
    if (text) this.news = { prompt: { text }, untilS: this.clockS + NEWS_S };
    if (type !== 'respawn' || ++this.setbacks % SETBACKS_BEFORE_HELP !== 0) return;
    const button = this.controls.promptFor('showMe') ?? undefined;
    const help = button ? 'Show me the way' : 'Stuck? Pause, and choose "Show me".';
    this.news = { prompt: { button, text: help }, untilS: this.clockS + 2 * NEWS_S, isHelp: true };
  }

  private followHints({ hero, act }: GameState, events: GameEvent[]): void {
    if (this.hint && !isDue(this.hint, act)) this.hint = null;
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
    for (let at = 0; !this.hint && at < this.waiting.length; at++) {
      const hint = this.waiting[at];
      if (isDue(hint, act) && distance(hero.feet, hint.position) < HINT_M.near)
        [this.hint] = this.waiting.splice(at, 1);
    }
  }
}
