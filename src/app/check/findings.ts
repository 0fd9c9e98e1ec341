import type { ControlFrame } from '../../input/frame';
import type { Diagnostics } from '../../xr/diagnostics';

/** What the player is asked to press, in order, and how it shows in a frame. */
export const INPUTS = {
  move: ({ move }: ControlFrame) => move.some(Boolean),
  jump: ({ jump }: ControlFrame) => jump,
  crouch: ({ crouch }: ControlFrame) => crouch,
  fire: ({ fire }: ControlFrame) => fire,
  pause: ({ pause }: ControlFrame) => pause,
};
export type InputName = keyof typeof INPUTS;

/** More frames than this are not kept. It is over five minutes of them. */
const MOST_FRAMES = 40_000;

/** All that a device check learns. None of it is a place or a shape in the room. */
export class Findings {
  /** By the name of the question. */
  readonly answers: Record<string, string> = {};
  readonly inputs: Partial<Record<InputName, string>> = {};
  /** How far the floor that was found lies above the device's own. */
  floorAboveOriginCm: number | null = null;
  /** The longest that our own code took in a frame. */
  longestScriptMs = 0;
  headset: Diagnostics | null = null;
  private readonly frameMs: number[] = [];

  countFrame(seconds: number): void {
    if (seconds > 0 && this.frameMs.length < MOST_FRAMES) this.frameMs.push(1000 * seconds);
  }

  /** `page` is what the page knows of itself. */
  toReport(page: Record<string, unknown>): string {
    const { answers, inputs, floorAboveOriginCm, headset } = this;
    const sorted = [...this.frameMs].sort((a, b) => a - b);
    const tenths = (ms = 0): number => Math.round(10 * ms) / 10;
    const at = (share: number): number => tenths(sorted[Math.floor(share * (sorted.length - 1))]);
    const frameMs = {
      count: sorted.length,
      median: at(0.5),
      p95: at(0.95),
      longest: at(1),
      longestScript: tenths(this.longestScriptMs),
    };
    return JSON.stringify(
      { check: 1, ...page, answers, inputs, floorAboveOriginCm, frameMs, headset },
      null,
      2,
    );
  }
}
