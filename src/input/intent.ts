import { NO_INTENT, type Intent } from '../hero/intent';
import { cosDeg, sinDeg } from '../math/trig';
import type { ControlFrame } from './frame';

type Held = Pick<ControlFrame, 'move' | 'jump' | 'crouch'>;

/** `viewYaw` is where the player looks, in the room's coordinates: forward on the stick goes that way. */
export function toIntent({ move, jump, crouch }: Held, viewYaw: number): Intent {
  const sin = sinDeg(viewYaw);
  const cos = cosDeg(viewYaw);
  // Adding 0 turns -0 into 0.
  return { x: move[0] * cos - move[1] * sin + 0, z: -move[1] * cos - move[0] * sin + 0, jump, crouch };
}

/** A fast screen draws some frames in which the game takes no step. This keeps their presses for the next. */
export class IntentBuffer {
  private latest: Held | null = null;
  private readonly unseen = { jump: false, crouch: false };

  /** Call once a frame. */
  push(frame: Held): void {
    this.unseen.jump ||= frame.jump && !this.latest?.jump;
    this.unseen.crouch ||= frame.crouch && !this.latest?.crouch;
    this.latest = frame;
  }

  /** Call once a step. */
  next(viewYaw: number): Intent {
    const { latest, unseen } = this;
    if (!latest) return NO_INTENT;
    const intent = toIntent(latest, viewYaw);
    intent.jump ||= unseen.jump;
    intent.crouch ||= unseen.crouch;
    unseen.jump = unseen.crouch = false;
    return intent;
  }
}
