import { gripOf } from '../../game/acts';
import { isGrounded } from '../../hero/hero';
import { RUN, stepsIn } from '../../hero/tuning';
import { yawDirection, yawOf } from '../../math/pose';
import { addScaled, dot, flatDistance, flatLength, subtract, type Vec3 } from '../../math/vector';
import { isHurt } from '../bot/bot';
import { fullTilt, pushing, Thumbs } from '../bot/thumbs';
import { positionAt } from '../bot/walk';
import type { Foothold } from '../plan/plan';
import { HUMAN } from './errors';
import type { Person } from './person';

/** A corner is cut a little. Before a jump the player stops nearer to the mark. */
const NEAR_M = { corner: 0.07, stop: 0.05 } as const;
/** The player steers at a point of the way this far ahead, and so comes back to it after straying. */
const AHEAD_M = 0.22;
const PATIENCE_S = 2;
const SAME_LEVEL_M = 0.1;
const SETTLED_M_PER_S = 0.3;
/** A hero that gets less far than this between two looks is caught on a bump, and the player hops or ducks. */
const SNAG = { m: 0.05, hopSteps: 8 } as const;
const LOOK_STEPS = 2 * HUMAN.reactionSteps;
const SCRAMBLE = { steps: stepsIn(0.8), spreadDeg: 200 } as const;

function pointAhead(from: Vec3, to: Vec3, feet: Vec3): Vec3 {
  const [way, lengthM] = [subtract(to, from), flatDistance(from, to)];
  const doneM = dot([way[0], 0, way[2]], subtract(feet, from)) / lengthM;
  return doneM + AHEAD_M < lengthM ? addScaled(from, way, Math.max(0, doneM + AHEAD_M) / lengthM) : to;
}

/** Walks or crawls to a foothold, and says whether the hero got there unhurt. */
export function walk(person: Person, hold: Foothold, { crouch = false, stops = false } = {}): boolean {
  const { game, bot } = person;
  const from = bot.hero.feet;
  const slowestS = flatDistance(from, positionAt(hold, game.state.step)) / RUN.crawlMPerS;
  const mostSteps = stepsIn(PATIENCE_S / Math.sqrt(gripOf(game.course, game.state)) + 1.5 * slowestS);
  const thumbs = new Thumbs();
  let [lastLeftM, snags, snagStep] = [Infinity, 0, -Infinity];
  for (let step = 0; step < mostSteps; step++) {
    const [{ hero }, to, grip] = [person, positionAt(hold, game.state.step), gripOf(game.course, game.state)];
    const { feet, velocity } = hero;
    const isSliding = grip < 1 && flatLength(velocity[0], velocity[2]) > SETTLED_M_PER_S;
    if (isGrounded(hero) && !isSliding && flatDistance(feet, to) <= NEAR_M[stops ? 'stop' : 'corner'])
      return Math.abs(feet[1] - to[1]) < SAME_LEVEL_M;
    if (feet[1] < Math.min(from[1], to[1]) - 2 * SAME_LEVEL_M && !hold.piece?.motion) return false;
    const aim = hold.piece?.motion ? to : pointAhead(from, to, feet);
    const stick =
      grip < 1 && aim === to ? thumbs.towards(hero, to, grip) : fullTilt(aim[0] - feet[0], aim[2] - feet[2]);
    if (step % LOOK_STEPS === 0 && grip === 1) {
      if (isGrounded(hero) && lastLeftM - flatDistance(feet, to) < SNAG.m)
        [snags, snagStep] = [snags + 1, step];
      lastLeftM = flatDistance(feet, to);
    }
    const jump = snags % 2 === 1 && step - snagStep < SNAG.hopSteps;
    const ducks = snags > 0 && snags % 2 === 0 && step - snagStep < LOOK_STEPS;
    if (isHurt(person.step(pushing(stick, jump, !jump && (crouch || ducks))))) return false;
    if (bot.hasFinished) return true;
  }
  return false;
}

/** With no way in sight, a player runs and hops towards the open floor where they stand, more or less. */
export function scramble(person: Person): void {
  const { game, bot, errors } = person;
  const home = game.course.acts?.[game.state.act]?.stand ?? game.course.start;
  const yaw = yawOf(subtract(home, bot.hero.feet)) + SCRAMBLE.spreadDeg * (errors.random() - 0.5);
  const [x, , z] = yawDirection(yaw);
  const crouch = errors.random() < 0.3;
  for (let step = 0; step < SCRAMBLE.steps && !bot.hasFinished; step++)
    if (isHurt(person.step({ x, z, jump: !crouch && step < SCRAMBLE.steps / 2, crouch }))) return;
}
