import type { GameEvent, GameState, PieceState } from '../../game/state';
import type { ToyPose } from '../../physics/toys';
import { LIST_LIMITS } from '../limits';
import { eventSchema, type WatchedGame } from './frame-schema';

/** Describes one scene's game, a moment at a time. Each moment has only the pieces that have changed. */
export class FrameWriter {
  private readonly written: PieceState[] = [];
  private events: WatchedGame['events'] = [];

  constructor(private readonly scene: number) {}

  /** They go with the next moment, if the view has any use for them. */
  note(events: readonly GameEvent[]): void {
    this.events.push(...events.flatMap((event) => eventSchema.safeParse(event).data ?? []));
  }

  write(state: GameState, toys: readonly ToyPose[] = []): WatchedGame {
    const { step, coins, gems, act, actSince, floodSince, foothold, outcome, checkpoint, hero, bubbles } =
      state;
    // A piece's state is replaced when it changes.
    const pieces = [...state.pieces.entries()]
      .filter(([index, piece]) => piece !== this.written[index])
      .slice(0, LIST_LIMITS.pieces);
    for (const [index, piece] of pieces) this.written[index] = piece;
    return {
      ...{ scene: this.scene, step, coins, gems, outcome, checkpoint, hero, pieces },
      ...{ act, actSince, floodSince, foothold },
      hands: [state.hands[0], state.hands[1]],
      bubbles: bubbles.slice(0, LIST_LIMITS.bubbles),
      toys: toys.slice(0, LIST_LIMITS.toys),
      events: this.events.splice(0).slice(0, LIST_LIMITS.events),
    };
  }
}
