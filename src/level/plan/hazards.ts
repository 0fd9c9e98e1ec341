import type { Piece, PieceKind } from '../../game/course';
import { PIECE_KINDS } from '../../game/pieces/kinds';
import { turnByYaw, yawOf } from '../../math/pose';
import { addScaled, flatDistance, lerp, raise, subtract, type Vec3 } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import { actsOf, hazardsOf, leastOf, mostOf } from '../format/lookups';
import type { HazardSite } from '../pieces/fitting';
import { fittingOf } from '../pieces/fittings';
import { isLaneOpen, LIFT_OFF_GROUND_M } from '../site/clearance';
import { FURNITURE_M } from '../site/furniture';
import { canHold, isLaneFree, withPath, type Space } from '../space/space';
import type { Brief } from './brief';
import type { Foothold, Move, Path } from './plan';

const PROBE_M = 0.05;
/** A hazard reaches at most this far to each side of the way, and less if that does not fit. */
const REACHES_M = [0.4, 0.22, 0.1];
/** A barrier reaches this far to each side to close a passage between two real things. */
const PASSAGE_M = 0.9;
const LIFTS_M = [LIFT_OFF_GROUND_M, 2.5 * LIFT_OFF_GROUND_M];
/** The first hazard of a leg gives the player a moment to see it. */
const FIRST_SIGHT_M = 0.25;
const SLIDE_M = 0.1;

/** The hazards that a route asks for: first all that it needs, and then those that its ranges allow. */
export function hazardsWanted({ task: { route } }: Brief): PieceKind[] {
  const counts = hazardsOf(route);
  const turns = Array.from(
    { length: Math.max(0, ...counts.map(([, count]) => mostOf(count))) },
    (_, turn) => turn,
  );
  const kindsAt = (isNeeded: boolean): PieceKind[] =>
    turns.flatMap((turn) =>
      counts
        .filter(([, count]) => turn < mostOf(count) && turn < leastOf(count) === isNeeded)
        .map(([kind]) => kind),
    );
  return [...kindsAt(true), ...kindsAt(false)];
}

export const mustBeatAll = ({ level: { routes }, task }: Brief): boolean =>
  !!routes[actsOf(routes).indexOf(task.act)].act?.defeatAll;

/** The move that gets past a hazard: an enemy is beaten, and anything else is jumped over. */
export const moveOver = (piece: Piece, from: Foothold, to: Foothold): Move => ({
  type: PIECE_KINDS[piece.kind].isFoe ? 'use' : 'jump',
  from,
  to,
  piece,
});

/** How far the ground goes on to the left and to the right of a stretch's middle. */
function groundAcross(
  { site }: Brief,
  from: Foothold,
  to: Vec3,
  mostM: number,
): Pick<HazardSite, 'widthM' | 'asideM'> {
  if (from.piece) return { widthM: Math.min(from.piece.size[0], 2 * mostM), asideM: 0 };
  const [middle, right] = [lerp(from.at, to, 0.5), turnByYaw([1, 0, 0], yawOf(subtract(to, from.at)))];
  const [leftM, rightM] = [-1, 1].map((side) => {
    let metres = 0;
    while (
      metres < mostM &&
      groundAt(site.survey, raise(addScaled(middle, right, side * (metres + PROBE_M)), 0.01), 0.05)
    )
      metres += PROBE_M;
    return Math.max(metres, PROBE_M);
  });
  return { widthM: leftM + rightM, asideM: (rightM - leftM) / 2 };
}

/** A hazard to lay. With `mustBar`, there may be no way round it on its own ground. */
interface Wanted {
  kind: PieceKind;
  isLast: boolean;
  mustBar: boolean;
}

const isRaised = ({ site }: Brief, { from }: Move): boolean => from.at[1] - site.start[1] >= FURNITURE_M;

/** Splits a walk into a run-up, a move past a new hazard, and the rest. */
function interrupt(
  brief: Brief,
  space: Space,
  walk: Move,
  { kind, mustBar }: Wanted,
  startM: number,
  lengthM: number,
): Path | null {
  const walkM = flatDistance(walk.from.at, walk.to.at);
  const [before, after] = [startM, startM + lengthM].map((metres) => ({
    at: lerp(walk.from.at, walk.to.at, metres / walkM),
    piece: walk.from.piece,
  }));
  const leap: Move = { type: 'jump', from: before, to: after };
  if (!isLaneFree(space, leap) || !isLaneOpen(brief.site, leap)) return null;
  const isPassage = mustBar && !before.piece && !isRaised(brief, walk);
  for (const reachM of isPassage ? [PASSAGE_M] : REACHES_M) {
    const across = groundAcross(brief, before, after.at, reachM);
    if (isPassage && across.widthM / 2 + Math.abs(across.asideM) > reachM - PROBE_M / 2) return null;
    for (const liftM of before.piece ? [0.002] : LIFTS_M) {
      const piece = fittingOf(kind).hazard?.build(brief, { from: before.at, to: after.at, ...across, liftM });
      if (piece && canHold(brief.site, space, piece))
        return {
          pieces: [piece],
          moves: [{ ...walk, to: before }, moveOver(piece, before, after), { ...walk, from: after }],
        };
    }
  }
  return null;
}

function addHazard(brief: Brief, around: Space, { pieces, moves }: Path, wanted: Wanted): Path | null {
  const { kind, isLast } = wanted;
  const lengthOf = ({ from, to }: Move): number => flatDistance(from.at, to.at);
  const walks = moves
    .filter(({ type, from, to, isBeyondWall }) => type === 'walk' && from.piece === to.piece && !isBeyondWall)
    .sort((a, b) => Number(isRaised(brief, b)) - Number(isRaised(brief, a)) || lengthOf(b) - lengthOf(a));
  const lengthsM = fittingOf(kind).hazard?.lengthsM ?? [];
  for (const walk of walks) {
    const index = moves.indexOf(walk);
    // The walks just before and after it end where it begins and ends.
    const space = withPath(around, {
      pieces,
      moves: moves.filter((move, at) => at !== index && (move.type !== 'walk' || Math.abs(at - index) > 1)),
    });
    // One hazard must not take the room that the next needs.
    for (const lengthM of lengthsM.filter(
      (each, at) => isLast || at === lengthsM.length - 1 || 2 * each <= lengthOf(walk),
    )) {
      for (
        let startM = index === 0 ? FIRST_SIGHT_M : 0;
        startM + lengthM <= lengthOf(walk) + 1e-6;
        startM += SLIDE_M
      ) {
        const split = interrupt(brief, space, walk, wanted, startM, lengthM);
        if (split)
          return {
            pieces: [...pieces, ...split.pieces],
            moves: [...moves.slice(0, index), ...split.moves, ...moves.slice(index + 1)],
          };
      }
    }
  }
  return null;
}

/**
 * Sets as many of the hazards as fit on a path's walks, those on furniture and bridges first. A barrier lies on open
 * floor only if the route would otherwise have too few.
 */
export function addHazards(brief: Brief, space: Space, path: Path, kinds: PieceKind[]): Path {
  const least = new Map(hazardsOf(brief.task.route).map(([kind, count]) => [kind, leastOf(count)]));
  return kinds.reduce((soFar, kind, index) => {
    const add = (mustBar: boolean): Path | null =>
      addHazard(brief, space, soFar, { kind, mustBar, isLast: index === kinds.length - 1 });
    if (!fittingOf(kind).hazard?.isBarrier) return add(false) ?? soFar;
    const isNeeded = soFar.pieces.filter((piece) => piece.kind === kind).length < (least.get(kind) ?? 0);
    return add(true) ?? (isNeeded ? add(false) : null) ?? soFar;
  }, path);
}
