import type { Course } from '../../game/course';
import type { Run } from '../../game/run';
import type { Fit } from '../../level/fit-result';
import type { Medals } from '../../level/medals';
import type { OldFit } from '../../storage/courses';
import type { BestTime } from '../../storage/record';
import type { LevelChoice } from '../levels';
import type { Lifetime } from '../lifetime';

/** The way out of a course that is played from somewhere else, such as an editor. */
export interface Exit {
  label: string;
  choose(): void;
  /** The activity that `choose` goes back to, which is kept alive until then. */
  returnsTo?: Lifetime;
}

/** A course that is ready to play. */
export interface Challenge {
  title: string;
  description?: string;
  course: Course;
  /** A friend's course has no proof of ours, so no medals and no guide. */
  fit?: Fit | OldFit;
  /** For a course from the player's history, which has no fit. */
  medals?: Medals;
  /** A stored course is played by the rules of its day. Left out, the latest. */
  rulesVersion?: number;
  /** The time to beat on this very course. */
  best?: BestTime;
  /** Left out where no record is to be set. */
  level?: LevelChoice & { recordId: string };
  /** The run to race. */
  ghost?: Run;
  /** The run that plays in the player's place. */
  pilot?: Run;
  /** Takes the place of "Levels" and "Next level". */
  exit?: Exit;
}
