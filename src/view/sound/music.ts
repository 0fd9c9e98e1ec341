import { randomItem, seededRandom, type Random } from '../../math/random';
import { clamp } from '../../math/vector';
import { degreeHz, puff, semitoneHz, slide } from './instruments';
import type { Note } from './note';
import type { NoteQueue } from './note-queue';
import { CHORDS, finaleOf, SCORES, type Mood, type Score } from './scores';

const LOOK_AHEAD_S = 0.4;
const MELODY_DEGREES = { lowest: 2, highest: 10 } as const;
const BARS_PER_PHRASE = 4;

const DRUMS: Partial<Record<string, Note[]>> = {
  k: [slide(140, 48, 0.16, 0.2, { wave: 'sine' })],
  s: [puff(2200, 1500, 0.11, 0.13)],
  h: [puff(7000, 6000, 0.07, 0.05, { attackS: 0.012 })],
  j: [0, 0.03].map((delayS) => puff(8500, 7500, 0.14, 0.05, { delayS })),
  c: [0, 0.06, 0.12].map((delayS) => slide(4200, 4400, 0.045, 0.012, { wave: 'sine', delayS })),
};

/** For each bar, a degree of the scale or a rest on each beat. */
type Melody = (number | null)[][];

const readMelody = ({ melody }: Score): Melody =>
  melody.split(' ').map((bar) => [...bar].map((mark) => (mark === '.' ? null : parseInt(mark, 36))));

/** New notes over the tune's chords, in the rhythms of its own bars. Each phrase still ends as written. */
function improvise(score: Score, random: Random): Melody {
  const written = readMelody(score);
  const [call, answer] = [randomItem(random, written.slice(0, 3)), randomItem(random, written.slice(4, 7))];
  return written.map((bar, at) => {
    if (at % BARS_PER_PHRASE === BARS_PER_PHRASE - 1) return bar;
    let degree = CHORDS[score.chords[at]].rest;
    return (at % 2 ? answer : call).map((note, beat) => {
      if (note === null) return null;
      const step = beat > 0 ? randomItem(random, [-2, -1, -1, 1, 1, 2]) : 0;
      return (degree = clamp(degree + step, MELODY_DEGREES.lowest, MELODY_DEGREES.highest));
    });
  });
}

function notesOn(score: Score, bar: number, beat: number, degree: number | null): Note[] {
  const { beatS, lead, chords, bass, harmony, drums } = score;
  const { tones } = CHORDS[chords[bar]];
  const notes = degree === null ? [] : lead(degreeHz(degree), beat === 0 ? 0.2 : 0.15, 0, 3 * beatS);
  if (bass[beat] !== '.') {
    // It rings until a little after the next one.
    const beats = 1 + (bass + bass).slice(beat + 1).search(/\d/);
    const hz = semitoneHz(tones[Number(bass[beat])] - 24);
    notes.push({ wave: 'triangle', hz, gain: 0.22, lengthS: Math.min(4, beats + 1) * beatS, attackS: 0.015 });
  }
  tones.forEach((tone, string) => {
    const isStrummed = harmony[beat] === 'x';
    if (!isStrummed && harmony[beat] !== String(string)) return;
    const [gain, delayS] = isStrummed ? [0.05, 0.018 * string] : [0.08, 0];
    notes.push({ wave: 'triangle', hz: semitoneHz(tone - 12), gain, lengthS: 2.5 * beatS, delayS });
  });
  return [...notes, ...(DRUMS[drums[beat]] ?? [])];
}

/** An endless toy band. It plays a tune as written, then makes up a verse of its own, and so on by turns. */
export class Music {
  private readonly random: Random;
  private playing: { mood: Mood; isFinale: boolean; score: Score } | null = null;
  private melody: Melody = [];
  private beat = 0;
  private beatTime = 0;

  constructor(
    private readonly output: AudioNode,
    private readonly notes: NoteQueue,
    seed: number,
  ) {
    this.random = seededRandom(seed);
  }

  /** Queues the notes of the next moment. Call it on every frame. */
  advance(mood: Mood, isFinale: boolean): void {
    if (this.playing?.mood !== mood || this.playing.isFinale !== isFinale) {
      this.playing = { mood, isFinale, score: isFinale ? finaleOf(SCORES[mood]) : SCORES[mood] };
      this.beat = 0;
    }
    const { score } = this.playing;
    const now = this.output.context.currentTime;
    const beats = score.bass.length;
    const bars = score.chords.length;
    // After a stall it takes up where it was, rather than play the missed beats at once.
    this.beatTime = Math.max(this.beatTime, now);
    for (; this.beatTime < now + LOOK_AHEAD_S; this.beatTime += score.beatS, this.beat++) {
      const verse = this.beat / (beats * bars);
      if (Number.isInteger(verse))
        this.melody = verse % 2 ? improvise(score, this.random) : readMelody(score);
      const [bar, beat] = [Math.floor(this.beat / beats) % bars, this.beat % beats];
      const time = this.beatTime + (beat % 2) * score.swing * score.beatS;
      for (const note of notesOn(score, bar, beat, this.melody[bar][beat]))
        this.notes.add(this.output, note, time);
    }
  }
}
