import {
  jumpingHand,
  type Device,
  type DeviceContext,
  type Prompted,
  type Reading,
} from '../../input/device';
import type { Aim, Reach, Stick } from '../../input/frame';
import { HandPress, stickReach } from '../../input/hand-press';
import { limitStick } from '../../input/stick';
import type { Head } from '../../math/pose';
import type { MessageOf } from '../messages';
import type { Peer } from '../peer';
import { RemoteInput } from '../remote-input';
import { Wand } from './wand';

const PROMPTS: Partial<Record<Prompted, string>> = {
  move: 'Stick',
  look: 'Drag',
  jump: 'Jump',
  crouch: 'Crouch',
  fire: 'Fire',
  hand: 'Drag the hand button',
  pause: 'Pause',
  confirm: 'Jump',
  back: 'Crouch',
};

/** A linked phone, as one more of the game's devices. */
export class PhoneDevice implements Device {
  readonly kind = 'phone';
  /** Where the wand pointed at the last reading, and whether it was firing. */
  pointing: { aim: Aim; isPressed: boolean } | null = null;
  private readonly input: RemoteInput<MessageOf<'input'>>;
  private readonly trigger = new HandPress();
  private wand = new Wand();
  private look: Stick = [0, 0];
  /** It outlasts a silence, so that the game has paused before the hand lets go of anything. */
  private wasHolding: Reach[] | undefined;

  /** `head` gives a headset's head in `local-floor` space, or null at a screen. */
  constructor(
    private readonly peer: Peer,
    private readonly head: () => Head | null,
    nowMs = (): number => performance.now(),
  ) {
    this.input = new RemoteInput(nowMs);
    peer.on('input', (input) => {
      if (this.input.take(input)) this.look = [this.look[0] + input.look[0], this.look[1] + input.look[1]];
    });
    peer.onPresence(() => {
      this.wand = new Wand();
      this.input.reset();
      this.release();
    });
  }

  read(context: DeviceContext, seconds: number): Reading | null {
    const held = this.input.read(seconds);
    const [{ latest }, { look }, hand] = [this.input, this, jumpingHand(context)];
    const aim = latest?.wand && this.wand.aim(latest.wand, this.head(), hand);
    const selecting = !!held?.has('fire');
    [this.look, this.pointing] = [[0, 0], aim ? { aim, isPressed: selecting } : null];
    if (!held) return null;
    if (held.has('jump')) held.add('confirm');
    if (held.has('crouch')) held.add('back');
    const pointers = aim && 'ray' in aim ? [{ hand, ray: aim.ray, selecting, squeezing: false }] : [];
    const pointed: Reach | undefined = aim && { id: 'wand', hand, aim, isClosed: false };
    if (latest && this.trigger.follow(selecting, pointed, context) && pointed) {
      pointed.isClosed = true;
      held.delete('fire');
    }
    const pushed = latest?.hand && stickReach(this.kind, limitStick(latest.hand), context);
    const reaches = latest ? (pushed ?? (pointed && [pointed])) : this.wasHolding;
    this.wasHolding = reaches?.map((reach) => ({ ...reach, push: reach.push && [0, 0] }));
    return { move: limitStick(latest?.move ?? [0, 0]), look, held: [...held], aim, pointers, reaches };
  }

  promptFor(action: Prompted): string | null {
    return PROMPTS[action] ?? null;
  }

  release(): void {
    [this.look, this.wasHolding] = [[0, 0], undefined];
    this.input.release();
  }

  rumble(strength: number, ms: number): void {
    this.peer.send({ type: 'buzz', strength, ms });
  }
}
