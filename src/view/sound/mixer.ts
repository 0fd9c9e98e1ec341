import { rotateInPlace } from '../../math/in-place';
import type { Pose } from '../../math/pose';
import { dot } from '../../math/vector';
import { xyz } from '../draw/scratch';
import { CUES } from './cues';
import type { Cue } from './event-cues';
import { noiseOf } from './note';
import { NoteQueue } from './note-queue';

export interface Volumes {
  /** Of everything, 0 to 1. */
  volume: number;
  /** Of the music, 0 to 1. */
  music: number;
}

/** Beyond this, a new sound is dropped: nobody could pick it out, and a headset would stutter. */
const MOST_CUES = 16;
/** The hero is seldom nearer than this, and must be heard across a room. */
const FULL_VOLUME_M = 1.5;
const ROLLOFF = 0.6;
const FADE_S = 0.03;
const LISTENER_EVERY_S = 0.03;
const HEADROOM = 0.8;
const LIMITER = { threshold: -10, knee: 6, ratio: 20, attack: 0.001, release: 0.15 } as const;

/** The audio graph: cues and music, through a limiter, to the speakers. */
export class Mixer {
  readonly music: GainNode;
  readonly notes: NoteQueue;
  private readonly limiter: DynamicsCompressorNode;
  private readonly master: GainNode;
  private playing: { end: number; output: AudioNode }[] = [];
  private listener: Pose | null = null;
  private listenerPlacedAt = -Infinity;
  /** When the last cue that has a place will end. */
  private silentAt = 0;

  constructor(
    private readonly context: BaseAudioContext,
    volumes: Volumes,
  ) {
    this.notes = new NoteQueue(context);
    this.master = new GainNode(context, { gain: masterGain(volumes) });
    this.limiter = new DynamicsCompressorNode(context, LIMITER);
    this.music = new GainNode(context, { gain: musicGain(volumes) });
    this.music.connect(this.limiter).connect(this.master).connect(context.destination);
    // Made now, so that the first puff of dust does not hold up a frame.
    noiseOf(context);
  }

  setVolumes(volumes: Volumes): void {
    this.master.gain.setTargetAtTime(masterGain(volumes), this.context.currentTime, FADE_S);
    this.music.gain.setTargetAtTime(musicGain(volumes), this.context.currentTime, FADE_S);
  }

  /** Only a cue has a place, so the browser is told of the listener only while one is playing. */
  setListener(listener: Pose): void {
    this.listener = listener;
    const now = this.context.currentTime;
    if (now < this.silentAt && now >= this.listenerPlacedAt + LISTENER_EVERY_S) this.placeListener();
  }

  play({ name, at, gain = 1, pitch = 1, delayS = 0 }: Cue, panningModel: PanningModelType): void {
    const { context } = this;
    const now = context.currentTime;
    for (const { end, output } of this.playing) if (end < now) output.disconnect();
    this.playing = this.playing.filter(({ end }) => end >= now);
    if (this.playing.length >= MOST_CUES) return;

    const input = new GainNode(context, { gain });
    let output: AudioNode = input;
    if (at) {
      if (now >= this.silentAt) this.placeListener();
      const [positionX, positionY, positionZ] = at;
      const place = { positionX, positionY, positionZ, refDistance: FULL_VOLUME_M, rolloffFactor: ROLLOFF };
      output = input.connect(new PannerNode(context, { ...place, panningModel }));
    }
    output.connect(this.limiter);
    const ends = CUES[name].map((note) => this.notes.add(input, note, now + delayS, pitch));
    const end = Math.max(...ends);
    this.playing.push({ end, output });
    if (at) this.silentAt = Math.max(this.silentAt, end);
  }

  private placeListener(): void {
    if (!this.listener) return;
    const { position, rotation } = this.listener;
    const ahead = rotateInPlace(xyz(0, 0, -1), rotation);
    const up = rotateInPlace(xyz(0, 1, 0), rotation);
    if (!Number.isFinite(dot(position, ahead) + dot(position, up))) return;
    this.listenerPlacedAt = this.context.currentTime;
    // Firefox has only these older calls.
    this.context.listener.setPosition(position[0], position[1], position[2]);
    this.context.listener.setOrientation(ahead[0], ahead[1], ahead[2], up[0], up[1], up[2]);
  }
}

// Squared, a slider's travel sounds even.
const masterGain = ({ volume }: Volumes): number => HEADROOM * volume * volume;
const musicGain = ({ music }: Volumes): number => music * music;
