import type { Course, Rules } from '../../game/course';
import { RunRecorder, secondsOf } from '../../game/run';
import { floorUnder } from '../../survey/queries/floor';
import type { Progress } from '../acts/progress';
import { intentsOfPlay } from '../acts/reach';
import type { Fit, Misfit } from '../fit-result';
import type { Job } from '../job';
import { medalsFor } from '../medals';
import { hangPictures } from '../pictures/hang';
import { checkProof } from '../proof';
import { FURNITURE_M } from '../site/furniture';
import { haveGo } from '../stand-in/play';
import { pitsAround } from './dead-ends';
import { describePlan, hintsOf, jumpsOf } from './describe';

/** The bot must leave this much of a fixed time limit to spare. */
const CLOCK_SPARE = 1.1;

/** Turns a plan that the bot has played act by act into a course, and proves that course in one clean play. */
export function assemble(job: Job, { plan, played, trinkets, notes }: Progress): Fit | Misfit {
  const { level, site, world, seed, player } = job;
  const partial = describePlan(job, plan, played);
  const steps = played.flatMap((leg) => leg.steps);
  const seconds = secondsOf(steps.length);
  const { clock, collectAll } = level.rules ?? {};
  const timeLimitS = clock && (clock.seconds ?? Math.ceil(seconds * (clock.botTimes ?? 1)));
  if (clock?.seconds !== undefined && seconds * CLOCK_SPARE > clock.seconds) {
    const reason = `The clock allows ${clock.seconds} s, but the bot alone needs ${Math.ceil(seconds)} s in this room.`;
    return { ok: false, reason, need: { type: 'clock' }, partial };
  }
  const pits = pitsAround(site, world, job.lavaY, steps);
  const rules: Rules = {
    ...partial.course.rules,
    ...(collectAll && { collectAll }),
    ...(timeLimitS && { timeLimitS }),
    ...(pits.length > 0 && { pits }),
  };
  const course: Course = { ...partial.course, pieces: [...partial.course.pieces, ...trinkets.flat()], rules };
  const recorder = new RunRecorder(course);
  for (const intent of intentsOfPlay(job, plan, played)) recorder.record(intent);
  const proof = recorder.toRun({ level: level.name, seed });
  const verdict = checkProof(proof, world, partial.path);
  if (!verdict.ok)
    return { ok: false, reason: verdict.reason, need: { type: 'jump', from: verdict.at }, partial };
  const hung = hangPictures(job, { ...partial, course });
  const basis = { level, seed, start: site.start, eyeY: site.eyeY, player, plan, trinkets };
  const { cleanSeconds } = haveGo(
    job,
    { course, basis },
    { controls: 'stick', seed: 0, takesBackMisses: true },
  );
  return {
    ok: true,
    pictures: hung.pictures,
    ...partial,
    course,
    proof,
    seconds,
    medals: medalsFor(seconds, cleanSeconds, timeLimitS),
    hints: [...plan.legs, ...plan.branches].flatMap(hintsOf),
    sources: [
      ...partial.sources,
      ...trinkets.flatMap((pieces, leg) => pieces.map(() => ({ route: plan.legs[leg].task.index }))),
    ],
    jumps: jumpsOf(plan, played),
    onFurniture: steps.some(
      ({ support, feet }) =>
        support === 'room' && feet[1] - (floorUnder(site.survey, feet)?.y ?? site.start[1]) >= FURNITURE_M,
    ),
    notes: [...notes, ...hung.notes],
    basis,
  };
}
