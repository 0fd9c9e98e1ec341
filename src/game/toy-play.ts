import { STEP_S } from '../hero/tuning';
import { Toys, type ToyPose } from '../physics/toys';
import type { World } from '../physics/world';
import { BUBBLE } from './blaster';
import type { Course } from './course';
import { pieceHeldBy, SIDES } from './hands/hand';
import type { GameEvent, GameState } from './state';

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
    const { hero, bubbles, hands } = state;
    const free = SIDES.map((side) => (hands[side] && pieceHeldBy(state, side) === null ? hands[side] : null));
    const shot = bubbles.flatMap(({ center, velocity }) => this.toys.knock(center, BUBBLE.radiusM, velocity));
    const struck = [...shot, ...this.toys.handle(free), ...this.toys.step(STEP_S, hero)];
    if (struck.length === 0) return [];
    return this.poses
      .filter(({ piece }) => struck.includes(piece))
      .map(({ position }) => ({ type: 'kick', at: position }));
  }

  /** Before the world is disposed of. */
  dispose(): void {
    this.toys.dispose();
  }
}
