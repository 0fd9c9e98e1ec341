import { touchesHero } from '../touch';
import { hurt, type Behaviour } from './behaviour';

/** A brush against the edge of a hazard is forgiven. */
export const HAZARD_MERCY_M = 0.015;

export const spikes: Behaviour = {
  role: 'hazard',
  size: [0.16, 0.05, 0.16],
  solid: false,
  unsafe: true,
  touch(play, index) {
    const { hero, pieces } = play.state;
    const { size, solid } = play.course.pieces[index];
    if (solid || touchesHero(hero, pieces[index], size, -HAZARD_MERCY_M)) hurt(play, 'spikes');
  },
};
