import { isGrounded } from '../../hero/hero';
import { isInAct } from '../course';
import { setStatus, type Behaviour, type Play } from './behaviour';
import { turnsAway } from './goal';

function beginNextAct(play: Play): void {
  const { course, state } = play;
  state.act++;
  state.actSince = state.floodSince = state.step;
  state.foothold = 0;
  state.safeSpots = [];
  state.shelter = [...state.hero.feet];
  course.pieces.forEach((piece, index) => {
    const { status } = state.pieces[index];
    if (isInAct(piece, state.act)) {
      if (status === 'away') setStatus(play, index, 'idle');
    } else if (status !== 'gone' && status !== 'away') setStatus(play, index, 'away');
  });
  // The new act's own flag may have to be locked.
  play.hasCleared = true;
}

/** Reaching it ends the act. It then serves as the next act's checkpoint. */
export const flag: Behaviour = {
  role: 'marker',
  size: [0.16, 0.3, 0.16],
  solid: false,
  endsAct: true,
  touch(play, index) {
    const { course, state } = play;
    // In mid-air, the hero could lose the pieces that it was about to land on.
    if (turnsAway(play, index) || !isGrounded(state.hero)) return;
    state.checkpoint = index;
    if (state.pieces[index].status === 'active') return;
    setStatus(play, index, 'active');
    const hasNext = state.act + 1 < (course.acts?.length ?? 0);
    if (hasNext) beginNextAct(play);
    play.events.push({ type: hasNext ? 'act' : 'checkpoint', piece: index });
  },
};
