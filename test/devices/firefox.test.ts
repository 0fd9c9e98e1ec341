import { expect, test } from '@jest/globals';
import { firefox } from 'playwright-core';
import { serveFolder } from '../support/browser';
import { SITE } from '../support/game';
import { GamePage } from '../support/game-page';

/** A stock Firefox, driven over WebDriver BiDi. It may ask nothing of any other host, and draws in software. */
const FIREFOX = {
  channel: 'moz-firefox',
  executablePath: process.env.FIREFOX ?? '/usr/bin/firefox-esr',
  firefoxUserPrefs: {
    'webgl.force-enabled': true,
    'network.dns.disabled': true,
    'network.captive-portal-service.enabled': false,
  },
};

test('Firefox draws a level, and plays it to its goal in the time that its own proof took', async () => {
  const [browser, site] = await Promise.all([
    firefox.launch({ ...FIREFOX, headless: !process.env.DISPLAY }),
    serveFolder(SITE),
  ]);
  try {
    const game = await GamePage.open(
      await browser.newContext({ viewport: { width: 640, height: 400 } }),
      site.url,
    );
    await game.goto('?room=office_small&level=first-steps');
    await game.until(({ phase, frame }) => phase === 'playing' && frame.drawCalls > 3);
    const colours = await game.page.evaluate(async () => {
      globalThis.pilot.fillsPixels = true;
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      const context = new OffscreenCanvas(64, 40).getContext('2d');
      context.drawImage(document.querySelector('canvas'), 0, 0, 64, 40);
      globalThis.pilot.fillsPixels = false;
      return new Set(new Uint32Array(context.getImageData(0, 0, 64, 40).data.buffer)).size;
    });
    expect(colours).toBeGreaterThan(200);
    await game.playProof('gamepad');
    expect((await game.untilPhase('finished')).best.seconds).toBe((await game.runs()).proof.seconds);
    expect(game.faults).toEqual([]);
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
});
