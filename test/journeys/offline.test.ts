import { appendFileSync, cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { serveFolder } from '../support/browser';
import { SITE, useGame } from '../support/game';

const openGame = useGame();

test('under a sub-path of a static host: installable, undisturbed by an update, and playable offline', async () => {
  const root = mkdtempSync(path.join(tmpdir(), 'roomhop-host-'));
  const folder = path.join(root, 'games/roomhop');
  cpSync(SITE, folder, { recursive: true });
  const host = await serveFolder(root);
  const game = await openGame({ url: `${host.url}games/roomhop/`, serviceWorkers: 'allow' });
  const eventually = (script: string) =>
    game.page.evaluate(
      `(async () => { while (!(await (${script}))) await new Promise((go) => setTimeout(go, 100)) })()`,
    );
  try {
    await game.goto('?room=office_small');
    const { course } = await game.untilPhase('playing');
    await eventually(`caches.match('rooms/office_small.pack')`);
    const devtools = await game.page.context().newCDPSession(game.page);
    const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

    appendFileSync(path.join(folder, 'service-worker.js'), '\n// The next release.');
    await eventually(
      `navigator.serviceWorker.ready.then((worker) => worker.update()).then(({ waiting }) => waiting)`,
    );
    expect(await game.state()).toMatchObject({ phase: 'playing', course });
  } finally {
    await host.close();
    rmSync(root, { recursive: true });
  }

  await (await game.page.context().newCDPSession(game.page)).send('Network.clearBrowserCache');
  await game.goto('?room=office_small&level=corkscrew');
  await game.untilPhase('playing');
  await game.playProof('gamepad', 30);
  expect((await game.state()).play.step).toBeGreaterThanOrEqual(30);
});
