import { distance, raise, type Vec3 } from '../../math/vector';
import { BODY } from '../../survey/body-size';
import type { Course, Piece } from '../course';
import { pickPieces } from '../picks';
import { isPresent, type GameState } from '../state';
import { setStatus, type Behaviour } from './behaviour';

/** A key comes to the hero from this far, so that nobody who takes its route can miss it. */
const REACH_M = { atPlace: 0.24, onPiece: 0.5 } as const;

/** Standing on a piece with a handle is no use of it until the handle has been drawn this far. */
const WORKED_FROM = 0.5;

/** Whether the hero stands on a piece, holds it, or has just been thrown by it. */
export const isInUse = ({ hero, pieces }: Pick<GameState, 'hero' | 'pieces'>, index: number): boolean =>
  (hero.piece === index && (pieces[index].travel ?? 1) > WORKED_FROM) ||
  (hero.flight === 'thrown' && pieces[index].status === 'active');

export const isInReachOfKey = ({ center, keyId }: Piece, feet: Vec3): boolean =>
  distance(raise(feet, BODY.heightM / 2), center) <=
  (keyId === undefined ? REACH_M.atPlace : REACH_M.onPiece);

const isEarning = ({ pieces }: Course, state: GameState, keyId: number): boolean =>
  pieces.some((piece, index) => piece.keyId === keyId && isInUse(state, index));

/** The act's flag waits for it. One with a `keyId` is given only to a hero that is using one of its pieces. */
export const key: Behaviour = {
  role: 'pickup',
  size: [0.08, 0.08, 0.08],
  solid: false,
  unsafe: true,
  roam(play, index) {
    const { course, state } = play;
    const { keyId } = course.pieces[index];
    if (!isInReachOfKey(course.pieces[index], state.hero.feet)) return;
    if (keyId !== undefined && !isEarning(course, state, keyId)) return;
    setStatus(play, index, 'gone');
    play.events.push({ type: 'key', piece: index });
    play.hasCleared = true;
  },
};

/** In the order that they are met. */
const keysOf = pickPieces(({ kind }) => kind === 'key');

/** The first key that the hero has gone past without winning it. */
export function missedKey(course: Course, state: Pick<GameState, 'pieces' | 'foothold'>): Piece | undefined {
  const keys = keysOf(course);
  for (let at = 0; at < keys.length; at++) {
    const index = keys[at];
    const piece = course.pieces[index];
    if (isPresent(state.pieces[index]) && state.foothold > (piece.dueBy ?? Infinity)) return piece;
  }
  return undefined;
}
