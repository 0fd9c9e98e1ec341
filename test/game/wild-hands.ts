import type { Piece } from '../../src/game/course';
import { Game } from '../../src/game/game';
import { handPlaces } from '../../src/game/hands/places';
import { makePiece } from '../../src/game/pieces/kinds';
import { quantise } from '../../src/game/run';
import { copyHero } from '../../src/hero/hero';
import type { HandInput } from '../../src/hero/intent';
import { STEP_S, STEPS_PER_SECOND } from '../../src/hero/tuning';
import { turnByYaw } from '../../src/math/pose';
import { randomBetween, randomItem, seededRandom } from '../../src/math/random';
import { add, addScaled, flatLength, lerp, raise, type Vec3 } from '../../src/math/vector';
import type { RoomMesh } from '../../src/room/room';
import type { Survey } from '../../src/survey/types';
import { RawTriangles } from '../hero/raw-triangles';
import { contactFault } from '../hero/soak';
import { startingPlaces, wildInput } from '../hero/wild-input';
import { worldOf } from '../support/havok';

const EPISODE_STEPS = 10 * STEPS_PER_SECOND;
const FLUNG_M_PER_S = 0.9;

/** Pieces laid heedless of the room, so that a hand can drive the hero at it from every side. */
function piecesRound(start: Vec3, episode: number): Piece[] {
  const yaw = 73 * episode;
  const at = (x: number, y: number, z: number) => add(start, turnByYaw([x, y, z], yaw));
  const track = (from: Vec3, to: Vec3) => ({ track: { from, to }, yaw });
  const palm = makePiece('palm', start, { size: [6, 6, 6], aim: at(1, 0, 0), ...track(start, at(0, 1, 0)) });
  return [
    [palm],
    [
      makePiece('crate', at(0, 0.03, 1.2), {
        size: [0.6, 0.1, 0.6],
        ...track(at(0, 0.3, -0.5), at(0, 0.3, 1.2)),
      }),
    ],
    [
      palm,
      makePiece('drawbridge', at(0, 0.2, 0), { size: [1, 0.02, 1], ...track(at(0, 0.3, 0), at(0, 0.5, 0)) }),
    ],
    [
      makePiece('catapult', at(0, -0.02, 0), {
        size: [1, 0.04, 1],
        aim: at(0, 0, -2.5),
        ...track(at(0, 0.4, 0), at(0, 0.4, 0.25)),
      }),
    ],
  ][episode % 4];
}

/** Scoops at the hero, drags handles, waves, trembles, leaps across the room and drops out, without end. */
function* wildHand(game: Game, ...seeds: number[]): Generator<HandInput | null, never> {
  const random = seededRandom(...seeds);
  const offset = (metres: number) => [0, 1, 2].map(() => randomBetween(random, -metres, metres)) as Vec3;
  for (;;) {
    const place = randomItem(random, handPlaces(game.course, game.state));
    const [mood, steps, shakeM] = [random(), randomBetween(random, 5, 140), random() < 0.3 ? 0.05 : 0];
    const isHandle = place?.use === 'handle' && mood < 0.7;
    // An open hand stays under the hero until it has caught it.
    for (let step = 0; place?.use === 'palm' && game.state.hero.piece === null && step < 200; step++)
      yield { at: raise(game.state.hero.feet, -0.03), isClosed: false };
    const from = isHandle ? place.at : game.state.hero.feet;
    const to = isHandle && mood < 0.5 ? place.to : addScaled(from, offset(1), steps * STEP_S * 4 * random());
    for (let step = 0; step < steps; step++) {
      const at = add(lerp(from, to, Math.min(1, (1.5 * step) / steps)), offset(random() < 0.02 ? 5 : shakeM));
      yield mood > 0.9 || random() < 0.003 ? null : { at, isClosed: isHandle && step < steps - 4 };
    }
  }
}

/** Ten seconds of two wild hands from each of many places. Gives what went wrong, and what happened. */
export function soakHands(survey: Survey, scan: RoomMesh[], seconds: number) {
  const world = worldOf(survey.collision);
  const triangles = { collision: new RawTriangles(survey.collision), raw: new RawTriangles(scan) };
  const [faults, seen] = [[] as string[], new Set<string>()];
  let stepsAboard = 0;
  startingPlaces(survey, (seconds * STEPS_PER_SECOND) / EPISODE_STEPS).forEach((start, episode) => {
    const game = new Game({ start, pieces: piecesRound(start, episode) }, world);
    const [stick, left, right] = [wildInput(episode), wildHand(game, episode, 0), wildHand(game, episode, 1)];
    for (let step = 1; step <= EPISODE_STEPS; step++) {
      const [before, wild] = [copyHero(game.state.hero), stick.next().value];
      const isOnPalm = game.course.pieces[before.piece]?.kind === 'palm';
      // A hero that is carried mostly keeps still, as a player's does.
      const intent = before.piece !== null && step % 180 < 150 ? { ...wild, x: 0, z: 0, jump: false } : wild;
      const events = game.step(quantise({ ...intent, hands: [left.next().value, right.next().value] }));
      const { hero } = game.state;
      events.forEach(({ type }) => seen.add(type));
      stepsAboard += Number(isOnPalm);
      const fault = [
        !events.some(({ type }) => type === 'respawn') && contactFault(before, hero, triangles),
        events.some(({ type }) => type === 'crushed') && 'crushed',
        hero.flight !== 'thrown' &&
          isOnPalm &&
          flatLength(hero.carried[0], hero.carried[2]) > FLUNG_M_PER_S &&
          'flung',
      ].find(Boolean);
      if (fault) return faults.push(`${fault} at [${hero.feet}], episode ${episode}, step ${step}`);
    }
  });
  world.dispose();
  return { faults, seen, secondsAboard: stepsAboard / STEPS_PER_SECOND };
}
