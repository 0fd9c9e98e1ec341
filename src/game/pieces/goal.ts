import { touchesHero } from '../touch';
import { setStatus, type Behaviour, type Play } from './behaviour';

export const goal: Behaviour = {
  size: [0.16, 0.3, 0.16],
  solid: false,
  touch(play, index) {
    const { state, course, feetBefore } = play;
    if (state.pieces[index].status === 'locked') {
      const before = { feet: feetBefore, crouching: state.hero.crouching };
      const hasJustCome = !touchesHero(before, state.pieces[index], course.pieces[index].size);
      if (hasJustCome) play.events.push({ type: 'locked', piece: index });
      return;
    }
    setStatus(play, index, 'active');
    state.outcome = 'finished';
    play.events.push({ type: 'goal', piece: index });
  },
};

export function unlockGoal(play: Play): void {
  play.state.pieces.forEach(({ status }, index) => {
    if (status !== 'locked') return;
    setStatus(play, index, 'idle');
    play.events.push({ type: 'unlock', piece: index });
  });
}
