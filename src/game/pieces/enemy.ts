import { changedPiece } from '../copy-state';
import { launchHero } from '../../hero/launch';
import { touchesHero } from '../touch';
import { hurt, secondsInStatus, setStatus, type Behaviour, type Play } from './behaviour';
import { HAZARD_MERCY_M } from './spikes';

export const ENEMY = {
  /** How high a stomp throws the hero. */
  stompBounceM: 0.22,
  stunS: 4,
} as const;

/** Hurts a hero that walks into an enemy, and bounces one that comes down on it. Says whether it was stomped. */
export function meetEnemy(play: Play, index: number): boolean {
  const { hero, pieces } = play.state;
  const { size, solid } = play.course.pieces[index];
  const heightBefore = play.feetBefore[1];
  if (heightBefore > pieces[index].center[1]) {
    if (hero.feet[1] >= heightBefore || hero.support === 'climb' || hero.support === 'line') return false;
    launchHero(hero, ENEMY.stompBounceM);
    return true;
  }
  if (pieces[index].status === 'idle' && (solid || touchesHero(hero, pieces[index], size, -HAZARD_MERCY_M)))
    hurt(play, 'enemy');
  return false;
}

export function beatEnemy(play: Play, index: number): void {
  setStatus(play, index, 'gone');
  play.events.push({ type: 'stomp', piece: index });
  play.hasCleared = true;
}

/** Puts a patrol behind its motion by some steps, or with fewer than none ahead of it. */
export function delayPatrol({ state }: Play, index: number, steps: number): void {
  const now = state.pieces[index];
  state.pieces[index] = changedPiece(now, { lateBy: (now.lateBy ?? 0) + steps });
}

/** It patrols by its `motion`. */
export const enemy: Behaviour = {
  role: 'hazard',
  size: [0.13, 0.11, 0.13],
  solid: false,
  unsafe: true,
  isFoe: true,
  touch(play, index) {
    if (meetEnemy(play, index)) beatEnemy(play, index);
  },
  tick(play, index) {
    if (play.state.pieces[index].status !== 'active') return;
    if (secondsInStatus(play, index) >= ENEMY.stunS) setStatus(play, index, 'idle');
    else delayPatrol(play, index, 1);
  },
  flick: beatEnemy,
  shot(play, index) {
    setStatus(play, index, 'active');
    play.events.push({ type: 'stun', piece: index });
  },
};
