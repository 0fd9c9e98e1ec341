import type { Page } from 'playwright-core';

/** Real touches. Each call names every finger that is down. */
export async function fingersOn(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  return {
    touch: (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints) =>
      devtools.send('Input.dispatchTouchEvent', { type, touchPoints }),
    async middleOf(selector: string) {
      const { x, y, width, height } = await page.locator(selector).boundingBox();
      return { x: x + width / 2, y: y + height / 2 };
    },
  };
}
