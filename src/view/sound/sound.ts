import type { Course } from '../../game/course';
import type { GameEvent, GameState } from '../../game/state';
import type { Pose } from '../../math/pose';
import type { Vec3 } from '../../math/vector';
import type { CueName } from './cues';
import { EventCues, type Cue } from './event-cues';
import { Mixer, type Volumes } from './mixer';
import { Music } from './music';
import type { Mood } from './scores';

/** Safari counts only the end of a touch as a gesture. */
const GESTURES = ['pointerdown', 'pointerup', 'keydown', 'click'];

/** All of the game's sound. Positions and the listener's pose are in room coordinates. */
export class Sound {
  private audio: { mixer: Mixer; music: Music } | null = null;
  private speakers: AudioContext | null = null;
  private volumes: Volumes = { volume: 1, music: 1 };
  private mood: Mood | null = null;
  private isFinale = false;
  private isHeadset = false;
  private readonly eventCues = new EventCues();
  /** Cues wait here for the task that follows the frame. */
  private readonly asked: Cue[] = [];
  private afterFrame: MessagePort | null = null;

  /** It plays through the speakers from the first gesture on, unless given a context to render into. */
  constructor(offline?: OfflineAudioContext) {
    if (offline) {
      this.connect(offline);
      return;
    }
    const options = { capture: true };
    for (const gesture of GESTURES) window.addEventListener(gesture, () => this.start(), options);
    document.addEventListener('visibilitychange', () => this.followVisibility(), options);
  }

  get isRunning(): boolean {
    return this.speakers?.state === 'running';
  }

  /** Browsers allow this only after a gesture. Keys, clicks and touches call it; a gamepad's press may. */
  start(): void {
    if (!this.speakers && typeof AudioContext !== 'undefined') {
      this.speakers = new AudioContext();
      this.connect(this.speakers);
      // A timer would be slowed in a page that counts as hidden, as one may in a headset.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => this.build();
      this.afterFrame = port2;
    }
    this.followVisibility();
  }

  setVolumes({ volume, music }: Volumes): void {
    this.volumes = { volume, music };
    this.audio?.mixer.setVolumes(this.volumes);
  }

  setMusic(mood: Mood | null, isFinale = false): void {
    this.mood = mood;
    this.isFinale = isFinale;
  }

  /** A course has its theme's tune, and the last of several acts is its finale. */
  playMusicOf({ theme, acts = [] }: Course, act: number): void {
    this.setMusic(theme ?? 'play', act > 0 && act === acts.length - 1);
  }

  /** A headset gets the costlier panning that also tells above from below and ahead from behind. */
  setHeadset(isOn: boolean): void {
    this.isHeadset = isOn;
    this.followVisibility();
  }

  /** Call it on every frame: it also keeps the music going. */
  update(listener?: Pose | null): void {
    if (!this.audio || !this.isAudible) return;
    if (listener) this.audio.mixer.setListener(listener);
    if (this.mood && this.volumes.music > 0) this.audio.music.advance(this.mood, this.isFinale);
    this.afterFrame?.postMessage(null);
  }

  /** Call it after every step or frame of play, even with no events: footsteps come from the state. */
  play(events: readonly GameEvent[], state: GameState, course?: Course): void {
    const cues = this.eventCues.cuesFor(events, state, course);
    for (let at = 0; at < cues.length; at++) this.sound(cues[at]);
  }

  cue(name: CueName, at?: Vec3): void {
    this.sound({ name, at });
  }

  private get isAudible(): boolean {
    return this.volumes.volume > 0 && !this.isHidden;
  }

  /** A browser may call the page hidden while it shows the headset's session. */
  private get isHidden(): boolean {
    return this.speakers !== null && document.hidden && !this.isHeadset;
  }

  private sound(cue: Cue): void {
    if (!this.isAudible) return;
    if (this.afterFrame) this.asked.push(cue);
    else this.mix(cue);
  }

  /** Audio nodes are slow to make, and the picture need not wait for them. So they are made once it has been handed over. */
  private build(): void {
    for (let cue = this.asked.shift(); cue; cue = this.asked.shift()) this.mix(cue);
    this.audio?.mixer.notes.work();
  }

  private mix(cue: Cue): void {
    this.audio?.mixer.play(cue, this.isHeadset ? 'HRTF' : 'equalpower');
  }

  private connect(context: BaseAudioContext): void {
    const mixer = new Mixer(context, this.volumes);
    this.audio = { mixer, music: new Music(mixer.music, mixer.notes, Date.now()) };
  }

  private followVisibility(): void {
    // With no output device these reject, and the game goes on in silence.
    (this.isHidden ? this.speakers?.suspend() : this.speakers?.resume())?.catch(() => null);
  }
}
