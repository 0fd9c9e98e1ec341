import type { GamePage } from './game-page';

/** From a screen's title page or pause menu. */
export async function showCode(game: GamePage) {
  await game.click('Link a device');
  await game.click('Show a code');
  const { menu } = await game.until((state) => /^\d{3} \d{3}$/.test(state.menu?.title));
  return menu.title.replace(' ', '');
}

/** From both title pages. The desktop's link menu stays open. */
export async function linkHeadset(desktop: GamePage, headset: GamePage) {
  const code = await showCode(desktop);
  await headset.click('Link a device');
  await headset.click('Enter a code');
  for (const digit of code) await headset.click(digit);
  const asked = await desktop.untilMenu('Allow');
  await headset.until(({ menu }, words) => menu.title === words, asked.menu.title);
  await desktop.click('Allow');
  await headset.page.getByText('Desktop: linked').waitFor();
  await headset.click('Back');
}

/** Replaces the text in the editor's open JSON panel. Gives the time of the edit. */
export async function writeDeskLevel({ page }: GamePage, coins: number) {
  const level = {
    format: 1,
    name: 'Desk',
    places: { top: [{ at: 'table' }] },
    routes: [{ to: 'top', coins }],
  };
  await page.locator('.cm-content').click();
  await page.keyboard.press('Control+a');
  const editedMs = Date.now();
  await page.keyboard.insertText(JSON.stringify(level));
  return editedMs;
}

/** Opens the address that the QR code holds. The game's menu is closed afterwards. */
export async function linkPhone(game: GamePage, phone: GamePage) {
  await phone.goto(`phone#${await showCode(game)}`);
  await game.click('Allow');
  await phone.page.getByText('Desktop: linked').waitFor();
  await game.page.getByText('Phone: linked').waitFor();
  await game.click('Back');
}

export const PHONE = { viewport: { width: 720, height: 360 }, hasTouch: true, isMobile: true };
