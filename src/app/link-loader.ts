import type { Notices } from '../shell/notices';
import { serverOffers } from '../shell/server-offers';
import type { MenuItem } from '../view/gui/menu';

/** What the game's menus ask of the link, once it is loaded. */
export interface LinkMenus {
  openMenu(): void;
  sendItems(): MenuItem[];
}

/** Stands in for the link, whose code is fetched only when a device is to be linked or met again. */
export class LinkLoader {
  /** A static host has no link. */
  readonly isOffered = serverOffers('link');
  private loading: Promise<LinkMenus> | undefined;
  private loaded: LinkMenus | undefined;

  constructor(
    private readonly notices: Notices,
    private readonly start: () => Promise<LinkMenus>,
  ) {}

  openMenu(): void {
    this.load().then(
      (link) => link.openMenu(),
      (error: unknown) => this.notices.report(error),
    );
  }

  /** Meets the devices again that were linked on an earlier visit. */
  resume(): void {
    if (!this.isOffered) return;
    import('../link/tickets')
      .then(async ({ Tickets }) => new Tickets('game').isEmpty || this.load())
      .catch((error: unknown) => this.notices.report(error));
  }

  /** For the pause menu. */
  items(): MenuItem[] {
    if (!this.isOffered) return [];
    return [{ label: 'Link a device', choose: () => this.openMenu() }, ...(this.loaded?.sendItems() ?? [])];
  }

  private async load(): Promise<LinkMenus> {
    try {
      return (this.loaded = await (this.loading ??= this.start()));
    } catch (error) {
      this.loading = undefined;
      throw error;
    }
  }
}
