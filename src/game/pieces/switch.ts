import { STEPS_PER_SECOND, stepsIn } from '../../hero/tuning';
import { isInAct } from '../course';
import { pickPieces } from '../picks';
import { touchesHero } from '../touch';
import { change, setStatus, type Behaviour, type Play } from './behaviour';

/** The first channels have these colours, and a level that names a switch so gets that one. */
export const CHANNEL_COLORS = ['blue', 'orange', 'purple', 'green', 'red', 'yellow'] as const;

/** A hero that has come this near to an open gate has beaten the clock, so no gate ever shuts on it. */
const THROUGH_M = 0.06;

export const gate: Behaviour = {
  role: 'barrier',
  size: [0.4, 0.6, 0.04],
  solid: true,
  unsafe: true,
  needs: 'channel',
};

const allGates = pickPieces(({ kind }) => kind === 'gate');

function gatesOf({ course, state }: Play, index: number): number[] {
  const pressed = course.pieces[index].channel ?? 0;
  return allGates(course).filter(
    (gate) => (course.pieces[gate].channel ?? 0) === pressed && isInAct(course.pieces[gate], state.act),
  );
}

/** Once touched it stays down, and the gates on its channel stay open. With `holdS`, only for that long. */
export const gateSwitch: Behaviour = {
  role: 'marker',
  size: [0.14, 0.04, 0.14],
  solid: false,
  needs: 'channel',
  touch(play, index) {
    const { state } = play;
    if (state.pieces[index].status === 'active') return;
    setStatus(play, index, 'active');
    play.events.push({ type: 'switch', piece: index });
    for (const other of gatesOf(play, index)) {
      if (state.pieces[other].status === 'gone') continue;
      setStatus(play, other, 'gone');
      play.events.push({ type: 'gate', piece: other });
    }
  },
  tick(play, index) {
    const { course, state, events } = play;
    const [{ holdS }, now] = [course.pieces[index], state.pieces[index]];
    if (holdS === undefined || now.count) return;
    const gates = gatesOf(play, index);
    const stepsLeft = now.since + stepsIn(holdS) - state.step;
    if (
      gates.some((other) =>
        touchesHero(state.hero, state.pieces[other], course.pieces[other].size, THROUGH_M),
      )
    ) {
      change(play, index, { count: 1 });
    } else if (stepsLeft <= 0) {
      for (const each of [index, ...gates]) setStatus(play, each, 'idle');
      events.push({ type: 'shut', piece: gates[0] ?? index });
    } else if (stepsLeft % STEPS_PER_SECOND === 0) events.push({ type: 'tick', piece: index });
  },
};
