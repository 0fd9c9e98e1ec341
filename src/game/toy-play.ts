import { STEP_S } from '../hero/tuning';
import { Toys, type ToyPose } from '../physics/toys';
import type { World } from '../physics/world';
import { BUBBLE } from './blaster';
import type { Course } from './course';
import { pieceHeldBy } from './hands/hand';
import type { GameEvent, GameState, HandState, Side } from './state';

const freeHandOn = (state: GameState, side: Side): HandState | null =>
  state.hands[side] && pieceHeldBy(state, side) === null ? state.hands[side] : null;

/** A course's loose toys. They follow a game and never change it, so a proof or a replay can leave them out. */
export class ToyPlay {
  private readonly toys: Toys;

  constructor(course: Course, world: World) {
    this.toys = new Toys(world, course.pieces);
  }

  get poses(): ToyPose[] {
    return this.toys.poses;
  }

  /** Call it after each step of the game. */
  step(state: GameState): GameEvent[] {
    if (this.toys.isEmpty) return [];
    const struck = this.toys.handle([freeHandOn(state, 0), freeHandOn(state, 1)]);
    if (state.bubbles.length > 0)
      for (const { center, velocity } of state.bubbles)
        struck.push(...this.toys.knock(center, BUBBLE.radiusM, velocity));
    const kicked = this.toys.step(STEP_S, state.hero);
    return struck.length + kicked.length > 0 ? this.kicksOf([...struck, ...kicked]) : [];
  }

  /** Before the world is disposed of. */
  dispose(): void {
    this.toys.dispose();
  }

  private kicksOf(toys: number[]): GameEvent[] {
    return this.poses
      .filter(({ piece }) => toys.includes(piece))
      .map(({ position }) => ({ type: 'kick', at: position }));
  }
}
