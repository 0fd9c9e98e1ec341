import type { Action } from '../input/frame';
import { Latch } from '../input/latch';
import { PHONE_BUTTONS } from './limits';
import { Lateness } from './phone/lateness';

/** A linked player speaks 20 times a second. Silence is counted in our own frames, so that a stall here is not blamed on them. */
const SILENCE_S = { release: 0.3, lost: 1 };
export const HEARTBEAT_MS = 50;

interface Input {
  sentMs: number;
  held: readonly Action[];
}

/** The input of a linked player, as it stands: what is late is dropped, and silence lets go of the buttons. */
export class RemoteInput<Said extends Input> {
  latest: Said | null = null;
  private readonly buttons = new Latch<Action>();
  private lateness = new Lateness();
  private silentS = Infinity;

  constructor(private readonly nowMs: () => number) {}

  /** Gives whether it came in time. */
  take(input: Said): boolean {
    if (this.lateness.isLate(input.sentMs, this.nowMs())) return false;
    [this.latest, this.silentS] = [input, 0];
    for (const button of PHONE_BUTTONS) {
      if (input.held.includes(button)) this.buttons.press(button);
      else this.buttons.lift(button);
    }
    return true;
  }

  /** Call once a frame. Gives the buttons that are held, or null if the player is lost. */
  read(seconds: number): Set<Action> | null {
    if (this.silentS > SILENCE_S.release) this.release();
    const isLost = this.silentS > SILENCE_S.lost;
    this.silentS += seconds;
    return isLost ? null : new Set(this.buttons.take());
  }

  /** The player has come or gone. */
  reset(): void {
    [this.silentS, this.lateness] = [Infinity, new Lateness()];
    this.release();
  }

  release(): void {
    this.latest = null;
    this.buttons.clear();
  }
}
