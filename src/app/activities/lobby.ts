import type { Activity, Showing } from '../../shell/activity';
import type { Go } from '../../shell/go';
import type { GameView } from '../../view/game-view';
import type { Menu } from '../../view/gui/menu';
import type { CommonMenus } from '../menus/common';

/** In a room, with no course in it: choosing a level. */
export class Lobby implements Activity {
  readonly phase = 'title';
  readonly givesWayToEdits = true;
  private readonly menu: () => Menu;

  constructor(view: GameView, commonMenus: CommonMenus, go: Go) {
    this.menu = commonMenus.globe(() => go.title());
    view.setCourse(null);
    view.useCamera('orbit');
    view.orbit.frame('room');
  }

  update(): Showing {
    return { menu: this.menu() };
  }
}
