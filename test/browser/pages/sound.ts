import { makePiece } from '../../../src/game/pieces/kinds';
import { startingState } from '../../../src/game/start';
import { yawRotation } from '../../../src/math/pose';
import { CUES } from '../../../src/view/sound/cues';
import { Sound } from '../../../src/view/sound/sound';

const RATE = 44100;
const FRAME_S = 0.25;

/** Chromium can hang an offline render that waits for its HRTF tables. A live context is only silent until they load. */
async function loadHrtfTables() {
  const live = new AudioContext({ sampleRate: RATE });
  const [tone, ear] = [new OscillatorNode(live), new AnalyserNode(live)];
  tone
    .connect(new PannerNode(live, { panningModel: 'HRTF' }))
    .connect(ear)
    .connect(live.destination);
  tone.start();
  const heard = new Float32Array(ear.fftSize);
  while (!heard.some(Boolean)) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    ear.getFloatTimeDomainData(heard);
  }
  await live.suspend();
  return live;
}

/** The tables last as long as their context. */
let tables: Promise<AudioContext> | undefined;

/** Renders a script, which is called on a frame every 0.25 s, and measures what comes out. */
async function render(seconds: number, script: (sound: Sound, frame: number) => void) {
  await (tables ??= loadHrtfTables());
  const context = new OfflineAudioContext(2, seconds * RATE, RATE);
  const sound = new Sound(context);
  const frames = Array.from({ length: Math.ceil(seconds / FRAME_S) - 1 }, (_, frame) =>
    context
      .suspend((frame + 1) * FRAME_S)
      .then(() => script(sound, frame))
      .finally(() => context.resume()),
  );
  const [buffer] = await Promise.all([context.startRendering(), ...frames]);
  const [left, right] = [0, 1].map((channel) => buffer.getChannelData(channel));
  const peakOf = (samples: Float32Array) => samples.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
  const crossings = (from: number) =>
    left.subarray(from * RATE, (from + 0.1) * RATE).filter((each, at, all) => each > 0 && all[at - 1] <= 0)
      .length;
  return {
    left: peakOf(left),
    right: peakOf(right),
    end: peakOf(left.subarray(-0.1 * RATE)),
    peakEachSecond: Array.from({ length: Math.floor(seconds) }, (_, at) =>
      peakOf(left.subarray(at * RATE, (at + 1) * RATE)),
    ),
    hzEachSecond: Array.from({ length: Math.floor(seconds) }, (_, at) => 10 * crossings(at + 0.45)),
  };
}

const coinState = startingState({ start: [0, 0, 0], pieces: [makePiece('coin', [0, 0, -1])] });

Object.assign(window, { render, Sound, yawRotation, coinState, cueNames: Object.keys(CUES) });
