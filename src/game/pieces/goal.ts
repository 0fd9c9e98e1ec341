import { touchesHero } from '../touch';
import { setStatus, type Behaviour, type Play } from './behaviour';

/** Whether a goal or a flag is still locked. If so, a hero that has just come to it is told. */
export function turnsAway({ state, course, feetBefore, events }: Play, index: number): boolean {
  if (state.pieces[index].status !== 'locked') return false;
  const before = { feet: feetBefore, crouching: state.hero.crouching };
  const hasJustCome = !touchesHero(before, state.pieces[index], course.pieces[index].size);
  if (hasJustCome) events.push({ type: 'locked', piece: index });
  return true;
}

export const goal: Behaviour = {
  role: 'marker',
  size: [0.16, 0.3, 0.16],
  solid: false,
  endsAct: true,
  touch(play, index) {
    if (turnsAway(play, index)) return;
    setStatus(play, index, 'active');
    play.state.outcome = 'finished';
    play.events.push({ type: 'goal', piece: index });
  },
};
