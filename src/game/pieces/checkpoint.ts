import { setStatus, type Behaviour } from './behaviour';

/** The hero comes back at the middle of its base. */
export const checkpoint: Behaviour = {
  role: 'marker',
  size: [0.16, 0.26, 0.16],
  solid: false,
  touch(play, index) {
    play.state.checkpoint = index;
    if (play.state.pieces[index].status === 'active') return;
    setStatus(play, index, 'active');
    play.events.push({ type: 'checkpoint', piece: index });
  },
};
