import type { Browser, BrowserContextOptions } from 'playwright-core';
import { buildPage, launchBrowser, serveFolder } from '../../test/support/browser';
import { GamePage } from '../../test/support/game-page';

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

let baselineFolder: Promise<string> | undefined;

/** Serves the built game and the baseline to one browser. */
export async function withSites<Result>(use: (sites: Sites) => Promise<Result>): Promise<Result> {
  const folders = ['dist/site', await (baselineFolder ??= buildPage('bench/page/baseline.ts', 'production'))];
  const [browser, hosts] = await Promise.all([launchBrowser(), Promise.all(folders.map(serveFolder))]);
  const [ours, baseline] = hosts.map(({ url }, index) => ({ browser, url, folder: folders[index] }));
  try {
    return await use({ ours, baseline });
  } finally {
    await Promise.all([browser.close(), ...hosts.map(({ close }) => close())]);
  }
}
