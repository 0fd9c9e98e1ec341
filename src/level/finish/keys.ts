// The hero can climb most real furniture unaided, so no layout can force a route. A key on it does.
import type { Piece } from '../../game/course';
import { isInReachOfKey } from '../../game/pieces/key';
import { makePiece } from '../../game/pieces/kinds';
import { turnByYaw, yawDirection } from '../../math/pose';
import { add, addScaled, distance, raise, type Vec3 } from '../../math/vector';
import { RETURN_M } from '../acts/conditions';
import { footholdsOf } from '../acts/footholds';
import type { Progress } from '../acts/progress';
import type { Step } from '../bot/bot';
import type { Level } from '../format/schema';
import type { Job } from '../job';
import { dutiesOfLeg, type Duty } from '../plan/duties';
import { legsIn, piecesOf, startOfAct, type Plan } from '../plan/plan';
import { isAloft } from './aloft';

const ABOVE_FEET_M = { upright: 0.15, crawling: 0.07 } as const;
const BEHIND_CLIMBER_M = 0.05;
/** A spring's key hangs where the throw passes. */
const THROWN_STEPS = 5;
/** A key that would touch something is tried at other steps near the best. */
const NEARBY = { steps: 24, every: 3 } as const;
/** Where the hero's own line is taken, as by a lift or a patrol, a key hangs this far above, beside or behind it. */
const SHIFTS_M = [0, 0.14, 0.26, 0.36].flatMap((metres): Vec3[] =>
  metres === 0
    ? [[0, 0, 0]]
    : [
        [0, metres, 0],
        [metres, 0, 0],
        [-metres, 0, 0],
        [0, 0, metres],
      ],
);

const hasKeys = ({ format, rules }: Level): boolean => format > 1 && !rules?.noKeys;

/** What a leg's key is for, if it needs one. A gate needs none, as it is a cage. */
const keyedDuty = (level: Level, plan: Plan, leg: number): Duty | undefined =>
  hasKeys(level) ? dutiesOfLeg(level, plan, leg).find(({ type }) => type !== 'gate') : undefined;

/** The steps at which the bot does a duty, those that suit a key best first. */
function stepsDoing(duty: Duty, plan: Plan, steps: Step[]): number[] {
  if (duty.type === 'place')
    return [...steps.keys()].sort(
      (a, b) => distance(steps[a].feet, duty.at) - distance(steps[b].feet, duty.at),
    );
  const all = piecesOf(plan);
  const pieceAt = (step: number): Piece | undefined => all[steps[step].using ?? -1];
  const using = [...steps.keys()].filter((step) => duty.pieces.includes(pieceAt(step) as Piece));
  const used = [...new Set(using.map(pieceAt))];
  const middle = using.filter((step) => pieceAt(step) === used[(used.length - 1) >> 1]);
  const centre = middle[middle.length >> 1];
  return using.sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre));
}

/** Whether an act begins with a key that must be won before the hero may touch the floor. */
export const barsFloor = (job: Job, progress: Progress, act: number): boolean =>
  progress.plan.legs.some(({ task }, leg) => {
    const duty = task.act === act && keyedDuty(job.level, progress.plan, leg);
    const step = duty ? stepsDoing(duty, progress.plan, progress.played[leg].steps).at(0) : undefined;
    return step !== undefined && isAloft(job, progress, leg, step);
  });

/** The index of the last of the act's footholds that a hero can reach without having missed the key. */
function dueBy({ plan, played }: Progress, leg: number, step: number): number {
  const { task, moves } = plan.legs[leg];
  const move = played[leg].moves.find(({ last }) => step < last)?.move ?? moves[moves.length - 1];
  const before = legsIn(plan.legs.slice(0, leg), task.act).flatMap((each) => each.moves);
  const passed = footholdsOf(
    [...before, ...moves.slice(0, moves.indexOf(move) + 1)],
    startOfAct(plan, task.act).at,
  );
  const last = (plan.acts[task.act].footholds?.length ?? 1) - 1;
  return Math.max(0, Math.min(last, passed.length - Number(move.type === 'use')));
}

/** A leg's key, if it needs one. It lies where the bot does the duty, so the proof is sure to win it. */
export function keyFor(
  job: Job,
  progress: Progress,
  leg: number,
  isFree: (key: Piece) => boolean,
): Piece | undefined {
  const [{ plan }, { steps }] = [progress, progress.played[leg]];
  const duty = keyedDuty(job.level, plan, leg);
  const doing = duty ? stepsDoing(duty, plan, steps) : [];
  if (doing.length === 0) return undefined;
  const keyId = duty?.type === 'pieces' ? leg : undefined;
  if (duty?.type === 'pieces') for (const piece of duty.pieces) piece.keyId = keyId;
  const kept = job.old?.basis.trinkets[leg]?.find(({ kind }) => kind === 'key');
  if (kept && kept.keyId === keyId && doing.some((step) => isInReachOfKey(kept, steps[step].feet)))
    return kept;
  const keyAt = (step: number): Piece => {
    const isThrown = keyId !== undefined && steps[step].support === 'air';
    const { feet, crouching, support, facing } = steps[step + (isThrown ? THROWN_STEPS : 0)] ?? steps[step];
    const above = raise(feet, ABOVE_FEET_M[crouching ? 'crawling' : 'upright']);
    return makePiece(
      'key',
      addScaled(above, yawDirection(facing), support === 'climb' ? -BEHIND_CLIMBER_M : 0),
      {
        ...(keyId !== undefined && { keyId }),
        dueBy: dueBy(progress, leg, step),
        ...(isAloft(job, progress, leg, step) && { returnY: job.site.start[1] + RETURN_M }),
      },
    );
  };
  for (const shift of SHIFTS_M) {
    for (let at = 0; at < Math.min(doing.length, NEARBY.steps); at += NEARBY.every) {
      const [onLine, { feet, facing }] = [keyAt(doing[at]), steps[doing[at]]];
      const key = { ...onLine, center: add(onLine.center, turnByYaw(shift, facing)) };
      if (isInReachOfKey(key, feet) && isFree(key)) return key;
    }
  }
  return keyAt(doing[0]);
}
