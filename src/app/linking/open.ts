import type { MenuItem } from '../../view/gui/menu';
import type { App } from '../app';
import { serverOffers } from '../server-offers';

export function openLinkMenu(app: App): void {
  void app;
}

export function resumeLink(app: App): void {
  void app;
}

/** For the title page and the pause menu. */
export function linkItems(app: App): MenuItem[] {
  return serverOffers('link') ? [{ label: 'Link a device', choose: () => openLinkMenu(app) }] : [];
}
