import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import type { ControlFrame } from '../../src/input/frame';
import { buildPage, launchBrowser, serveFolder } from './browser';
import { installEmulator, type Emulator, type EmulatorOptions } from './emulator';

/** Sets a test file up to open `test/browser/pages/devices.ts`. A page error or an outside request fails a test. */
export function useDevicesPage() {
  let browser: Browser;
  let site: Awaited<ReturnType<typeof serveFolder>>;
  let shared: { page: Page; xr: Emulator };
  const problems: string[] = [];

  beforeAll(async () => {
    const building = buildPage('test/browser/pages/devices.ts').then(serveFolder);
    [browser, site] = await Promise.all([launchBrowser(), building]);
  });
  afterEach(() => expect(problems.splice(0)).toEqual([]));
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  async function open(options: BrowserContextOptions = {}, prepare?: (page: Page) => Promise<unknown>) {
    const page = await browser.newPage({ viewport: { width: 320, height: 180 }, ...options });
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error' && !message.location().url.endsWith('favicon.ico'))
        problems.push(message.text());
    });
    page.on('request', (request) => request.url().startsWith(site.url) || problems.push(request.url()));
    await prepare?.(page);
    await page.goto(site.url);
    await page.waitForFunction('globalThis.app?.frames.length > 0');
    return page;
  }

  /** Loading takes longer than most tests, so they share one page. */
  async function reuse(options: EmulatorOptions = { room: null }) {
    if (!shared) {
      let xr: Emulator;
      shared = { page: await open({}, async (page) => (xr = await installEmulator(page, options))), xr };
    }
    await shared.xr.reset(options);
    await shared.page.evaluate('app.reset()');
    return shared;
  }

  async function openHeadset(options: EmulatorOptions) {
    await enter((await reuse(options)).page);
    return shared;
  }

  return { open, reuse, openHeadset };
}

export async function enter(page: Page) {
  await page.getByRole('button', { name: 'Enter' }).click();
  await page.waitForFunction(`app.refusal || app.headset?.headPose`);
  expect(await page.evaluate('app.refusal')).toBeNull();
}

/** The frames that the controls gave while `act` ran, and just after. */
export async function framesDuring(page: Page, act: () => Promise<unknown>): Promise<ControlFrame[]> {
  await page.evaluate('app.frames.length = 0');
  await act();
  const count = await page.evaluate<number>('app.frames.length');
  await page.waitForFunction(`app.frames.length > ${count + 1}`);
  return page.evaluate('app.frames');
}

export const lastFrame = async (page: Page) => (await framesDuring(page, async () => {})).at(-1);

const ACTIONS = ['jump', 'crouch', 'fire', 'pause', 'confirm', 'back', 'roomStyle', 'showMe'];

export async function actionsDuring(page: Page, act: () => Promise<unknown>) {
  const frames = await framesDuring(page, act);
  return ACTIONS.filter((action) => frames.some((frame) => frame[action]));
}
