import { launchHero } from '../../hero/launch';
import { touchesHero } from '../touch';
import { hurt, secondsInStatus, setStatus, type Behaviour } from './behaviour';
import { HAZARD_MERCY_M } from './spikes';

export const ENEMY = {
  /** How high a stomp throws the hero. */
  stompBounceM: 0.22,
  stunS: 4,
} as const;

/** It patrols by its `motion`. */
export const enemy: Behaviour = {
  size: [0.13, 0.11, 0.13],
  solid: false,
  unsafe: true,
  touch(play, index) {
    const { hero, pieces } = play.state;
    const { size, solid } = play.course.pieces[index];
    const heightBefore = play.feetBefore[1];
    if (heightBefore > pieces[index].center[1]) {
      if (hero.feet[1] >= heightBefore) return;
      launchHero(hero, ENEMY.stompBounceM);
      setStatus(play, index, 'gone');
      play.events.push({ type: 'stomp', piece: index });
    } else if (pieces[index].status === 'idle') {
      if (solid || touchesHero(hero, pieces[index], size, -HAZARD_MERCY_M)) hurt(play, 'enemy');
    }
  },
  tick(play, index) {
    const now = play.state.pieces[index];
    if (now.status !== 'active') return;
    if (secondsInStatus(play, index) >= ENEMY.stunS) setStatus(play, index, 'idle');
    else play.state.pieces[index] = { ...now, lateBy: (now.lateBy ?? 0) + 1 };
  },
  shot(play, index) {
    setStatus(play, index, 'active');
    play.events.push({ type: 'stun', piece: index });
  },
};
