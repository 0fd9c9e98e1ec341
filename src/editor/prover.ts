import { batch, effect, signal } from '@preact/signals';
import type { FitOptions } from '../level/fit-level';
import type { Fit, Misfit } from '../level/fit-result';
import { START, type Level } from '../level/format/schema';
import type { Judgement } from '../level/judge';
import type { Head } from '../math/pose';
import type { Survey } from '../survey/types';
import type { Pins } from './document/change';
import { Referee } from './referee';

/** The room being edited in. In a page, `fit` runs in a worker. */
export interface EditRoom {
  survey: Survey;
  head?: Head;
  fit(level: Level, options: Omit<FitOptions, 'onProgress'>): Promise<Fit | Misfit>;
  /** Left out, courses are not judged. */
  judge?: (fit: Fit) => Promise<Judgement>;
}

export interface Proof {
  status: 'empty' | 'proving' | 'proved' | 'failed';
  /** While proving, the one before. */
  result: Fit | Misfit | null;
  /** Set when a place could not stay where the designer put it. */
  note?: string;
}

interface Question {
  room: EditRoom;
  level: Level;
  pins: Pins;
  seed: number;
}

/** Fits and proves in the background. Only the newest question is answered, however fast they come. */
export class Prover {
  readonly proof = signal<Proof>({ status: 'empty', result: null });
  readonly referee = new Referee();
  /** The pins that the last question was asked with. Its answer adds the places that the fitter chose. */
  askedPins: Pins = new Map();
  private landed: Pins | null = null;
  private newest: Question | null = null;
  private work: Promise<void> | null = null;

  /** `onLanded` hears where a proved level's places lie, so that they stay there through the next edit. */
  constructor(private readonly onLanded: (pins: Pins) => void) {}

  /** Asks again whenever a signal that the question reads has changed. Gives the function that stops that. */
  follow(questionNow: () => Question): () => void {
    let asked: Question | undefined;
    return effect(() => {
      const question = questionNow();
      const { room, level, seed, pins } = question;
      // Pins that come back from `onLanded` are our own answer, and need no new proof.
      const hasNewPins = pins !== asked?.pins && pins !== this.landed;
      const isNew = room !== asked?.room || level !== asked.level || seed !== asked.seed || hasNewPins;
      [asked, this.landed] = [{ ...question }, null];
      if (isNew) this.ask(question);
    });
  }

  private ask(question: Question): void {
    this.askedPins = question.pins;
    const isEmpty = question.level.routes.length === 0;
    this.newest = isEmpty ? null : question;
    this.proof.value = isEmpty
      ? { status: 'empty', result: null }
      : { status: 'proving', result: this.proof.peek().result };
    this.referee.follow(null);
    this.work ??= this.answerAll();
  }

  forget(): void {
    [this.newest, this.proof.value] = [null, { status: 'empty', result: null }];
    this.referee.follow(null);
  }

  async settled(): Promise<Proof> {
    await this.work;
    return this.proof.value;
  }

  private async answerAll(): Promise<void> {
    // Edits made in one go are proved once.
    await Promise.resolve();
    while (this.newest) {
      const question = this.newest;
      await this.answer(question);
      if (this.newest === question) this.newest = null;
    }
    this.work = null;
  }

  private async answer(question: Question): Promise<void> {
    const asPut = await this.fit(question, question.pins);
    if (this.newest !== question) return;
    if (asPut.ok) return this.accept(question, asPut, question.pins);
    const { place } = asPut.need;
    const firm = new Map([...question.pins].filter(([name, { isLoose }]) => !isLoose && name !== place));
    if (firm.size < question.pins.size) {
      this.proof.value = { status: 'proving', result: asPut };
      const byRule = await this.fit(question, firm);
      if (this.newest !== question) return;
      const wasPut = place !== undefined && question.pins.has(place) && !question.pins.get(place)!.isLoose;
      const note = wasPut
        ? `"${place}" did not work where you put it, so its rule chose another spot. ${asPut.reason}`
        : undefined;
      if (byRule.ok) return this.accept(question, byRule, firm, note);
    }
    this.proof.value = { status: 'failed', result: asPut };
  }

  private fit({ room, level, seed }: Question, pins: Pins): Promise<Fit | Misfit> {
    return room
      .fit(level, { seed, head: room.head, pins: Object.fromEntries(pins) })
      .catch((error: unknown): Misfit => ({
        ok: false,
        reason: `The level could not be checked: ${error instanceof Error ? error.message : String(error)}`,
        need: { type: 'floor' },
      }));
  }

  private accept(question: Question, fit: Fit, kept: Pins, note?: string): void {
    const landed = fit.places.filter(({ name }) => name !== START);
    question.pins = new Map(
      landed.map(({ name, position, yaw, at }) => [
        name,
        { position, yaw, at, isLoose: kept.get(name)?.isLoose ?? !kept.has(name) },
      ]),
    );
    batch(() => {
      this.proof.value = { status: 'proved', result: fit, note };
      this.referee.follow(fit, question.room.judge);
      this.onLanded((this.landed = question.pins));
    });
  }
}
