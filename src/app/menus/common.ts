import type { Menu } from '../../view/gui/menu';
import { hatsMenu } from './hats';
import { levelMenu, type LevelMenuNeeds } from './levels';
import { settingsMenu, type SettingsNeeds } from './settings';

/** The menus that several activities lead to. */
export class CommonMenus {
  constructor(private readonly needs: LevelMenuNeeds & SettingsNeeds) {}

  /** The globe as an activity's own menu. */
  globe(back: () => void): () => Menu {
    return levelMenu(this.needs, back);
  }

  /** `at` is the id of the level that it opens at. */
  openGlobe(at?: string): void {
    const { menus } = this.needs;
    menus.open(levelMenu(this.needs, () => menus.close(), at));
  }

  openHats(): void {
    this.needs.menus.open(hatsMenu(this.needs));
  }

  openSettings(): void {
    this.needs.menus.open(() => settingsMenu(this.needs));
  }
}
