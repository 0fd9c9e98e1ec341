import type { Note } from './note';

const MIDDLE_C_HZ = 261.63;
const PENTATONIC_SEMITONES = [0, 2, 4, 7, 9];

export const semitoneHz = (semitones: number): number => MIDDLE_C_HZ * 2 ** (semitones / 12);

/** Degrees of the C pentatonic scale, five to an octave. Cues and music share it, so they never clash. */
export function degreeHz(degree: number): number {
  const octave = Math.floor(degree / 5);
  return semitoneHz(12 * octave + PENTATONIC_SEMITONES[degree - 5 * octave]);
}

/** A glockenspiel bar, whose overtone lies at 2.76 times its pitch. */
export const bell = (hz: number, gain: number, delayS = 0, lengthS = 0.6): Note[] => [
  { wave: 'sine', hz, gain, delayS, lengthS },
  { wave: 'sine', hz: hz * 2.76, gain: gain * 0.22, delayS, lengthS: lengthS * 0.35 },
];

/** A marimba bar, whose overtone lies two octaves up. */
export const wood = (hz: number, gain: number, delayS = 0, lengthS = 0.3): Note[] => [
  { wave: 'sine', hz, gain, delayS, lengthS },
  { wave: 'sine', hz: hz * 4, gain: gain * 0.3, delayS, lengthS: lengthS * 0.2 },
];

/** A breathy whistle. */
export const flute = (hz: number, gain: number, delayS = 0, lengthS = 0.5): Note[] => [
  { wave: 'sine', hz, gain, delayS, lengthS: 1.4 * lengthS, attackS: 0.04, wobble: 0.003 },
  { wave: 'triangle', hz: hz * 2, gain: gain * 0.14, delayS, lengthS, attackS: 0.05 },
];

/** A music box's tine: an octave up, and ringing on. */
export const tine = (hz: number, gain: number, delayS = 0, lengthS = 0.6): Note[] => [
  { wave: 'sine', hz: hz * 2, gain: gain * 0.7, delayS, lengthS: 1.8 * lengthS },
  { wave: 'sine', hz: hz * 6, gain: gain * 0.1, delayS, lengthS: lengthS * 0.25 },
];

/** A steel pan, whose octave and twelfth swell just after the blow. */
export const pan = (hz: number, gain: number, delayS = 0, lengthS = 0.5): Note[] => [
  { wave: 'sine', hz, gain: gain * 0.8, delayS, lengthS },
  { wave: 'sine', hz: hz * 2.005, gain: gain * 0.5, delayS, lengthS: lengthS * 0.8, attackS: 0.025 },
  { wave: 'sine', hz: hz * 3.01, gain: gain * 0.2, delayS, lengthS: lengthS * 0.4, attackS: 0.035 },
];

/** A slow, hollow voice, with an echo. */
export const owl = (hz: number, gain: number, delayS = 0, lengthS = 1): Note[] => [
  { wave: 'sine', hz, gain, delayS, lengthS: 1.6 * lengthS, attackS: 0.09, wobble: 0.005 },
  { wave: 'sine', hz: hz * 2, gain: gain * 0.16, delayS: delayS + lengthS / 2, lengthS },
];

/** Degrees of the scale, one after another. */
export function tune(
  instrument: typeof bell,
  degrees: number[],
  gain: number,
  everyS: number,
  delayS = 0,
): Note[] {
  return degrees.flatMap((degree, index) => instrument(degreeHz(degree), gain, delayS + index * everyS));
}

export const slide = (
  hz: number,
  toHz: number,
  lengthS: number,
  gain: number,
  more: Partial<Note> = {},
): Note => ({
  wave: 'triangle',
  hz,
  toHz,
  lengthS,
  gain,
  ...more,
});

export const puff = (
  hz: number,
  toHz: number,
  lengthS: number,
  gain: number,
  more: Partial<Note> = {},
): Note => slide(hz, toHz, lengthS, gain, { wave: 'noise', ...more });
