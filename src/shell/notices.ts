import { signal } from '@preact/signals';

export interface Notice {
  text: string;
  isProblem: boolean;
  action?: { label: string; choose(): void };
}

const MOST_SHOWN = 3;
const MOST_ERRORS = 20;
const READING_MS = { least: 5000, perCharacter: 60, problem: 15_000 };

/** Messages for the player: toasts on the page, and the prompt bar in a headset. */
export class Notices {
  readonly shown = signal<Notice[]>([]);
  /** The latest failures, for a bug report. */
  readonly errors: string[] = [];

  tell(text: string, action?: Notice['action']): void {
    this.add({ text, isProblem: false, action });
  }

  warn(text: string, action?: Notice['action']): void {
    this.add({ text, isProblem: true, action });
  }

  /** An InputError explains itself. It is told by name, because it may have crossed from a worker. */
  report(error: unknown, action?: Notice['action']): void {
    const { name, message } = error instanceof Error ? error : new Error(String(error));
    this.errors.splice(0, this.errors.push(`${name}: ${message}`) - MOST_ERRORS);
    if (name === 'InputError') return this.warn(message, action);
    if (name === 'ChunkLoadError')
      return this.warn(
        'That part of the game could not be fetched. Check your connection, and reload the page.',
      );
    console.error(error);
    this.warn(`Something went wrong: ${message}`);
  }

  dismiss(notice: Notice): void {
    this.shown.value = this.shown.value.filter((each) => each !== notice);
  }

  private add(notice: Notice): void {
    const others = this.shown.value.filter(({ text }) => text !== notice.text);
    this.shown.value = [...others, notice].slice(-MOST_SHOWN);
    const { least, perCharacter, problem } = READING_MS;
    const ms = (notice.isProblem ? problem : least) + perCharacter * notice.text.length;
    setTimeout(() => this.dismiss(notice), ms);
  }
}
