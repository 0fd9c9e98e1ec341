import type { Source } from '../../editor/host/source';
import type { World } from '../../physics/world';
import type { Activity } from '../../shell/activity';
import type { Attempt } from '../../shell/director';
import type { Challenge } from '../../shell/play/challenge';
import type { Headset } from '../../xr/headset';
import type { Mode } from '../../xr/session/request';
import type { ScanJob } from '../activities/scanning';

/** Starts the game's own activities, so that navigation need not hold what each of them uses. */
export interface Activities {
  title(): Activity;
  lobby(): Activity;
  playing(challenge: Challenge, world: World): Activity;
  scanning(job: ScanJob): Activity;
  /** Loads the check, and gives the function that starts it. */
  deviceCheck(
    mode: Mode | null,
    enterSession: (mode: Mode, then: (headset: Headset) => void) => void,
  ): Promise<() => Activity>;
  /** Loads the editor for the device in use, with a level in the open room. */
  editor(attempt: Attempt, source: Source): Promise<void>;
}
