import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import type { GamePage } from '../test/support/game-page';
import { openPage, withSites, type Sites } from './page/sites';
import { atMost, type Row } from './report';

const ROOM = 'living_room';

/** Every file that the page and its workers fetch, gzipped, in megabytes. */
async function megabytesUntil(site: Sites['ours'], load: (game: GamePage) => Promise<unknown>) {
  const game = await openPage(site);
  const files = new Set<string>();
  game.page.context().on('request', (request) => files.add(new URL(request.url()).pathname));
  await load(game);
  await game.page.context().close();
  const sizeOf = (file: string) =>
    gzipSync(readFileSync(path.join(site.folder, file === '/' ? 'index.html' : file)), { level: 9 }).length;
  return [...files].filter((file) => file.startsWith('/')).reduce((sum, file) => sum + sizeOf(file), 0) / 1e6;
}

export default () =>
  withSites(async (sites): Promise<Row[]> => {
    const ours = await megabytesUntil(sites.ours, (game) =>
      game.goto(`?room=${ROOM}`).then(() => game.untilPhase('playing')),
    );
    const baseline = await megabytesUntil(sites.baseline, async (game) => {
      await game.goto();
      await game.page.evaluate(`baseline.openSample('${ROOM}')`);
      await game.frames(5);
    });
    return [
      {
        name: 'compressed bytes until the hero can move',
        unit: 'MB',
        ours,
        baseline,
        target: atMost(1.8, 'MB'),
      },
    ];
  });
