import { distance, raise } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import type { Site } from '../site/site';
import { hasWall } from '../site/walls';
import { fitsSpace, isClearOfRoom, isLaneFree, isLaneOpen } from '../space/space';
import type { Draft } from './draft';
import { endOf, piecesOf, type Arrival, type Foothold, type Leg } from './plan';

/** Real ground may have shifted this far up or down in a new scan, and still be the same ground. */
const SHIFT_M = 0.04;

export const stillStands = ({ survey }: Site, { at, piece }: Foothold): boolean =>
  !!piece || !!groundAt(survey, raise(at, SHIFT_M), 2 * SHIFT_M);

/** Whether the room still has space for some pieces and moves, and ground for them to stand on. */
export function isIntact(site: Site, { pieces, moves }: Pick<Leg, 'pieces' | 'moves'>): boolean {
  return (
    pieces.every((piece) => isClearOfRoom(site, piece)) &&
    moves.every(
      (move) => stillStands(site, move.from) && stillStands(site, move.to) && isLaneOpen(site, move),
    )
  );
}

function stillFits(
  { plan, space }: Draft,
  { pieces, moves }: Pick<Leg, 'pieces' | 'moves'>,
  holds: Foothold[],
): boolean {
  const present = new Set([...piecesOf(plan), ...pieces]);
  const earlier = { ...space, things: space.things.filter(({ piece }) => present.has(piece)) };
  return (
    [...holds, ...moves.map(({ to }) => to)].every(({ piece }) => !piece || present.has(piece)) &&
    pieces.every((piece) => fitsSpace({ ...earlier, lanes: [] }, piece)) &&
    moves.every((move) => isLaneFree(earlier, move))
  );
}

/** Whether a leg of the old course still starts where the plan ends and needs no piece that has gone. */
export function stillLeadsOn(draft: Draft, leg: Leg): boolean {
  const [here, from] = [endOf(draft.plan), leg.moves.at(0)?.from ?? leg.arrival.entry];
  return here.piece === from.piece && distance(here.at, from.at) < 4 * SHIFT_M && stillFits(draft, leg, []);
}

/** An old leg's place, if a new way can still lead to it. */
export function keptArrival(draft: Draft, arrival: Arrival): Arrival | undefined {
  const { site } = draft;
  const { entry, place } = arrival;
  const isHeld = place.at !== 'wall' || entry.piece?.kind !== 'ledge' || hasWall(site, entry.piece);
  return isHeld && stillStands(site, entry) && isIntact(site, arrival) && stillFits(draft, arrival, [entry])
    ? arrival
    : undefined;
}
