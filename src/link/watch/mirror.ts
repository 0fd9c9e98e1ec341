import { startingState } from '../../game/start';
import type { GameEvent, GameState, HandState } from '../../game/state';
import type { ToyPose } from '../../physics/toys';
import type { Frame } from '../../view/frame';
import type { Scene } from '../transfer/documents';
import type { WatchedGame } from './frame-schema';

export const WATCH_INTERVAL_MS = 50;
/** Someone who plays in the picture needs it sooner. */
export const PLAYED_INTERVAL_MS = 25;

const handOf = (hand: WatchedGame['hands'][0]): HandState | null =>
  hand && { ...hand, input: hand, velocity: [0, 0, 0], doubtSteps: 0 };

/** Another device's game, rebuilt from its moments for the view. It runs one moment behind, to blend them. */
export class Mirror {
  current: GameState;
  toys: ToyPose[] = [];
  private previous: GameState;
  private takenMs: number | null = null;

  constructor(readonly scene: Scene) {
    this.current = this.previous = startingState(scene.course);
  }

  /** Gives the events to show. Whatever names a piece that the course lacks is left out. */
  take(
    { scene, hero, hands, pieces: changed, toys, events, ...rest }: WatchedGame,
    nowMs: number,
  ): GameEvent[] {
    if (scene !== this.scene.id) return [];
    const pieces = [...this.current.pieces];
    const isKnown = (index: number | null): boolean => index !== null && index < pieces.length;
    for (const [index, piece] of changed) if (isKnown(index)) pieces[index] = piece;
    const next: GameState = {
      ...this.current,
      ...rest,
      pieces,
      hands: [handOf(hands[0]), handOf(hands[1])],
      act: Math.max(0, Math.min(rest.act, (this.scene.course.acts?.length ?? 1) - 1)),
      checkpoint: isKnown(rest.checkpoint) ? rest.checkpoint : null,
      hero: { ...this.current.hero, ...hero, piece: isKnown(hero.piece) ? hero.piece : null, isNew: false },
    };
    [this.previous, this.current] = [this.takenMs === null ? next : this.current, next];
    [this.toys, this.takenMs] = [toys.filter(({ piece }) => isKnown(piece)), nowMs];
    return events.filter((event) => !('piece' in event) || isKnown(event.piece));
  }

  frame(nowMs: number, intervalMs = WATCH_INTERVAL_MS): Omit<Frame, 'seconds'> | undefined {
    const { previous, current, toys, takenMs } = this;
    if (takenMs === null) return undefined;
    return { previous, current, toys, blend: Math.min(1, Math.max(0, nowMs - takenMs) / intervalMs) };
  }
}
