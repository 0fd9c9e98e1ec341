// Pieces that a handle slides into place. Such a piece's box is where it lies once it has been.
import { addScaled, subtract, type Vec3 } from '../../math/vector';
import { isInAct, type Course, type Piece } from '../course';
import { change, type Behaviour, type Play } from '../pieces/behaviour';
import { trackOf, workHandle, wouldShove } from './handle';

/** Pieces of one kind on one channel of an act are one thing, and the one with the track has the handle. */
const areJoined = (a: Piece, b: Piece): boolean =>
  a === b ||
  (a.kind === b.kind &&
    a.channel !== undefined &&
    a.channel === b.channel &&
    (!a.acts || a.acts.some((act) => isInAct(b, act))));

function centerAt(piece: Piece, leader: Piece, travel: number): Vec3 {
  const { from, to } = trackOf(leader);
  return travel === 1 ? piece.center : addScaled(piece.center, subtract(from, to), 1 - travel);
}

function slide(play: Play, index: number): void {
  const { course, state, events } = play;
  const leader = course.pieces[index];
  if (!leader.track || state.pieces[index].travel === 1) return;
  const travel = workHandle(play, index);
  if (typeof travel !== 'number' || travel === state.pieces[index].travel) return;
  const moves = course.pieces.flatMap((piece, part) =>
    areJoined(leader, piece) ? [{ part, center: centerAt(piece, leader, travel), yaw: piece.yaw }] : [],
  );
  if (moves.some((move) => wouldShove(play, move.part, move))) return;
  for (const { part, center } of moves) change(play, part, { center, travel });
  if (travel < 1) return;
  // It stays in place from then on, so that a player with one hand is free to do something else.
  for (const { part } of moves)
    change(play, part, { status: 'active', since: state.step, heldBy: undefined });
  events.push({ type: 'latch', piece: index });
}

export const SLID_BY_HANDLE = {
  role: 'worked',
  solid: true,
  unsafe: true,
  worked: {
    use: 'handle',
    start(piece: Piece, { pieces }: Course) {
      const leader = pieces.find((other) => other.track && areJoined(piece, other));
      return leader ? { center: centerAt(piece, leader, 0), travel: 0 } : { travel: 1 };
    },
    work: slide,
    isDone: ({ travel }) => travel === 1,
  },
} satisfies Omit<Behaviour, 'size'>;
