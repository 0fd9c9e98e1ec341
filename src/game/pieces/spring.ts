import { launchHero } from '../../hero/launch';
import { secondsInStatus, setStatus, type Behaviour } from './behaviour';

export const SPRING = {
  /** For a piece with no `bounceM`. */
  bounceM: 0.75,
  reboundS: 0.3,
} as const;

export const spring: Behaviour = {
  role: 'stone',
  size: [0.18, 0.035, 0.18],
  solid: true,
  unsafe: true,
  throwsM: ({ bounceM = SPRING.bounceM }) => bounceM,
  touch(play, index) {
    const { hero } = play.state;
    const { solid, bounceM = SPRING.bounceM } = play.course.pieces[index];
    const isOnIt = solid ? hero.support === 'piece' && hero.piece === index : hero.velocity[1] <= 0;
    if (!isOnIt) return;
    launchHero(hero, bounceM);
    setStatus(play, index, 'active');
    play.events.push({ type: 'launch', piece: index });
  },
  tick(play, index) {
    if (secondsInStatus(play, index) >= SPRING.reboundS) setStatus(play, index, 'idle');
  },
};
