import { touchesHero } from '../touch';
import { secondsInStatus, setStatus, type Behaviour } from './behaviour';

export const CRUMBLE = {
  /** From the hero's first footfall until it gives way. */
  shakeS: 0.9,
  goneS: 2.5,
} as const;

export const crumble: Behaviour = {
  role: 'stone',
  givesWay: { afterS: CRUMBLE.shakeS, forS: CRUMBLE.goneS },
  size: [0.28, 0.04, 0.28],
  solid: true,
  unsafe: true,
  touch(play, index) {
    if (play.state.hero.piece !== index || play.state.pieces[index].status !== 'idle') return;
    setStatus(play, index, 'active');
    play.events.push({ type: 'shake', piece: index });
  },
  tick(play, index) {
    const { course, state } = play;
    const seconds = secondsInStatus(play, index);
    if (state.pieces[index].status === 'active') {
      if (seconds < CRUMBLE.shakeS) return;
      setStatus(play, index, 'gone');
      play.events.push({ type: 'collapse', piece: index });
    } else if (
      seconds >= CRUMBLE.goneS &&
      !touchesHero(state.hero, state.pieces[index], course.pieces[index].size)
    ) {
      setStatus(play, index, 'idle');
      play.events.push({ type: 'rebuild', piece: index });
    }
  },
};
