import type { Course, Piece, Rules } from '../../game/course';
import { RunRecorder, secondsOf } from '../../game/run';
import type { World } from '../../physics/world';
import type { Take } from '../bot/follow';
import type { Fit, Misfit, PieceSource, ProvedJump } from '../fit-result';
import { START, type Level } from '../format/schema';
import { medalsFor } from '../medals';
import { hangPictures } from '../pictures/hang';
import type { Pins } from '../pinned/fit-pinned';
import { groupNamed } from '../plan/arrivals';
import { piecesOf, type Leg, type Plan } from '../plan/plan';
import { checkProof } from '../proof';
import { FURNITURE_M } from '../site/furniture';
import type { Site } from '../site/site';
import { EMPTY_SPACE, isClearOfRoom, fitsSpace, withPieces } from '../space/space';
import { coinsAlong } from './coins';
import { pitsAround } from './dead-ends';
import { hintsOf, notesOf } from './notes';
import { toysAlong } from './toys';

/** What a fit is made of, apart from the room. */
export interface Job {
  level: Level;
  seed: number;
  site: Site;
  world: World;
  /** Real ground below this is lava; minus infinity if none is. */
  lavaY: number;
  /** The fit that is being mended. */
  old?: Fit;
  pins?: Pins;
  onProgress?: (fraction: number) => void;
}

/** The bot must leave this much of a fixed time limit to spare. */
const CLOCK_SPARE = 1.1;

/** The pieces that the bot needs, with the rules that can stop it. */
export function bareCourse({ site, lavaY }: Job, plan: Plan): Course {
  const rules = { dropY: site.dropY, ...(lavaY > -Infinity && { lavaY }) };
  return { start: plan.start.at, pieces: piecesOf(plan), rules };
}

function sourcesOf(level: Level, { stage, arrival, pieces }: Leg): PieceSource[] {
  const { name } = arrival.place;
  const handBuilt = arrival.pieces.filter(
    ({ kind }, index) => kind === groupNamed(level, name)?.pieces[index]?.kind,
  );
  return pieces.map((piece) => ({
    route: stage.index,
    ...(handBuilt.includes(piece) && { group: { name, piece: handBuilt.indexOf(piece) } }),
  }));
}

/** What has been laid and played so far. */
export function describePlan(job: Job, plan: Plan, takes: Take[]): NonNullable<Misfit['partial']> {
  const start = { name: START, position: plan.start.at, yaw: 0, option: 0, at: 'floor' } as const;
  const places = [start, ...plan.legs.map(({ arrival }) => arrival.place)];
  return {
    course: bareCourse(job, plan),
    places: places.filter(({ name }, index) => places.findIndex((place) => place.name === name) === index),
    sources: [
      ...(plan.start.piece ? [{ route: 0 }] : []),
      ...plan.legs.flatMap((leg) => sourcesOf(job.level, leg)),
    ],
    path: takes.flatMap(({ frames }) => frames.map(({ feet }) => feet)),
  };
}

/** Each leg's toys and coins. They change nothing that the hero does, so they come last. */
function trinketsOf({ site, old }: Job, plan: Plan, takes: Take[]): Piece[][] {
  let space = withPieces(EMPTY_SPACE, piecesOf(plan));
  return plan.legs.map((leg, index) => {
    const { toys: toyCount = 0, coins: coinCount = 0 } = leg.stage.route;
    const before = old?.basis.trinkets[index] ?? [];
    const keptToys = before.filter(
      (piece) => piece.kind !== 'coin' && isClearOfRoom(site, piece) && fitsSpace(space, piece),
    );
    const toys = old?.basis.plan.legs[index] === leg ? keptToys : toysAlong(site, space, leg.moves, toyCount);
    space = withPieces(space, toys);
    const coins = coinsAlong(
      site,
      space,
      takes[index],
      coinCount,
      before.filter(({ kind }) => kind === 'coin'),
    );
    space = withPieces(space, coins);
    return [...toys, ...coins];
  });
}

function jumpsOf(plan: Plan, takes: Take[]): ProvedJump[] {
  return takes.flatMap(({ frames, played, state }, leg) =>
    played
      .filter(({ move, first, last }) => move.type === 'jump' && last > first)
      .map(({ first, last }) => {
        const begun = state.step - frames.length;
        const press = frames.slice(first, last).findIndex(({ intent }) => intent.jump);
        return {
          route: plan.legs[leg].stage.index,
          fromStep: begun + first,
          pressStep: begun + first + Math.max(0, press),
          toStep: begun + last,
        };
      }),
  );
}

/** Turns a plan that the bot has played leg by leg into a course, and proves that course in one clean play. */
export function assemble(job: Job, plan: Plan, takes: Take[]): Fit | Misfit {
  const { level, site, world, seed } = job;
  const partial = describePlan(job, plan, takes);
  const frames = takes.flatMap((take) => take.frames);
  const seconds = secondsOf(frames.length);
  const { clock, collectAll } = level.rules ?? {};
  const timeLimitS = clock && (clock.seconds ?? Math.ceil(seconds * (clock.botTimes ?? 1)));
  if (clock?.seconds !== undefined && seconds * CLOCK_SPARE > clock.seconds) {
    const reason = `The clock allows ${clock.seconds} s, but the bot alone needs ${Math.ceil(seconds)} s in this room. Allow more, or use "botTimes".`;
    return { ok: false, reason, need: { type: 'clock' }, partial };
  }
  const trinkets = trinketsOf(job, plan, takes);
  const pits = pitsAround(site, world, job.lavaY, frames);
  const rules: Rules = {
    ...partial.course.rules,
    ...(collectAll && { collectAll }),
    ...(timeLimitS && { timeLimitS }),
    ...(pits.length > 0 && { pits }),
  };
  const course: Course = { ...partial.course, pieces: [...partial.course.pieces, ...trinkets.flat()], rules };
  const recorder = new RunRecorder(course);
  for (const { intent } of frames) recorder.record(intent);
  const proof = recorder.toRun({ level: level.name, seed });
  const verdict = checkProof(proof, world, partial.path);
  if (!verdict.ok)
    return { ok: false, reason: verdict.reason, need: { type: 'jump', from: verdict.at }, partial };
  const hung = hangPictures(job, { ...partial, course });
  return {
    ok: true,
    pictures: hung.pictures,
    ...partial,
    course,
    proof,
    seconds,
    medals: medalsFor(seconds, timeLimitS),
    hints: plan.legs.flatMap(hintsOf),
    sources: [
      ...partial.sources,
      ...trinkets.flatMap((pieces, leg) => pieces.map(() => ({ route: plan.legs[leg].stage.index }))),
    ],
    jumps: jumpsOf(plan, takes),
    onFurniture: frames.some(
      ({ support, feet }) => support === 'room' && feet[1] - site.start[1] >= FURNITURE_M,
    ),
    notes: plan.legs
      .flatMap((leg, index) => notesOf(leg, [...leg.pieces, ...trinkets[index]]))
      .concat(hung.notes),
    basis: { level, seed, start: site.start, eyeY: site.eyeY, plan, trinkets },
  };
}
