import { fitsSpace, isLaneFree, withMoves, withPath, withPieces } from '../space/space';
import { byTravel, connect } from './connect';
import type { Brief } from './brief';
import { isIntact, stillHolds } from './keep';
import { wayLacks } from './lacks';
import { castInAct } from './legs';
import { joinPaths, piecesOf, type Arrival, type Foothold, type Leg, type Move, type Path } from './plan';
import { thread } from './thread';
import { isSameHold } from './travel';

const piecesIn = ({ from, to, piece }: Move): Foothold['piece'][] =>
  [from.piece, to.piece, piece ?? null].filter(Boolean);

/** An old leg with every piece and jump that still holds, and new ways over the gaps between them. */
export function patchLeg(brief: Brief, old: Leg, arrival: Arrival): Leg | null {
  const { site, plan } = brief;
  const survivors = old.pieces.filter(
    (piece) =>
      !arrival.pieces.includes(piece) &&
      stillHolds(site, piece) &&
      fitsSpace({ ...brief.space, lanes: [] }, piece),
  );
  const own = new Set<Foothold['piece']>([...survivors, ...arrival.pieces]);
  const present = new Set([...own, ...piecesOf(plan)]);
  let space = withPieces(brief.space, [...survivors, ...arrival.pieces]);
  // A walk along an edge has been split by its hazards, so it is patched with the rest.
  const fixed = arrival.moves.every((move) =>
    old.moves.some(({ from, to }) => isSameHold(from, move.from) && isSameHold(to, move.to)),
  )
    ? arrival.moves
    : [];
  const sound = old.moves
    .slice(0, old.moves.length - fixed.length)
    .filter(
      (move) =>
        piecesIn(move).some((piece) => own.has(piece)) && piecesIn(move).every((piece) => present.has(piece)),
    )
    .filter((move) => isIntact(site, { pieces: [], moves: [move] }) && isLaneFree(space, move));
  space = withMoves(space, [...sound, ...fixed]);

  let patched: Path = { pieces: [], moves: [] };
  const bridgeTo = (to: Foothold): boolean => {
    const from = patched.moves.at(-1)?.to ?? brief.from;
    const bridge =
      (isSameHold(from, to) || !own.has(to.piece) ? byTravel(brief, space, from, to) : null) ??
      thread(brief, space, from, to, (from.at[1] + to.at[1]) / 2, false) ??
      connect(brief, space, from, to);
    if (!bridge) return false;
    patched = joinPaths(patched, bridge);
    space = withPath(space, bridge);
    return true;
  };
  for (const move of sound) if (bridgeTo(move.from)) patched.moves.push(move);
  if (!bridgeTo(fixed.length > 0 ? arrival.entry : arrival.exit)) return null;
  const used = survivors.filter((piece) => patched.moves.some((move) => piecesIn(move).includes(piece)));
  const leg = {
    task: brief.task,
    arrival,
    ...joinPaths({ pieces: used, moves: [] }, patched, { pieces: arrival.pieces, moves: fixed }),
  };
  castInAct(brief, leg);
  const lacks = wayLacks(
    brief,
    { path: leg, crossing: { ...leg, shape: brief.task.route.shape }, hasUse: true },
    leg.pieces,
  );
  return { ...leg, lacks: [...new Set([...(old.lacks ?? []), ...lacks])] };
}
