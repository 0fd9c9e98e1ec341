import type { Course } from '../../game/course';
import { secondsOf } from '../../game/run';
import type { GameState } from '../../game/state';
import type { Head } from '../../math/pose';
import { wrapDegrees } from '../../math/trig';
import { flatDistance } from '../../math/vector';
import type { ShownStand } from '../../view/frame';

/** A head this near to a stand, and turned this little from its way, has taken it. */
const THERE = { acrossM: 0.45, degrees: 60 };
/** After this much play, a player who is not on the mark has chosen to stay where they are. */
const IGNORED_S = 10;
const FADE_S = 0.6;

/** Decides when an act's stand is marked on the floor. It invites the player once, and nothing waits for them. */
export class StandCall {
  private act = -1;
  private isCalling = false;
  private isFar = false;
  private opacity = 0;

  /** The player has yet to walk to the mark. */
  get wantsSteps(): boolean {
    return this.isCalling && this.isFar;
  }

  /** With no head, as on a screen or for a seated player, there is no mark. */
  update(
    { acts }: Course,
    state: GameState,
    head: Head | undefined,
    seconds: number,
  ): ShownStand | undefined {
    const act = acts?.[state.act];
    if (state.act !== this.act) [this.act, this.isCalling, this.opacity] = [state.act, true, 0];
    if (!act || !head) {
      this.isFar = false;
      return undefined;
    }
    this.isFar = flatDistance(head.position, act.stand) > THERE.acrossM;
    const isThere = !this.isFar && Math.abs(wrapDegrees(head.yaw - act.yaw)) < THERE.degrees;
    if (isThere || secondsOf(state.step - state.actSince) > IGNORED_S) this.isCalling = false;
    this.opacity = Math.min(1, Math.max(0, this.opacity + (this.isCalling ? seconds : -seconds) / FADE_S));
    return this.opacity > 0 ? { stand: act.stand, yaw: act.yaw, opacity: this.opacity } : undefined;
  }
}
