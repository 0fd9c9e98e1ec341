import { Game } from '../../game/game';
import { playRun } from '../../game/replay';
import { intentsOf, RunRecorder, secondsOf, shotsOf, type Run } from '../../game/run';
import type { GameState } from '../../game/state';
import type { Intent } from '../../hero/intent';
import type { Vec3 } from '../../math/vector';
import { follow } from '../bot/follow';
import type { Fit } from '../fit-result';
import type { Job } from '../job';
import { dutiesOf, dutyInWords, type Duty } from '../plan/duties';
import { legsIn } from '../plan/plan';
import { solveAct } from './solve';
import { watchDuty } from './watch';

/** A run that reaches the goal and leaves out something that the level requires. */
export interface Shortcut {
  seconds: number;
  run: Run;
  /** The act in which it leaves the way, and the hero's feet on every step of that act. */
  act: number;
  path: Vec3[];
  /** Such as: the vine of route 2. */
  leavesOut: string[];
}

/** The duties that a run might leave out. One with a key cannot be, as the rules hold the flag until it is won. */
const openDuties = ({ basis: { level, plan, trinkets } }: Fit): Duty[] =>
  dutiesOf(level, plan).filter(
    ({ type, leg }) => type === 'gate' || !trinkets[leg].some(({ kind }) => kind === 'key'),
  );

/** The inputs that finish the acts still to come, by the level's own way where that still works. */
function playOn(job: Job, fit: Fit, game: Game): Intent[] | null {
  const intents: Intent[] = [];
  while (game.state.outcome === 'playing') {
    const start = game.save();
    const played = follow(
      game,
      legsIn(fit.basis.plan.legs, start.act).flatMap(({ moves }) => moves),
      null,
    );
    const isOver = played.state.act > start.act || played.state.outcome === 'finished';
    if (!isOver) game.restore(start);
    const found = isOver ? played.steps.map(({ intent }) => intent) : solveAct(job, fit, game);
    if (!found) return null;
    for (const intent of found) intents.push(intent);
  }
  return intents;
}

/** Plays a run afresh. It is a short cut only if it reaches the goal and leaves something out. */
function asShortcut(run: Run, act: number, { world }: Job, fit: Fit): Shortcut | null {
  const { course, basis } = fit;
  const path: Vec3[] = [];
  let open = openDuties(fit).map((duty) => ({
    duty,
    isDoing: watchDuty(course, basis.plan, duty),
  }));
  let [isFinished, steps] = [false, 0];
  for (const { state } of playRun(run, world)) {
    if (open.some(({ isDoing }) => isDoing(state))) open = open.filter(({ isDoing }) => !isDoing(state));
    isFinished = state.outcome === 'finished';
    steps = state.step;
    if (state.act === act) path.push([...state.hero.feet]);
  }
  const leavesOut = open.map(({ duty }) => dutyInWords(basis.plan, duty));
  return isFinished && open.length > 0 ? { seconds: secondsOf(steps), run, act, path, leavesOut } : null;
}

/**
 * Looks for a run that reaches the goal while leaving out a route, a gate or a piece that the level requires.
 * It tries each act from where the proof begins it: first straight for the flag, and then round each duty in turn.
 */
export function findShortcut(job: Job, fit: Fit): Shortcut | null {
  const { course, proof, actSteps, basis } = fit;
  const shots = shotsOf(proof);
  const proved = intentsOf(proof).map((intent, step) => ({ ...intent, shot: shots.get(step) }));
  const duties = openDuties(fit);
  for (const [act, fromStep] of actSteps.entries()) {
    const open = duties.filter(({ leg }) => basis.plan.legs[leg].task.act === act);
    if (open.length === 0) continue;
    let start: GameState | undefined;
    for (const barred of [undefined, ...open]) {
      const game = new Game(course, job.world);
      if (start) game.restore(start);
      else for (const intent of proved.slice(0, fromStep)) game.step(intent);
      start ??= game.save();
      const cut = solveAct(job, fit, game, barred);
      const rest = cut && playOn(job, fit, game);
      if (!cut || !rest) continue;
      const recorder = new RunRecorder(course);
      for (const intent of [...proved.slice(0, fromStep), ...cut, ...rest]) recorder.record(intent);
      const run = recorder.toRun({ level: basis.level.name, seed: basis.seed });
      const found = asShortcut(run, act, job, fit);
      if (found) return found;
    }
  }
  return null;
}
