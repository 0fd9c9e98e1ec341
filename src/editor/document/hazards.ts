import type { PieceKind } from '../../game/course';
import { hazardsOf } from '../../level/format/lookups';
import type { Count, Route } from '../../level/format/schema';

/** Format 1 gave two kinds of hazard a field each, and every other is counted under `hazards`. */
const ownFieldOf = (kind: PieceKind): 'spikes' | 'enemies' | undefined =>
  (['spikes', 'enemies'] as const).find((field) => hazardsOf({ to: '', [field]: 1 })[0][0] === kind);

export const hazardCount = (route: Route, kind: PieceKind): Count | undefined =>
  hazardsOf(route).find(([each]) => each === kind)?.[1];

/** The fields to change in a route, for it to have so many of a hazard. */
export function withHazard({ hazards }: Route, kind: PieceKind, count: Count | undefined): Partial<Route> {
  const field = ownFieldOf(kind);
  const others = { ...hazards, [kind]: field ? undefined : count };
  const isEmpty = Object.values(others).every((each) => each === undefined);
  return { hazards: isEmpty ? undefined : others, ...(field && { [field]: count }) };
}
