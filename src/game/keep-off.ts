// "Keep off the floor": where a fall would leave the hero with no way on, it is brought back.
import { flatDistance, type Vec3 } from '../math/vector';
import type { Course } from './course';
import { pickPieces } from './picks';
import { missedKey } from './pieces/key';
import { isPresent, type GameState } from './state';

const BESIDE_WAY = { acrossM: 0.6, upM: 0.12 } as const;

/** A coin bars the floor only while the rules want it, and the stand-in plays without that rule. */
const barringPieces = pickPieces(
  ({ kind, returnY }, { rules }) => returnY !== undefined && (kind !== 'coin' || rules?.collectAll),
);

/** Standing on the room below this height now brings the hero back; undefined if the floor is safe. */
export function returnLevel(course: Course, state: Pick<GameState, 'act' | 'pieces'>): number | undefined {
  let level = course.acts?.[state.act]?.returnY;
  const barring = barringPieces(course);
  for (let at = 0; at < barring.length; at++) {
    const index = barring[at];
    const now = state.pieces[index];
    if (course.pieces[index].kind === 'switch' ? now.status === 'idle' : isPresent(now))
      level ??= course.pieces[index].returnY;
  }
  return level;
}

/** The safe spots from which the way goes on. From a chair that the hero fell onto, it could only fall again. */
export function spotsOnTheWay(course: Course, state: GameState): readonly Vec3[] {
  const passed = course.acts?.[state.act]?.footholds?.slice(0, Math.max(0, state.foothold));
  if (!passed) return state.safeSpots;
  const isBeside = (spot: Vec3): boolean =>
    passed.some(
      (hold) => Math.abs(hold[1] - spot[1]) < BESIDE_WAY.upM && flatDistance(hold, spot) < BESIDE_WAY.acrossM,
    );
  // Something that was left behind may lie before a drop that cannot be climbed again.
  const mayOwe =
    !!(course.rules?.collectAll || course.acts?.[state.act]?.defeatAll) ||
    course.pieces.some(({ kind }, index) => kind === 'switch' && state.pieces[index].status === 'idle');
  return mayOwe || missedKey(course, state) ? [] : state.safeSpots.filter(isBeside);
}
