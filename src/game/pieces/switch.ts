import { setStatus, type Behaviour } from './behaviour';

export const gate: Behaviour = { size: [0.4, 0.6, 0.04], solid: true, unsafe: true };

/** Once touched it stays down, and the gates on its channel stay open. */
export const gateSwitch: Behaviour = {
  size: [0.14, 0.04, 0.14],
  solid: false,
  touch(play, index) {
    const { course, state } = play;
    if (state.pieces[index].status === 'active') return;
    setStatus(play, index, 'active');
    play.events.push({ type: 'switch', piece: index });
    const pressed = course.pieces[index].channel ?? 0;
    course.pieces.forEach(({ kind, channel = 0 }, other) => {
      if (kind !== 'gate' || channel !== pressed || state.pieces[other].status === 'gone') return;
      setStatus(play, other, 'gone');
      play.events.push({ type: 'gate', piece: other });
    });
  },
};
