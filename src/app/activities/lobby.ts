import type { Activity, Showing } from '../activity';
import type { App } from '../app';
import { levelMenu } from '../menus/levels';

/** In a room, with no course in it: choosing a level. */
export class Lobby implements Activity {
  readonly phase = 'title';
  private readonly menu: ReturnType<typeof levelMenu>;

  constructor(app: App) {
    this.menu = levelMenu(app, () => app.go.title());
    app.view.setCourse(null);
    app.view.useCamera('orbit');
    app.view.orbit.frame('room');
  }

  update(): Showing {
    return { menu: this.menu() };
  }
}
