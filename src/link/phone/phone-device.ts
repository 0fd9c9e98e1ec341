import {
  jumpingHand,
  type Device,
  type DeviceContext,
  type Prompted,
  type Reading,
} from '../../input/device';
import type { Action, Aim, Stick } from '../../input/frame';
import { Latch } from '../../input/latch';
import { limitStick } from '../../input/stick';
import type { Head } from '../../math/pose';
import { PHONE_BUTTONS } from '../limits';
import type { MessageOf } from '../messages';
import type { Peer } from '../peer';
import { Lateness } from './lateness';
import { Wand } from './wand';

type Input = MessageOf<'input'>;

/** A phone speaks 20 times a second. Silence is counted in our own frames, so that a stall here is not blamed on it. */
const SILENCE_S = { release: 0.3, lost: 1 };
const PROMPTS: Partial<Record<Prompted, string>> = {
  move: 'Stick',
  look: 'Drag',
  jump: 'Jump',
  crouch: 'Crouch',
  fire: 'Fire',
  pause: 'Pause',
  confirm: 'Jump',
  back: 'Crouch',
};

/** A linked phone, as one more of the game's devices. */
export class PhoneDevice implements Device {
  readonly kind = 'phone';
  /** Where the wand pointed at the last reading, and whether it was firing. */
  pointing: { aim: Aim; isPressed: boolean } | null = null;
  private readonly buttons = new Latch<Action>();
  private wand = new Wand();
  private lateness = new Lateness();
  private latest: Input | null = null;
  private look: Stick = [0, 0];
  private silentS = Infinity;

  /** `head` gives a headset's head in `local-floor` space, or null at a screen. */
  constructor(
    private readonly peer: Peer,
    private readonly head: () => Head | null,
    nowMs = (): number => performance.now(),
  ) {
    peer.on('input', (input) => this.lateness.isLate(input.sentMs, nowMs()) || this.take(input));
    peer.onPresence(() => {
      [this.silentS, this.lateness, this.wand] = [Infinity, new Lateness(), new Wand()];
      this.release();
    });
  }

  read(context: DeviceContext, seconds: number): Reading | null {
    if (this.silentS > SILENCE_S.release) this.release();
    const isLost = this.silentS > SILENCE_S.lost;
    this.silentS += seconds;
    const { latest, look } = this;
    const [held, hand] = [this.buttons.take(), jumpingHand(context)];
    const aim = latest?.wand && this.wand.aim(latest.wand, this.head(), hand);
    const selecting = held.has('fire');
    [this.look, this.pointing] = [[0, 0], aim ? { aim, isPressed: selecting } : null];
    if (isLost) return null;
    if (held.has('jump')) held.add('confirm');
    if (held.has('crouch')) held.add('back');
    const pointers = aim && 'ray' in aim ? [{ hand, ray: aim.ray, selecting, squeezing: false }] : [];
    return { move: limitStick(latest?.move ?? [0, 0]), look, held, aim, pointers };
  }

  promptFor(action: Prompted): string | null {
    return PROMPTS[action] ?? null;
  }

  release(): void {
    [this.latest, this.look] = [null, [0, 0]];
    this.buttons.clear();
  }

  rumble(strength: number, ms: number): void {
    this.peer.send({ type: 'buzz', strength, ms });
  }

  private take(input: Input): void {
    [this.latest, this.silentS] = [input, 0];
    this.look = [this.look[0] + input.look[0], this.look[1] + input.look[1]];
    for (const button of PHONE_BUTTONS) {
      if (input.held.includes(button)) this.buttons.press(button);
      else this.buttons.lift(button);
    }
  }
}
