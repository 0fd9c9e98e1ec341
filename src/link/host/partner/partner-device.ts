import type { Device, DeviceContext, Reading } from '../../../input/device';
import type { Reach } from '../../../input/frame';
import { limitStick } from '../../../input/stick';
import { rotate, transformPoint, turnByYaw, type Pose } from '../../../math/pose';
import { normalize } from '../../../math/vector';
import type { MessageOf } from '../../messages';
import type { Peer } from '../../peer';
import { RemoteInput } from '../../remote-input';

/** A second player at a linked desktop, as one more of the game's devices. They speak in the room's coordinates. */
export class PartnerDevice implements Device {
  readonly kind = 'partner';
  private readonly input: RemoteInput<MessageOf<'play'>>;
  /** It outlasts a silence, so that the game has paused before the hand lets go of anything. */
  private hand: Reach[] | undefined;
  /** A desktop stalls while it loads the room, which is no reason to pause until its player has taken part. */
  private part: 'none' | 'loading' | 'playing' = 'none';

  constructor(
    private readonly peer: Peer,
    private readonly player: { readonly viewYaw: number; readonly roomPose: Pose },
    nowMs = (): number => performance.now(),
  ) {
    this.input = new RemoteInput(nowMs);
    peer.on('play', (said) => {
      if (!this.input.take(said)) return;
      const { hand, held, move } = said;
      if (this.part !== 'playing')
        this.part = hand || held.length > 0 || move.some(Boolean) ? 'playing' : 'loading';
      this.hand = hand && [{ id: this.kind, hand: hand.side, placed: hand.at, isClosed: hand.isClosed }];
    });
    peer.onPresence(() => {
      this.part = 'none';
      this.input.reset();
    });
  }

  read({ inMenu }: DeviceContext, seconds: number): Reading | null {
    const held = this.input.read(seconds);
    if (!held) return this.part === 'loading' ? {} : null;
    // The menus are for whoever can see them.
    if (inMenu) return { held: held.has('pause') ? ['pause'] : [], touched: true };
    const { move: [x, z] = [0, 0], shot } = this.input.latest ?? {};
    const { viewYaw, roomPose } = this.player;
    const [right, , back] = turnByYaw([x, 0, z], -viewYaw);
    const ray = shot && {
      origin: transformPoint(roomPose, shot.from),
      direction: rotate(normalize(shot.direction), roomPose.rotation),
    };
    return {
      move: limitStick([right, -back]),
      held: [...held],
      aim: ray && { ray },
      reaches: this.hand,
      touched: true,
    };
  }

  promptFor(): null {
    return null;
  }

  rumble(strength: number, ms: number): void {
    this.peer.send({ type: 'buzz', strength, ms });
  }
}
