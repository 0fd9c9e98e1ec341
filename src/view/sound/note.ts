/** One synthesised note: it rises quickly to `gain`, then dies away. */
export interface Note {
  /** `noise` is a band of hiss around `hz`. */
  wave: 'sine' | 'triangle' | 'square' | 'noise';
  hz: number;
  /** Where its pitch slides to. */
  toHz?: number;
  lengthS: number;
  gain: number;
  delayS?: number;
  attackS?: number;
  /** A vibrato as a share of the pitch: a spring's wobble. */
  wobble?: number;
}

const SILENT = 0.0005;
const ATTACK_S = 0.004;
const WOBBLE_HZ = 19;
const NOISE_S = 1;

const noiseBuffers = new WeakMap<BaseAudioContext, AudioBuffer>();

export function noiseOf(context: BaseAudioContext): AudioBuffer {
  const known = noiseBuffers.get(context);
  if (known) return known;
  const buffer = context.createBuffer(1, NOISE_S * context.sampleRate, context.sampleRate);
  const samples = buffer.getChannelData(0);
  for (let at = 0; at < samples.length; at++) samples[at] = 2 * Math.random() - 1;
  noiseBuffers.set(context, buffer);
  return buffer;
}

function makeSource(
  context: BaseAudioContext,
  note: Note,
  into: AudioNode,
): [AudioScheduledSourceNode, AudioParam] {
  if (note.wave === 'noise') {
    const hiss = new AudioBufferSourceNode(context, { buffer: noiseOf(context), loop: true });
    const band = new BiquadFilterNode(context, { type: 'bandpass', Q: 1.2 });
    hiss.connect(band).connect(into);
    return [hiss, band.frequency];
  }
  const oscillator = new OscillatorNode(context, { type: note.wave });
  oscillator.connect(into);
  return [oscillator, oscillator.frequency];
}

/** Plays a note from `time`, with its pitch multiplied by `pitch`. */
export function playNote(into: AudioNode, note: Note, time: number, pitch: number): void {
  const { context } = into;
  const start = time + (note.delayS ?? 0);
  const end = start + note.lengthS;
  const envelope = new GainNode(context, { gain: 0 });
  envelope.gain
    .setValueAtTime(0, start)
    .linearRampToValueAtTime(note.gain, start + (note.attackS ?? ATTACK_S))
    .exponentialRampToValueAtTime(SILENT, end);
  envelope.connect(into);

  const [source, frequency] = makeSource(context, note, envelope);
  frequency.setValueAtTime(note.hz * pitch, start);
  if (note.toHz) frequency.exponentialRampToValueAtTime(note.toHz * pitch, start + note.lengthS / 2);
  if (note.wobble) {
    const vibrato = new OscillatorNode(context, { frequency: WOBBLE_HZ });
    vibrato.connect(new GainNode(context, { gain: note.wobble * note.hz * pitch })).connect(frequency);
    vibrato.start(start);
    vibrato.stop(end);
  }
  source.onended = () => envelope.disconnect();
  source.start(start);
  source.stop(end);
}
