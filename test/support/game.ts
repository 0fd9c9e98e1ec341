import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import type { Browser, BrowserContext, BrowserContextOptions } from 'playwright-core';
import { launchBrowser, serveFolder } from './browser';
import { GamePage } from './game-page';

/** The production build. */
export const SITE = process.env.ROOMHOP_SITE ?? 'dist/site';

/** Frames are drawn in software, so a small page is a quick one. */
const SMALL = { width: 640, height: 400 };

/** A test's page lives for seconds, so optimising its code and collecting its garbage cost more than they save. */
const LITTLE_COMPILING =
  '--no-turbofan --liftoff-only --invocation-count-for-maglev=3000 --no-flush-bytecode';
const FEW_COLLECTIONS = '--single-threaded-gc --min-semi-space-size=32 --initial-old-space-size=256';
const THRIFTY = [
  `--js-flags=${LITTLE_COMPILING} ${FEW_COLLECTIONS}`,
  '--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup',
];

/**
 * Call it at the top of a test file. Each page that it opens has storage of its own, and fails its test
 * if it logs an error or asks anything of another host.
 */
export function useGame() {
  let browser: Browser;
  let site: Awaited<ReturnType<typeof serveFolder>>;
  const contexts: BrowserContext[] = [];
  const pages: GamePage[] = [];

  beforeAll(async () => {
    [browser, site] = await Promise.all([launchBrowser(THRIFTY), serveFolder(SITE)]);
  });
  afterEach(async () => {
    const faults = pages.splice(0).flatMap((page) => page.faults);
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults).toEqual([]);
  });
  afterAll(() => Promise.all([browser.close(), site.close()]));

  /** A blank page: call `goto` on it. `url` is for a test that runs a server of its own. */
  return async ({ url, ...options }: BrowserContextOptions & { url?: string } = {}) => {
    const context = await browser.newContext({ viewport: SMALL, serviceWorkers: 'block', ...options });
    const page = await GamePage.open(context, url ?? site.url);
    page.mayDoze = true;
    contexts.push(context);
    pages.push(page);
    return page;
  };
}
