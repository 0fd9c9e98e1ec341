import { smooth, wave } from '../draw/ease';
import type { ClipName } from './puppet';

/** How the whole body is moved off its feet: up and to its left in metres, and round and head over heels in degrees. */
export interface Stunt {
  hopM: number;
  sideM: number;
  spin: number;
  flip: number;
}

export const NO_STUNT: Stunt = { hopM: 0, sideM: 0, spin: 0, flip: 0 };

interface Step {
  clip: ClipName;
  seconds: number;
  /** Given how far through the step it is. It ends as it began, or whole turns from there. */
  stunt?: (at: number) => Partial<Stunt>;
}

const arc = (at: number): number => 4 * at * (1 - at);

/** The hop up to a high five. */
export const leapAt = (at: number): Stunt => ({ ...NO_STUNT, hopM: 0.08 * arc(at) });

const STEPS: Step[] = [
  { clip: 'cheer', seconds: 0.45 },
  { clip: 'crouch', seconds: 0.2 },
  { clip: 'jump', seconds: 0.65, stunt: (at) => ({ hopM: 0.2 * arc(at), flip: -360 * smooth(at) }) },
  { clip: 'triumph', seconds: 0.7 },
  { clip: 'boogie', seconds: 1.8, stunt: (at) => ({ sideM: 0.03 * wave(2 * at) }) },
  { clip: 'skate', seconds: 0.8, stunt: (at) => ({ hopM: 0.04 * arc(at), spin: 720 * smooth(at) }) },
  { clip: 'cheer', seconds: 1.35 },
  { clip: 'greet', seconds: 1.2 },
];
const DANCE_S = STEPS.reduce((sum, { seconds }) => sum + seconds, 0);

/** The victory dance, which goes round and round: a back flip, a pose, a boogie, a twirl and a wave. */
export function danceAt(sinceS: number): { clip: ClipName; stunt: Stunt } {
  let [at, leftS] = [0, sinceS % DANCE_S];
  while (at < STEPS.length - 1 && leftS >= STEPS[at].seconds) leftS -= STEPS[at++].seconds;
  const { clip, seconds, stunt } = STEPS[at];
  return { clip, stunt: { ...NO_STUNT, ...stunt?.(leftS / seconds) } };
}
