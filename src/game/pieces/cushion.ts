import { launchHero } from '../../hero/launch';
import { secondsInStatus, setStatus, type Behaviour } from './behaviour';

export const CUSHION = { bounceM: 0.7, reboundS: 0.35 } as const;

/** It marks a part of real furniture that bounces. The hero lands on the furniture itself, and leaves it a step later. */
export const cushion: Behaviour = {
  role: 'link',
  size: [0.2, 0.02, 0.2],
  solid: false,
  unsafe: true,
  throwsM: ({ bounceM = CUSHION.bounceM }) => bounceM,
  touch(play, index) {
    if (play.state.hero.support === 'room') setStatus(play, index, 'active');
  },
  tick(play, index) {
    const { course, state, events } = play;
    if (state.pieces[index].since === state.step - 1 && state.hero.support === 'room' && !state.hero.isNew) {
      launchHero(state.hero, course.pieces[index].bounceM ?? CUSHION.bounceM);
      events.push({ type: 'launch', piece: index });
    } else if (secondsInStatus(play, index) >= CUSHION.reboundS) setStatus(play, index, 'idle');
  },
};
