// Takes the docs' pictures from the real page. Usage: npm run pictures [-- SCENE...]. The animation needs ImageMagick.
import { startServer } from '../../src/cli/server/server';
import { launchBrowser } from '../../test/support/browser';
import { GamePage } from '../../test/support/game-page';
import { SCENES } from './scenes';

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES);
const unknown = wanted.find((name) => !Object.hasOwn(SCENES, name));
if (unknown) {
  console.error(`There is no scene "${unknown}". Choose from: ${Object.keys(SCENES).join(', ')}.`);
  process.exit(2);
}

const [browser, server] = await Promise.all([
  launchBrowser(),
  startServer({ site: 'dist/site', ports: [0] }),
]);
try {
  for (const name of wanted) {
    await SCENES[name](async (options = {}) => {
      const context = await browser.newContext({
        viewport: { width: 1280, height: 720 },
        serviceWorkers: 'block',
        ...options,
      });
      return GamePage.open(context, `http://localhost:${server.address.port}/`);
    });
    await Promise.all(browser.contexts().map((context) => context.close()));
  }
} finally {
  await Promise.all([browser.close(), server.close()]);
}
