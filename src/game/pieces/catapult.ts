import { launchHero } from '../../hero/launch';
import { launchSpeed } from '../../hero/arc';
import { stepsToFall } from '../../hero/reach';
import { STEP_S } from '../../hero/tuning';
import { yawOf } from '../../math/pose';
import { addScaled, scale, subtract, type Vec3 } from '../../math/vector';
import type { Piece } from '../course';
import { trackOf, travelTowards, workHandle, wouldShove } from '../hands/handle';
import { change, setStatus, type Behaviour, type Play } from './behaviour';

export const CATAPULT = {
  /** For a piece with no `bounceM`. */
  bounceM: 0.6,
  /** Let go from less far back than this, it throws nobody. */
  firesFrom: 0.7,
  /** The cup goes back by this share of the handle's way. */
  cupShare: 0.3,
  returnMPerS: 1,
} as const;

/** The middle of the cup when the handle is drawn so far. */
export function cupAt(piece: Piece, travel: number): Vec3 {
  const { from, to } = trackOf(piece);
  return addScaled(piece.center, [to[0] - from[0], 0, to[2] - from[2]], CATAPULT.cupShare * travel);
}

/** The level velocity and the steps of a flight from a point to a catapult's aim. */
export function flightFrom(feet: Vec3, piece: Piece): { drift: Vec3; steps: number } {
  const { aim = feet, bounceM = CATAPULT.bounceM } = piece;
  const [x, riseM, z] = subtract(aim, feet);
  const steps = stepsToFall(launchSpeed(bounceM), -riseM);
  return { drift: scale([x, 0, z], steps ? 1 / (steps * STEP_S) : 0), steps: steps ?? 0 };
}

function throwHero(play: Play, index: number): void {
  const { course, state, events } = play;
  const { hero } = state;
  const piece = course.pieces[index];
  launchHero(hero, piece.bounceM ?? CATAPULT.bounceM);
  hero.carried = flightFrom(hero.feet, piece).drift;
  if (piece.aim) hero.facing = yawOf(hero.carried);
  setStatus(play, index, 'active');
  events.push({ type: 'launch', piece: index });
}

/** Players push the stick the way that the hero flies, which would carry it far past the aim. */
function keepOnCourse(play: Play, index: number): void {
  const { hero } = play.state;
  if (hero.support !== 'air' || hero.flight !== 'thrown') return setStatus(play, index, 'idle');
  hero.velocity[0] = hero.velocity[2] = 0;
}

/**
 * A cup that the hero stands in. Drawn back and let go, it throws the hero `bounceM` high, to land at its `aim`.
 * It is `active` while the hero flies.
 */
export const catapult: Behaviour = {
  role: 'worked',
  alsoCalled: ['sling', 'slingshot'],
  size: [0.2, 0.04, 0.2],
  solid: true,
  unsafe: true,
  worked: {
    use: 'handle',
    shiftOf: (piece) => subtract(cupAt(piece, 1), piece.center),
    start: () => ({ travel: 0 }),
    work(play, index) {
      const { course, state } = play;
      const piece = course.pieces[index];
      if (state.pieces[index].status === 'active') keepOnCourse(play, index);
      const before = state.pieces[index].travel ?? 0;
      const drawn = workHandle(play, index);
      const isLoaded = state.hero.piece === index && state.hero.support === 'piece';
      // Only a hand that opens fires it. One that the tracking loses lets it down.
      if (drawn === 'opened' && isLoaded && before >= CATAPULT.firesFrom) return throwHero(play, index);
      const travel =
        typeof drawn === 'number' ? drawn : travelTowards(piece, before, 0, CATAPULT.returnMPerS);
      if (travel === before) return;
      const center = cupAt(piece, travel);
      if (!wouldShove(play, index, { center, yaw: piece.yaw })) change(play, index, { center, travel });
    },
  },
};
