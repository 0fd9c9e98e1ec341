import type { Browser, BrowserContextOptions } from 'playwright-core';
import { buildPage, launchBrowser, serveFolder } from '../../test/support/browser';
import { GamePage } from '../../test/support/game-page';

const GAME_FOLDER = 'dist/site';

export interface Site {
  browser: Browser;
  url: string;
}

export interface Sites {
  ours: Site & { folder: string };
  baseline: Site & { folder: string };
}

export async function openPage({ browser, url }: Site, options: BrowserContextOptions = {}) {
  return GamePage.open(
    await browser.newContext({ viewport: { width: 640, height: 400 }, serviceWorkers: 'block', ...options }),
    url,
  );
}

async function withFolders<Result>(
  folders: string[],
  use: (sites: Sites['ours'][]) => Promise<Result>,
): Promise<Result> {
  const [browser, hosts] = await Promise.all([launchBrowser(), Promise.all(folders.map(serveFolder))]);
  try {
    return await use(hosts.map(({ url }, index) => ({ browser, url, folder: folders[index] })));
  } finally {
    await Promise.all([browser.close(), ...hosts.map(({ close }) => close())]);
  }
}

/** Serves the built game to a browser. */
export const withGame = <Result>(use: (site: Sites['ours']) => Promise<Result>): Promise<Result> =>
  withFolders([GAME_FOLDER], ([ours]) => use(ours));

let baselineFolder: Promise<string> | undefined;

/** Serves the built game and the baseline to one browser. */
export async function withSites<Result>(use: (sites: Sites) => Promise<Result>): Promise<Result> {
  const baseline = await (baselineFolder ??= buildPage('bench/page/baseline.ts', 'production'));
  return withFolders([GAME_FOLDER, baseline], ([ours, baseline]) => use({ ours, baseline }));
}
