// An act that begins up high may have no way back up. The floor is then barred until all that is up there is done.
import { isWaitedFor } from '../../game/acts';
import type { Piece } from '../../game/course';
import { touchesHero } from '../../game/touch';
import { BODY } from '../../survey/body-size';
import { RETURN_M } from '../acts/conditions';
import type { Progress } from '../acts/progress';
import type { Step } from '../bot/bot';
import type { Job } from '../job';
import { startOfAct } from '../plan/plan';
import { FURNITURE_M } from '../site/furniture';

/** Whether a hero that fell to the floor before that step of a leg might have no way back up to it. */
export function isAloft({ site, lavaY }: Job, progress: Progress, leg: number, step: number): boolean {
  const { plan, played } = progress;
  const { act } = plan.legs[leg].task;
  const hasWayUp = plan.branches.some(({ task }) => task.act === act && !task.marker);
  if (hasWayUp || lavaY > -Infinity || plan.acts[act].returnY !== undefined) return false;
  const earlier = played.slice(0, leg).filter((_, at) => plan.legs[at].task.act === act);
  const steps = [...earlier.flatMap((each) => each.steps), ...played[leg].steps.slice(0, step + 1)];
  const isOnFloor = ({ support, feet }: Step): boolean =>
    support === 'room' && feet[1] - site.start[1] < RETURN_M + BODY.stepM;
  return startOfAct(plan, act).at[1] - site.start[1] >= FURNITURE_M && !steps.some(isOnFloor);
}

/** Has a leg's switches, and the coins and enemies that its flag waits for, bar the floor if they are aloft. */
export function barFloorFor(job: Job, progress: Progress, leg: number, pieces: Piece[]): void {
  const [{ steps, moves }, { acts, legs }] = [progress.played[leg], progress.plan];
  for (const piece of pieces) {
    if (piece.kind !== 'switch' && !isWaitedFor({ rules: job.level.rules, acts }, legs[leg].task.act, piece))
      continue;
    const step =
      moves.find(({ move }) => move.piece === piece)?.last ??
      steps.findIndex((each) => touchesHero(each, piece, piece.size));
    if (step >= 0 && isAloft(job, progress, leg, step)) piece.returnY = job.site.start[1] + RETURN_M;
    else delete piece.returnY;
  }
}
