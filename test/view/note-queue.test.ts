import { expect, test } from '@jest/globals';
import { CUES } from '../../src/view/sound/cues';
import type { Note } from '../../src/view/sound/note';
import { NoteQueue } from '../../src/view/sound/note-queue';

/** Plays the longest fanfare at a frame rate, and gives how many notes each frame built and how early each note was. */
function playFanfare(frameS: number) {
  const clock = { currentTime: 0 };
  const [perFrame, earlyS]: number[][] = [[0], []];
  const queue = new NoteQueue(clock as BaseAudioContext, (_, note: Note, time: number) => {
    perFrame[perFrame.length - 1]++;
    earlyS.push(time + (note.delayS ?? 0) - clock.currentTime);
  });
  for (let frame = 0; clock.currentTime < 5; frame++) {
    queue.work();
    if (frame === 3) for (const note of CUES.act) queue.add(null as never, note, clock.currentTime);
    clock.currentTime += frameS;
    perFrame.push(0);
  }
  return { most: Math.max(...perFrame), earlyS };
}

test.each([1 / 90, 1 / 30, 1 / 4])('no note is late or lost with frames of %f s', (frameS) => {
  const { earlyS } = playFanfare(frameS);
  expect(earlyS).toHaveLength(CUES.act.length);
  expect(Math.min(...earlyS)).toBeGreaterThanOrEqual(0);
});

test('in a headset, no frame builds a quarter of a fanfare', () => {
  expect(playFanfare(1 / 90).most).toBeLessThan(CUES.act.length / 4);
});
