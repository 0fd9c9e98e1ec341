import type { GameEvent, GameState, RespawnCause } from '../../game/state';
import { isGrounded } from '../../hero/hero';
import { FALL, stepsIn } from '../../hero/tuning';
import { clamp, flatLength, type Vec3 } from '../../math/vector';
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
const FOOTSTEPS = { everyS: 0.17, slowestMPerS: 0.3 } as const;
const REAPPEAR_S = 0.2;

const RESPAWN_CUES: Record<RespawnCause, CueName> = {
  fall: 'fall',
  pit: 'fall',
  spikes: 'hurt',
  enemy: 'hurt',
  crushed: 'hurt',
  lava: 'lava',
  flood: 'fall',
};

/** Chooses the sounds for what happens in a game. */
export class EventCues {
  private chain = 0;
  private lastCoinStep = -Infinity;
  private lastStride = 0;

  cuesFor(events: readonly GameEvent[], state: GameState): Cue[] {
    return [...events.flatMap((event) => this.cueFor(event, state)), ...this.footstep(state)];
  }

  private cueFor(event: GameEvent, { hero, pieces, step }: GameState): Cue | Cue[] {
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
      case 'countdown':
      case 'out-of-time':
        return { name: event.type };
      default:
        return {
          name: event.type,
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

  private footstep({ hero, step }: GameState): Cue[] {
    const stride = Math.floor(step / stepsIn(FOOTSTEPS.everyS));
    const isNewStride = stride !== this.lastStride;
    this.lastStride = stride;
    const isRunning =
      isGrounded(hero) && flatLength(hero.velocity[0], hero.velocity[2]) > FOOTSTEPS.slowestMPerS;
    return isNewStride && isRunning ? [{ name: 'step', at: hero.feet, pitch: stride % 2 ? 1 : 1.2 }] : [];
  }
}
