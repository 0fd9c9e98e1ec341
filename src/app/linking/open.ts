import type { MenuItem } from '../../view/gui/menu';
import type { App } from '../app';
import { serverOffers } from '../server-offers';
import type { Linked } from './linked';

let loading: Promise<Linked> | undefined;
let linked: Linked | undefined;

async function load(app: App): Promise<Linked> {
  // The folder's name in the path keeps it out of what is fetched ahead for offline play.
  loading ??= import('../linking/linked').then(({ startLink }) => startLink(app));
  try {
    return (linked = await loading);
  } catch (error) {
    loading = undefined;
    throw error;
  }
}

export function openLinkMenu(app: App): void {
  load(app).then(
    (loaded) => loaded.openMenu(),
    (error: unknown) => app.notices.report(error),
  );
}

/** Meets the devices again that were linked on an earlier visit. */
export function resumeLink(app: App): void {
  if (!serverOffers('link')) return;
  import('../../link/tickets')
    .then(async ({ Tickets }) => new Tickets('game').isEmpty || load(app))
    .catch((error: unknown) => app.notices.report(error));
}

/** For the pause menu. A static host has no link. */
export function linkItems(app: App): MenuItem[] {
  if (!serverOffers('link')) return [];
  return [{ label: 'Link a device', choose: () => openLinkMenu(app) }, ...(linked?.sendItems() ?? [])];
}
