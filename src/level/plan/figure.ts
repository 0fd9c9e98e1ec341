import type { Piece } from '../../game/course';
import { yawOf } from '../../math/pose';
import { flatDistance, lerp, subtract } from '../../math/vector';
import type { StoneSite } from '../pieces/fitting';
import { fittingOf } from '../pieces/fittings';
import type { Brief } from './brief';
import { moveOver } from './hazards';
import { setHeights } from './heights';
import { DECK_M, onGround, platformAt, type Foothold, type Move, type Path } from './plan';
import type { Stone } from './stones';

/** What one more platform adds to the time of a player who knows the way. */
const PLAYER_HOP_S = 1.7;

/** A stone's piece, then any hazard on it. */
function piecesAt(brief: Brief, { kind }: Stone, site: StoneSite): Piece[] {
  const { stone, hazard } = fittingOf(kind);
  if (stone || !hazard) return stone ? [stone.build(brief, site)] : [];
  const [{ on, off }, { platformM }] = [site, brief.difficulty];
  const deck = platformAt(lerp(on, off, 0.5), 0, {
    yaw: yawOf(subtract(off, on)),
    size: [platformM, DECK_M, flatDistance(on, off) + platformM],
  });
  return [deck, hazard.build(brief, { from: on, to: off, widthM: platformM, asideM: 0, liftM: 0.002 })];
}

/** Builds a figure between two footholds, if its heights can be made to join them. */
export function buildFigure(
  brief: Brief,
  stones: Stone[],
  from: Foothold,
  to: Foothold,
  humpM: number,
): Path | null {
  const real = setHeights(brief, stones, from, to, humpM);
  if (!real) return null;
  const figure: Path = { pieces: [], moves: [] };
  let [hold, dueS, moversBefore] = [from, brief.random() * brief.difficulty.periodS, 0];
  const make = (move: Move): void => {
    figure.moves.push(move);
    hold = move.to;
  };
  for (const [index, stone] of stones.entries()) {
    const furniture = real.get(stone);
    if (furniture) {
      make({ type: 'jump', from: hold, to: onGround(furniture.at) });
      continue;
    }
    const yaw = yawOf(subtract(stones[index + 1]?.on ?? to.at, hold.at));
    const pieces = piecesAt(brief, stone, { ...stone, yaw, dueS, moversBefore });
    const [piece, hazard] = [pieces[0], pieces.at(1)];
    figure.pieces.push(...pieces);
    make({ type: 'jump', from: hold, to: { at: stone.on, piece } });
    if (piece.motion) make({ type: 'ride', from: hold, to: { at: stone.off, piece } });
    else if (hazard) make(moveOver(hazard, hold, { at: stone.off, piece }));
    // Moving pieces keep time with a player who keeps going.
    dueS += piece.motion ? Math.abs(piece.motion.periodS) / 2 : PLAYER_HOP_S;
    moversBefore += Number(!!piece.motion);
  }
  make({ type: 'jump', from: hold, to });
  return figure;
}
