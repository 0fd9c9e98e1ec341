import type { Menu, MenuItem } from '../../view/gui/menu';
import type { App } from '../app';
import { ownLevels, USUAL_SEED } from '../levels';

const ON_A_PAGE = 6;

/** The levels that the player made or was sent, and those in a designer's folder. */
export function ownLevelsMenu(app: App): () => Menu {
  let levels: MenuItem[] | null = null;
  let first = 0;
  ownLevels(app)
    .then((found) => {
      levels = found.map(({ id, name }) => ({
        label: name,
        choose: () => app.go.level({ id, seed: USUAL_SEED }),
      }));
    })
    .catch((error: unknown) => app.notices.report(error));
  const back = (): void => app.closeMenu();
  return () => {
    const count = levels?.length ?? 0;
    const more = {
      label: 'More…',
      choose: () => (first = first + ON_A_PAGE < count ? first + ON_A_PAGE : 0),
    };
    return {
      id: 'own-levels',
      title: 'Your levels',
      lines: levels?.length === 0 ? ['Levels that you make, or that friends send you, are kept here.'] : [],
      items: [
        { label: 'Make a level', choose: () => app.go.editor() },
        ...(levels?.slice(first, first + ON_A_PAGE) ?? []),
        ...(count > ON_A_PAGE ? [more] : []),
        { label: 'Back', choose: back },
      ],
      back,
    };
  };
}
