import { touchesHero } from '../touch';
import { change, secondsInStatus, setStatus, type Behaviour } from './behaviour';
import { beatEnemy, delayPatrol, meetEnemy } from './enemy';

export const BRUTE = {
  /** For a piece with no `hits`. */
  hits: 3,
  /** After a hit it reels for this long, and can neither hurt nor be hurt. */
  reelS: 1.3,
  /** Each hit speeds its patrol up by this share. */
  rage: 0.3,
} as const;

/** A large patrol that takes several hits, and gets angrier with each. */
export const brute: Behaviour = {
  role: 'hazard',
  alsoCalled: ['boss'],
  size: [0.2, 0.18, 0.2],
  solid: false,
  unsafe: true,
  isFoe: true,
  touch(play, index) {
    const { course, state, events } = play;
    if (state.pieces[index].status !== 'idle' || !meetEnemy(play, index)) return;
    const count = (state.pieces[index].count ?? 0) + 1;
    change(play, index, { count });
    if (count >= (course.pieces[index].hits ?? BRUTE.hits)) return beatEnemy(play, index);
    setStatus(play, index, 'active');
    events.push({ type: 'hit', piece: index });
  },
  roam(play, index) {
    const now = play.state.pieces[index];
    if (now.status === 'idle') {
      if (now.count) delayPatrol(play, index, -BRUTE.rage * now.count);
      return;
    }
    delayPatrol(play, index, 1);
    // It never wakes up on top of the hero.
    const isClear = !touchesHero(play.state.hero, now, play.course.pieces[index].size);
    if (isClear && secondsInStatus(play, index) >= BRUTE.reelS) setStatus(play, index, 'idle');
  },
  shot(play, index) {
    if (play.state.pieces[index].status !== 'idle') return;
    setStatus(play, index, 'active');
    play.events.push({ type: 'stun', piece: index });
  },
};
