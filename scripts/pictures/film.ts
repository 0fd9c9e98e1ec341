import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { secondsOf } from '../../src/game/run';
import type { GamePage } from '../../test/support/game-page';

const STEPS_A_PICTURE = 6;

/** Plays the course's proof, and writes the steps `from` to `to` as an animated WebP. */
export async function film(game: GamePage, from: number, to: number, file: string) {
  await game.page.evaluate(`{
    globalThis.pictures = [];
    pilot.mostStepsAFrame = 1;
    const request = requestAnimationFrame;
    globalThis.requestAnimationFrame = (callback) =>
      request((time) => {
        const { step } = roomhop.state().play;
        pilot.fillsPixels = step >= ${from} + ${STEPS_A_PICTURE} * pictures.length && step < ${to};
        callback(time);
        if (pilot.fillsPixels && roomhop.state().play.step > step) pictures.push(document.querySelector('canvas').toDataURL());
      });
  }`);
  await game.playProof('gamepad', to);
  const folder = mkdtempSync(path.join(tmpdir(), 'roomhop-film-'));
  const files = (await game.page.evaluate<string[]>('pictures')).map((url, index) => {
    const picture = path.join(folder, `${index}.png`);
    writeFileSync(picture, url.split(',')[1], 'base64');
    return picture;
  });
  const delay = `${Math.round(1000 * secondsOf(STEPS_A_PICTURE))}x1000`;
  execFileSync('convert', ['-delay', delay, ...files, '-loop', '0', '-quality', '88', file]);
  rmSync(folder, { recursive: true });
}
