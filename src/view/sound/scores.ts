import type { Theme } from '../../game/theme';
import { bell, flute, owl, pan, tine, wood } from './instruments';

export type Mood = 'menu' | 'play' | Theme;

/** Each chord in semitones from middle C, and the degree of the scale on which a melody can rest over it. */
export const CHORDS = {
  C: { tones: [0, 4, 7], rest: 5 },
  Dm: { tones: [2, 5, 9], rest: 6 },
  Em: { tones: [4, 7, 11], rest: 7 },
  F: { tones: [5, 9, 12], rest: 4 },
  G: { tones: [7, 11, 14], rest: 6 },
  Am: { tones: [9, 12, 16], rest: 7 },
};

/** A tune of eight bars. Each part has one mark for each beat of a bar, a beat is an eighth note, and a dot is a rest. */
export interface Score {
  beatS: number;
  /** How late every second beat falls, as a share of a beat. */
  swing: number;
  lead: typeof bell;
  chords: (keyof typeof CHORDS)[];
  /** Bars with spaces between them. A mark is a degree of the scale, with `a` for 10 and `b` for 11. */
  melody: string;
  /** A digit is that tone of the bar's chord, counted from 0. In `harmony`, `x` strums them all. */
  bass: string;
  harmony: string;
  /** `k` is a kick, `s` a snare, `h` a shaker, `j` sleigh bells and `c` a cricket. */
  drums: string;
}

const TOY_BAND: Score = {
  beatS: 0.26,
  swing: 0.14,
  lead: wood,
  chords: ['C', 'Am', 'F', 'G', 'C', 'F', 'G', 'C'],
  melody: '5.5.78.. 7..57.4. 4.5.94.. 6...3.46 5.5.78.. 9..89.5. 8.7.6.3. 5.......',
  bass: '0...2...',
  harmony: '..x...x.',
  drums: '.h.h.h.h',
};

export const SCORES: Record<Mood, Score> = {
  menu: { ...TOY_BAND, beatS: 0.36, lead: bell, bass: '0.......', drums: '........' },
  play: TOY_BAND,
  // A whistled stroll.
  meadow: {
    beatS: 0.24,
    swing: 0.26,
    lead: flute,
    chords: ['C', 'F', 'C', 'G', 'C', 'Am', 'G', 'C'],
    melody: '5.7.8.78 9.a.9.5. 8.7.5.57 6...3... 5.7.8.78 9.8.7.4. 6.763.6. 5.......',
    bass: '0...2..1',
    harmony: '..x...x.',
    drums: 'k.hhs.hh',
  },
  // A music box's waltz.
  frost: {
    beatS: 0.22,
    swing: 0,
    lead: tine,
    chords: ['Am', 'F', 'C', 'G', 'Am', 'F', 'G', 'C'],
    melody: '4...7. 5.4.5. 3...2. 1.2.3. 4...78 9.8.5. 6.3.6. 5.....',
    bass: '0.....',
    harmony: '..x.x.',
    drums: '..j.jj',
  },
  // A calypso.
  flood: {
    beatS: 0.21,
    swing: 0,
    lead: pan,
    chords: ['C', 'F', 'G', 'C', 'C', 'F', 'G', 'C'],
    melody: '8..7..5. 9..9.a9. 8..6..8. 7.578... 8..7..5. 4..5.9a. b..8..6. 5..5.5..',
    bass: '0..1..2.',
    harmony: '.x.x.x.x',
    drums: 'k.hsk.sh',
  },
  // On tiptoe, in a minor key.
  night: {
    beatS: 0.31,
    swing: 0.1,
    lead: owl,
    chords: ['Am', 'Am', 'Dm', 'Am', 'F', 'C', 'Em', 'Am'],
    melody: '4..5.7.. 9...7... 6..4.6.. 7....... 5..4.5.. 7...8... 7..3.2.. 4.......',
    bass: '0.....2.',
    harmony: '01210121',
    drums: '...c...c',
  },
};

const FINALE_PACE = 1.25;

/** The same tune for a last act: faster and straight, over a driving bass and a full kit. */
export function finaleOf(score: Score): Score {
  const beats = score.bass.length;
  return {
    ...score,
    beatS: score.beatS / FINALE_PACE,
    swing: 0,
    bass: '00200201'.slice(0, beats),
    harmony: 'x..x..x.'.slice(0, beats),
    drums: 'khshksss'.slice(0, beats),
  };
}
