import type { Course } from '../../game/course';
import { Game } from '../../game/game';
import { carryOver } from '../../game/start';
import type { GameState } from '../../game/state';
import { distance } from '../../math/vector';
import type { World } from '../../physics/world';
import { isHurt, type Step } from '../bot/bot';

/** A game of a course that has grown, put back to a state that was saved before it did. */
export function resume(world: World, course: Course, saved: GameState | undefined): Game {
  const game = new Game(course, world);
  if (saved) game.restore(carryOver(saved, course));
  return game;
}

/**
 * The same, played on through some earlier steps.
 * Null if the hero no longer goes exactly as it did, because a new piece is in its way.
 */
export function rehearse(
  world: World,
  course: Course,
  saved: GameState | undefined,
  steps: Step[],
): Game | null {
  const game = resume(world, course, saved);
  for (const { intent, feet } of steps) {
    if (isHurt(game.step(intent)) || distance(game.state.hero.feet, feet) > 0) return null;
  }
  return game;
}
