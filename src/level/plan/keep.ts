// What of an old course still holds in a room that has changed.
import type { Piece } from '../../game/course';
import { roleOf } from '../../game/pieces/kinds';
import { distance, raise } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import { fittingOf } from '../pieces/fittings';
import { isClearOfRoom, isLaneOpen } from '../site/clearance';
import { handTrackOf, isFreeForHand } from '../site/reach';
import type { Site } from '../site/site';
import { EMPTY_SPACE, fitsSpace, isLaneFree, portalAround, withPieces } from '../space/space';
import type { Brief } from './brief';
import { piecesOf, type Arrival, type Foothold, type Leg, type Path } from './plan';

/** Real ground may have shifted this far up or down in a new scan, and still be the same ground. */
const SHIFT_M = 0.04;

export const stillStands = ({ survey }: Site, { at, piece }: Foothold): boolean =>
  !!piece || !!groundAt(survey, raise(at, SHIFT_M), 2 * SHIFT_M);

export function stillHolds(site: Site, piece: Piece): boolean {
  const track = handTrackOf(piece);
  return (
    isClearOfRoom(site, piece) &&
    (!track || isFreeForHand(site, track)) &&
    (fittingOf(piece.kind).isHeld?.(site, piece) ?? true)
  );
}

/** Whether the room still has space for some pieces and moves, and ground for them to stand on. */
export function isIntact(site: Site, { pieces, moves }: Path): boolean {
  const portals = withPieces(
    EMPTY_SPACE,
    pieces.filter((piece) => roleOf(piece) === 'portal'),
  );
  return (
    pieces.every((piece) => portalAround(portals, piece.center) ?? stillHolds(site, piece)) &&
    moves.every(
      (move) => stillStands(site, move.from) && stillStands(site, move.to) && isLaneOpen(site, move),
    )
  );
}

function stillFits({ plan, space }: Brief, { pieces, moves }: Path, holds: Foothold[]): boolean {
  const present = new Set([...piecesOf(plan), ...pieces]);
  const earlier = { lanes: [], taken: space.taken.filter(({ piece }) => present.has(piece)) };
  return (
    [...holds, ...moves.map(({ to }) => to)].every(({ piece }) => !piece || present.has(piece)) &&
    pieces.every((piece) => fitsSpace(earlier, piece)) &&
    moves.every((move) => move.type === 'walk' || isLaneFree(earlier, move))
  );
}

/** Whether a leg of the old course still starts where the plan ends and needs no piece that has gone. */
export function stillLeadsOn(brief: Brief, leg: Leg): boolean {
  const [here, from] = [brief.from, leg.moves.at(0)?.from ?? leg.arrival.entry];
  return here.piece === from.piece && distance(here.at, from.at) < 4 * SHIFT_M && stillFits(brief, leg, []);
}

/** An old leg's place, if a new way can still lead to it. */
export function keptArrival(brief: Brief, arrival: Arrival): Arrival | undefined {
  const { entry } = arrival;
  return stillStands(brief.site, entry) && isIntact(brief.site, arrival) && stillFits(brief, arrival, [entry])
    ? arrival
    : undefined;
}
