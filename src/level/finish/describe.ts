import type { Played } from '../bot/follow';
import type { Misfit, PieceSource, PlacedHint, ProvedJump } from '../fit-result';
import { groupNamed } from '../format/lookups';
import { START, type Level } from '../format/schema';
import { bareCourse, type Job } from '../job';
import type { Leg, Move, Plan } from '../plan/plan';

function sourcesOf(level: Level, { task, arrival, pieces }: Leg): PieceSource[] {
  const { name } = arrival.place;
  const handBuilt = arrival.pieces.filter(
    ({ kind }, index) => kind === groupNamed(level, name)?.pieces[index]?.kind,
  );
  return pieces.map((piece) => ({
    route: task.index,
    ...(handBuilt.includes(piece) && { group: { name, piece: handBuilt.indexOf(piece) } }),
  }));
}

/** What has been laid and played so far. */
export function describePlan(job: Job, plan: Plan, played: Played[]): NonNullable<Misfit['partial']> {
  const start = { name: START, position: plan.start.at, yaw: 0, option: 0, at: 'floor' } as const;
  const legs = [...plan.legs, ...plan.branches];
  const places = [start, ...legs.map(({ arrival }) => arrival.place)];
  return {
    course: bareCourse(job, plan),
    places: places.filter(({ name }, index) => places.findIndex((place) => place.name === name) === index),
    sources: [
      ...(plan.start.piece ? [{ route: 0 }] : []),
      ...legs.flatMap((leg) => sourcesOf(job.level, leg)),
    ],
    actSteps: [
      0,
      ...played.flatMap(({ state }, leg) => (plan.legs[leg].task.marker === 'flag' ? [state.step] : [])),
    ],
    path: played.flatMap(({ steps }) => steps.map(({ feet }) => feet)),
  };
}

export function jumpsOf(plan: Plan, played: Played[]): ProvedJump[] {
  return played.flatMap(({ steps, moves, state }, leg) =>
    moves
      .filter(({ move, first, last }) => move.type === 'jump' && last > first)
      .map(({ first, last }) => {
        const begun = state.step - steps.length;
        const press = steps.slice(first, last).findIndex(({ intent }) => intent.jump);
        return {
          route: plan.legs[leg].task.index,
          fromStep: begun + first,
          pressStep: begun + first + Math.max(0, press),
          toStep: begun + last,
        };
      }),
  );
}

/**
 * A leg's hints, each where its action is first needed, or with no action at the first piece that the route
 * asked for. One for an action that this room does not call for is left out.
 */
export function hintsOf({ task: { route, act }, moves }: Leg): PlacedHint[] {
  const meets = ({ to, piece }: Move): boolean => {
    const kind = (piece ?? to.piece)?.kind;
    return !!kind && (route.by ? route.by.includes(kind) : !!piece);
  };
  return (route.hints ?? []).flatMap((hint) => {
    const wanted = hint.action === 'jump' ? 'jump' : hint.action === 'crouch' ? 'crawl' : undefined;
    const move = wanted
      ? moves.find(({ type }) => type === wanted)
      : (!hint.action && moves.find(meets)) || moves[0];
    return move ? [{ ...hint, position: move.from.at, act }] : [];
  });
}
