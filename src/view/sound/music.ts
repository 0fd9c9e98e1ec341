import { randomItem, seededRandom, type Random } from '../../math/random';
import { clamp } from '../../math/vector';
import { bell, degreeHz, puff, semitoneHz, wood } from './instruments';
import { playNote, type Note } from './note';

export type Mood = 'menu' | 'play';

/** A beat is an eighth note. */
const MOODS = {
  menu: { beatS: 0.36, lead: bell, hasDrums: false },
  play: { beatS: 0.26, lead: wood, hasDrums: true },
} as const;

const BEATS_PER_BAR = 8;
const BARS_PER_PHRASE = 4;
/** A phrase is played this often before a new one is made, which is what makes it a tune. */
const REPEATS = 2;
const SWING = 0.14;
const LOOK_AHEAD_S = 0.4;
const MELODY_DEGREES = { lowest: 2, highest: 10 } as const;

/** Each chord in semitones from middle C, and the degree of the scale on which a melody can rest over it. */
const C = { tones: [0, 4, 7], rest: 5 };
const F = { tones: [5, 9, 12], rest: 4 };
const G = { tones: [7, 11, 14], rest: 6 };
const A_MINOR = { tones: [9, 12, 16], rest: 7 };

const PROGRESSIONS = [
  [C, A_MINOR, F, G],
  [C, F, G, C],
  [F, G, C, A_MINOR],
  [A_MINOR, F, G, C],
];
const RHYTHMS = ['x.x.xx..', 'x..xx.x.', 'x.xx.x..', 'x...x.xx', 'xx.x..x.'];
const CLOSING_RHYTHM = 'x.......';

interface Bar {
  tones: number[];
  /** A degree of the scale, or a rest, for each beat. */
  melody: (number | null)[];
}

function composePhrase(random: Random): Bar[] {
  const [call, answer] = [randomItem(random, RHYTHMS), randomItem(random, RHYTHMS)];
  const rhythms = [call, answer, call, CLOSING_RHYTHM];
  return randomItem(random, PROGRESSIONS).map(({ tones, rest }, bar) => {
    let degree = rest;
    const melody = [...rhythms[bar]].map((mark, beat) => {
      if (mark === '.') return null;
      if (beat > 0)
        degree = clamp(
          degree + randomItem(random, [-2, -1, -1, 1, 1, 2]),
          MELODY_DEGREES.lowest,
          MELODY_DEGREES.highest,
        );
      return degree;
    });
    return { tones, melody };
  });
}

function notesOn(beat: number, { tones, melody }: Bar, mood: Mood): Note[] {
  const { beatS, lead, hasDrums } = MOODS[mood];
  const degree = melody[beat];
  const notes = degree === null ? [] : lead(degreeHz(degree), beat === 0 ? 0.2 : 0.15, 0, 3 * beatS);
  if (beat === 0 || (hasDrums && beat === 4)) {
    notes.push({
      wave: 'triangle',
      hz: semitoneHz(tones[beat === 0 ? 0 : 2] - 24),
      gain: 0.22,
      lengthS: 4 * beatS,
      attackS: 0.015,
    });
  }
  if (beat % 4 === 2) {
    notes.push(
      ...tones.map((tone, string): Note => ({
        wave: 'triangle',
        hz: semitoneHz(tone - 12),
        gain: 0.05,
        lengthS: 2.5 * beatS,
        delayS: 0.018 * string,
      })),
    );
  }
  if (hasDrums && beat % 2 === 1) notes.push(puff(7000, 6000, 0.07, 0.05, { attackS: 0.012 }));
  return notes;
}

/** An endless toy-band tune, made up a phrase at a time. */
export class Music {
  private readonly random: Random;
  private phrase: Bar[] = [];
  private beat = 0;
  private beatTime = 0;

  constructor(
    private readonly output: AudioNode,
    seed: number,
  ) {
    this.random = seededRandom(seed);
  }

  /** Queues the notes of the next moment. Call it on every frame. */
  advance(mood: Mood): void {
    const now = this.output.context.currentTime;
    const { beatS } = MOODS[mood];
    // After a stall it takes up where it was, rather than play the missed beats at once.
    this.beatTime = Math.max(this.beatTime, now);
    for (; this.beatTime < now + LOOK_AHEAD_S; this.beatTime += beatS, this.beat++) {
      if (this.beat % (BEATS_PER_BAR * BARS_PER_PHRASE * REPEATS) === 0)
        this.phrase = composePhrase(this.random);
      const bar = this.phrase[Math.floor(this.beat / BEATS_PER_BAR) % BARS_PER_PHRASE];
      const time = this.beatTime + (this.beat % 2) * SWING * beatS;
      for (const note of notesOn(this.beat % BEATS_PER_BAR, bar, mood)) playNote(this.output, note, time);
    }
  }
}
