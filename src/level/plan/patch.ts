import { fitsSpace, isClearOfRoom, isHazard, isLaneFree, withMoves, withPieces } from '../space/space';
import type { Draft } from './draft';
import type { Stretch } from './figure';
import { isIntact } from './keep';
import { endOf, piecesOf, type Arrival, type Foothold, type Leg } from './plan';
import { thread } from './thread';
import { travel } from './travel';

/** An old leg with every piece and jump that still holds, and new ways over the gaps between them. */
export function patchLeg(draft: Draft, old: Leg, arrival: Arrival): Leg | null {
  const { site, plan } = draft;
  const earlier = new Set(piecesOf(plan));
  const survivors = old.pieces.filter(
    (piece) =>
      !arrival.pieces.includes(piece) &&
      isClearOfRoom(site, piece) &&
      fitsSpace({ ...draft.space, lanes: [] }, piece),
  );
  const own = new Set([...survivors, ...arrival.pieces]);
  const isPresent = ({ piece }: Foothold): boolean => !piece || own.has(piece) || earlier.has(piece);
  const isOwn = ({ piece }: Foothold): boolean => !!piece && own.has(piece);
  let space = withPieces(draft.space, [...own]);
  const sound = old.moves
    .slice(0, old.moves.length - arrival.moves.length)
    .filter((move) => (isOwn(move.from) || isOwn(move.to)) && isPresent(move.from) && isPresent(move.to))
    .filter((move) => isIntact(site, { pieces: [], moves: [move] }) && isLaneFree(space, move));
  space = withMoves(space, [...sound, ...arrival.moves]);

  const patched: Stretch = { pieces: [], moves: [] };
  const bridgeTo = (to: Foothold): boolean => {
    const from = patched.moves.at(-1)?.to ?? endOf(plan);
    const moves = from === to || !isOwn(to) ? travel(draft, space, from, to) : null;
    const bridge = moves
      ? { pieces: [], moves }
      : thread(draft, space, from, to, (from.at[1] + to.at[1]) / 2, false);
    if (!bridge) return false;
    patched.pieces.push(...bridge.pieces);
    patched.moves.push(...bridge.moves);
    space = withMoves(withPieces(space, bridge.pieces), bridge.moves);
    return true;
  };
  for (const move of sound) if (bridgeTo(move.from)) patched.moves.push(move);
  if (!bridgeTo(arrival.entry)) return null;
  const used = survivors.filter(
    (piece) => isHazard(piece) || patched.moves.some(({ to }) => to.piece === piece),
  );
  return {
    stage: draft.stage,
    arrival,
    pieces: [...used, ...patched.pieces, ...arrival.pieces],
    moves: [...patched.moves, ...arrival.moves],
  };
}
