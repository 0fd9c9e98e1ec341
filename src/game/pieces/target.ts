import { distance } from '../../math/vector';
import { setFirm, trackOf } from '../hands/handle';
import { change, type Behaviour } from './behaviour';

export const TARGET = {
  /** A bubble whose middle comes this near to the bull's-eye hits it. */
  hitM: 0.14,
} as const;

/** A plank that is folded away until a bubble hits its bull's-eye, which is at the start of its track. */
export const target: Behaviour = {
  role: 'worked',
  alsoCalled: ['bullseye'],
  size: [0.2, 0.02, 1],
  solid: true,
  unsafe: true,
  worked: {
    use: 'shoot',
    start: () => ({ travel: 0, isFirm: false }),
    isDone: ({ travel }) => travel === 1,
    work(play, index) {
      const { course, state, events } = play;
      if (state.pieces[index].travel === 1) return setFirm(play, index, true);
      const eye = trackOf(course.pieces[index]).from;
      const hit = state.bubbles.find(({ center }) => distance(center, eye) < TARGET.hitM);
      if (!hit) return;
      state.bubbles = state.bubbles.filter((bubble) => bubble !== hit);
      change(play, index, { travel: 1, status: 'active', since: state.step });
      events.push({ type: 'pop', at: hit.center }, { type: 'latch', piece: index });
    },
  },
};
