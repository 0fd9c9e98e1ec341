import type { GamePage } from './game-page';

/** From a screen's title page or pause menu. */
export async function showCode(game: GamePage) {
  await game.click('Link a device');
  await game.click('Show a code');
  const { menu } = await game.until((state) => /^\d{3} \d{3}$/.test(state.menu?.title));
  return menu.title.replace(' ', '');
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
