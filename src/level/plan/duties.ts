// What a level requires of a player, beyond reaching the goal. A run that leaves any of it out is a short cut.
import type { Piece } from '../../game/course';
import { roleOf } from '../../game/pieces/kinds';
import { distance, type Vec3 } from '../../math/vector';
import { groupNamed } from '../format/lookups';
import type { Level } from '../format/schema';
import { nameInWords } from '../format/words';
import { startOfAct, type Leg, type Plan } from './plan';

/** One thing that a route requires: to use any one of its pieces, to come to its place, or to open its gate. */
export type Duty = { leg: number } & (
  { type: 'pieces'; pieces: Piece[] } | { type: 'place'; at: Vec3 } | { type: 'gate'; pieces: Piece[] }
);

/** A hero this near to a place has been there. */
export const AT_PLACE_M = 0.4;

/** The pieces that are the point of a route, and not just one way to get somewhere. */
function piecesAskedFor(level: Level, { task: { route }, pieces, moves, arrival }: Leg): Piece[] {
  const isStone = (piece: Piece): boolean => roleOf(piece) === 'stone';
  const onWay = pieces.filter((piece) => !arrival.pieces.includes(piece));
  const built = groupNamed(level, route.to)
    ? arrival.pieces.filter((piece) => isStone(piece) && piece !== arrival.exit.piece)
    : [];
  if (built.length > 0) return built;
  const isAskedFor = (piece?: Piece): boolean => !!piece && !!route.by?.includes(piece.kind);
  // What the hero only passes under is used by way of the plank beneath it.
  const isUnder = (piece: Piece): boolean =>
    moves.some((move) => isAskedFor(move.piece) && move.from.piece === piece && move.to.piece === piece);
  if (route.by) return onWay.filter((piece) => isAskedFor(piece) || isUnder(piece));
  return (route.shape ?? 'direct') !== 'direct' || route.use === 'round' ? onWay.filter(isStone) : [];
}

export function dutiesOfLeg(level: Level, plan: Plan, leg: number): Duty[] {
  const { task, arrival } = plan.legs[leg];
  // The fitter's own way back to where a route starts shares that route's index.
  if (plan.legs.at(leg + 1)?.task.index === task.index) return [];
  const pieces = piecesAskedFor(level, plan.legs[leg]);
  const gates = plan.legs[leg].pieces.filter((piece) => roleOf(piece) === 'barrier');
  const at = groupNamed(level, task.route.to) ? arrival.exit.at : arrival.place.position;
  // To open the gate, the hero must come to the switch.
  const opensGate =
    task.route.switch !== undefined && level.routes.some(({ gate }) => gate === task.route.switch);
  const isStop =
    !task.marker &&
    !opensGate &&
    pieces.length === 0 &&
    distance(at, startOfAct(plan, task.act).at) > AT_PLACE_M;
  return [
    ...(pieces.length > 0 ? [{ leg, type: 'pieces', pieces } as const] : []),
    ...(isStop ? [{ leg, type: 'place', at } as const] : []),
    ...(gates.length > 0 ? [{ leg, type: 'gate', pieces: gates } as const] : []),
  ];
}

export const dutiesOf = (level: Level, plan: Plan): Duty[] =>
  plan.legs.flatMap((_, leg) => dutiesOfLeg(level, plan, leg));

/** Such as: the vine of route 2. */
export function dutyInWords({ legs }: Plan, duty: Duty): string {
  const { index, route } = legs[duty.leg].task;
  if (duty.type === 'place') return `route ${index + 1} to ${nameInWords(route.to)}`;
  const kinds = [...new Set(duty.pieces.map(({ kind }) => kind))];
  const isOne = duty.type === 'gate' || duty.pieces.length === 1;
  return `the ${isOne ? kinds[0] : kinds.length === 1 ? `${kinds[0]}s` : 'pieces'} of route ${index + 1}`;
}
