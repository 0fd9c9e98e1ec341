import { isOnIce } from '../../game/acts';
import type { Course } from '../../game/course';
import type { GameEvent, GameState, RespawnCause } from '../../game/state';
import { FALL, stepsIn } from '../../hero/tuning';
import { clamp, length, type Vec3 } from '../../math/vector';
import { LOOKS } from '../pieces/looks';
import type { CueName } from './cues';
import { degreeHz } from './instruments';

export interface Cue {
  name: CueName;
  /** In the room. Without it, the sound comes from nowhere in particular. */
  at?: Vec3;
  gain?: number;
  pitch?: number;
  delayS?: number;
}

/** Coins taken this close together climb the scale, for at most this many notes. */
const CHAIN = { gapS: 1.5, longest: 7, firstDegree: 8 } as const;
const STRIDE = { everyS: 0.17, slowestMPerS: 0.3 } as const;
const REAPPEAR_S = 0.2;

const RESPAWN_CUES: Record<RespawnCause, CueName> = {
  fall: 'fall',
  pit: 'fall',
  spikes: 'hurt',
  enemy: 'hurt',
  crushed: 'hurt',
  hail: 'hurt',
  lava: 'lava',
  flood: 'splash',
};

/** The sound that a kind of piece makes in place of a usual one. */
function ownCue(course: Course | undefined, piece: number | null, usual: CueName): CueName | undefined {
  const kind = piece === null ? undefined : course?.pieces[piece]?.kind;
  return kind && LOOKS[kind].sounds?.[usual];
}

/** Chooses the sounds for what happens in a game. */
export class EventCues {
  private chain = 0;
  private lastCoinStep = -Infinity;
  private lastStride = 0;

  cuesFor(events: readonly GameEvent[], state: GameState, course?: Course): Cue[] {
    const stride = this.stride(state, course);
    if (events.length === 0) return stride;
    return [...events.flatMap((event) => this.cueFor(event, state, course)), ...stride];
  }

  private cueFor(event: GameEvent, { hero, pieces, step }: GameState, course?: Course): Cue | Cue[] {
    switch (event.type) {
      case 'jump':
        return { name: event.high ? 'high-jump' : 'jump', at: hero.feet };
      case 'land':
        return { name: 'land', at: hero.feet, gain: clamp(event.speed / FALL.topSpeedMPerS, 0.25, 1) };
      case 'coin':
        return { name: 'coin', at: pieces[event.piece].center, pitch: this.coinPitch(step) };
      case 'respawn':
        return [
          { name: RESPAWN_CUES[event.cause], at: event.from },
          { name: 'appear', at: hero.feet, delayS: REAPPEAR_S },
        ];
      case 'hold':
      case 'release':
        return { name: ownCue(course, event.piece, event.type) ?? event.type, at: hero.feet };
      // A clock must be heard wherever the hero has run to.
      case 'tick':
      case 'countdown':
      case 'out-of-time':
        return { name: event.type };
      default:
        return {
          name: ('piece' in event && ownCue(course, event.piece, event.type)) || event.type,
          at: 'piece' in event ? pieces[event.piece].center : 'at' in event ? event.at : hero.feet,
        };
    }
  }

  private coinPitch(step: number): number {
    const gap = step - this.lastCoinStep;
    this.chain = gap >= 0 && gap <= stepsIn(CHAIN.gapS) ? Math.min(this.chain + 1, CHAIN.longest - 1) : 0;
    this.lastCoinStep = step;
    return degreeHz(CHAIN.firstDegree + this.chain) / degreeHz(CHAIN.firstDegree);
  }

  /** The sound of going along: on foot, on ice, or as the piece that holds the hero has it. */
  private stride(state: GameState, course?: Course): Cue[] {
    const { hero, step } = state;
    const stride = Math.floor(step / stepsIn(STRIDE.everyS));
    const isNewStride = stride !== this.lastStride;
    this.lastStride = stride;
    const speed = length(hero.velocity);
    if (!isNewStride || speed < STRIDE.slowestMPerS || hero.support === 'air' || hero.support === 'ledge')
      return [];
    const name = ownCue(course, hero.piece, 'step') ?? (course && isOnIce(course, state) ? 'skate' : 'step');
    const pitch = hero.support === 'line' ? 0.6 + speed / 2 : stride % 2 ? 1 : 1.2;
    return [{ name, at: hero.feet, pitch }];
  }
}
