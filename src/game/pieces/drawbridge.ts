import { setFirm, travelTowards, workHandle } from '../hands/handle';
import { change, secondsInStatus, type Behaviour } from './behaviour';

export const DRAWBRIDGE = {
  /** It bears the hero while its end is at least this far up, so a hand that wavers drops nobody. */
  bearsFrom: 0.75,
  /** Once let go it stays up for this long, and for longer with the hero on it. */
  staysS: 0.7,
  staysUnderHeroS: 1.6,
  sinkMPerS: 0.25,
} as const;

/**
 * A bridge that is hinged at its back, the +Z end. Its front hangs down by the length of its track until a hand
 * holds it up by the handle. Its box is where it lies when it is level.
 */
export const drawbridge: Behaviour = {
  role: 'worked',
  size: [0.2, 0.02, 0.8],
  solid: true,
  unsafe: true,
  worked: {
    use: 'handle',
    start: () => ({ travel: 0, isFirm: false }),
    work(play, index) {
      const { course, state, events } = play;
      const drawn = workHandle(play, index);
      const before = state.pieces[index].travel ?? 0;
      const staysS = state.hero.piece === index ? DRAWBRIDGE.staysUnderHeroS : DRAWBRIDGE.staysS;
      let travel = typeof drawn === 'number' ? drawn : before;
      if (drawn === 'free' && secondsInStatus(play, index) > staysS)
        travel = travelTowards(course.pieces[index], before, 0, DRAWBRIDGE.sinkMPerS);
      if (travel !== before) change(play, index, { travel });
      if (travel === 1 && before < 1) events.push({ type: 'latch', piece: index });
      setFirm(play, index, travel >= DRAWBRIDGE.bearsFrom);
    },
  },
};
