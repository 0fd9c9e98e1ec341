/** Why the game cannot be played in this frame. */
export type Interruption =
  'system-menu' | 'hidden' | 'no-tracking' | 'no-picture' | 'room-not-located' | 'ended';

/** A phone loses track for a frame or two all the time. The game holds still through that, and says nothing. */
const BLIP_S = 0.25;

export interface Condition {
  visibility: XRVisibilityState;
  isTracked: boolean;
  hasPicture: boolean;
  isLocated: boolean;
}

export function findInterruption({
  visibility,
  isTracked,
  hasPicture,
  isLocated,
}: Condition): Interruption | null {
  if (visibility !== 'visible') return visibility === 'hidden' ? 'hidden' : 'system-menu';
  if (!isTracked) return 'no-tracking';
  if (!hasPicture) return 'no-picture';
  return isLocated ? null : 'room-not-located';
}

/** Tells of each interruption once, and of lost tracking only when it lasts. */
export class Interruptions {
  now: Interruption | null = 'no-tracking';
  /** Whether `now` has been told. */
  isTold = false;
  private lastedS = 0;
  /** Every session begins untracked, which is no news. */
  private hasBegun = false;

  constructor(private readonly tell: (why: Interruption) => void) {}

  set(why: Interruption | null, seconds = 0): void {
    if (this.now === 'ended') return;
    if (why !== this.now) [this.now, this.isTold, this.lastedS] = [why, false, 0];
    else this.lastedS += seconds;
    this.hasBegun ||= why !== 'no-tracking';
    if (!why || this.isTold || (why === 'no-tracking' && this.lastedS < BLIP_S)) return;
    this.isTold = true;
    if (this.hasBegun) this.tell(why);
  }
}
