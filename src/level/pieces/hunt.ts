import { gripOf } from '../../game/acts';
import type { Course, Piece } from '../../game/course';
import { PIECE_KINDS } from '../../game/pieces/kinds';
import { isPresent, type GameState } from '../../game/state';
import { isGrounded } from '../../hero/hero';
import { NO_INTENT } from '../../hero/intent';
import { REACH } from '../../hero/reach';
import { RUN, STEP_S } from '../../hero/tuning';
import { addScaled, flatDistance, subtract, type Vec3 } from '../../math/vector';
import { isOnTarget } from '../bot/landing';
import { Thumbs } from '../bot/thumbs';
import type { Move } from '../plan/plan';
import type { Policy } from './fitting';

/** The hero jumps at an enemy from this far, and leads it by this long. */
const POUNCE_M = 0.66 * REACH.levelM;
const LEAD_S = 0.12;
const ARRIVED_M = 0.06;
const SAME_GROUND_M = 0.3;

/** Jumps on an enemy until it is beaten, and goes on past it. Another that comes near is dealt with first. */
export function hunt({ from, to, piece }: Move & { piece: Piece }, course: Course): Policy {
  const thumbs = new Thumbs();
  const own = course.pieces.indexOf(piece);
  const foes = [...course.pieces.keys()].filter((index) => PIECE_KINDS[course.pieces[index].kind].isFoe);
  const lastSeen = new Map<number, Vec3>();
  let prey: number | undefined;

  const choose = ({ hero, pieces }: GameState): number | undefined => {
    const awayM = (index: number): number => flatDistance(pieces[index].center, hero.feet);
    const isThreat = (index: number): boolean =>
      !course.pieces[index].motion &&
      awayM(index) < POUNCE_M &&
      Math.abs(pieces[index].center[1] - hero.feet[1]) < SAME_GROUND_M;
    return foes
      .filter((index) => pieces[index].status === 'idle' && (index === own || isThreat(index)))
      .sort((a, b) => awayM(a) - awayM(b))[0];
  };

  return (state) => {
    const { hero, pieces } = state;
    const isDown = isGrounded(hero);
    if (isDown && Math.abs(hero.feet[1] - to.at[1]) > SAME_GROUND_M / 2) return false;
    if (isDown) prey = choose(state);
    else if (prey !== undefined && pieces[prey].status !== 'idle') prey = undefined;
    const grip = isDown ? gripOf(course, state) : RUN.airControl;
    if (prey === undefined) {
      const isBeaten = !isPresent(pieces[own]);
      if (isBeaten && isDown && flatDistance(hero.feet, to.at) < ARRIVED_M) return isOnTarget(hero, to);
      const refuge =
        isBeaten || flatDistance(hero.feet, to.at) < flatDistance(hero.feet, from.at) ? to : from;
      return { ...NO_INTENT, ...thumbs.towards(hero, refuge.at, grip), jump: thumbs.jump(hero, false) };
    }
    const { center } = pieces[prey];
    const aim = addScaled(center, subtract(center, lastSeen.get(prey) ?? center), LEAD_S / STEP_S);
    lastSeen.clear();
    lastSeen.set(prey, center);
    const jump = thumbs.jump(hero, isDown && flatDistance(aim, hero.feet) < POUNCE_M);
    return { ...NO_INTENT, ...thumbs.towards(hero, aim, grip), jump };
  };
}
