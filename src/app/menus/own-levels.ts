import type { Go } from '../../shell/go';
import type { LevelLibrary } from '../../shell/level-library';
import { USUAL_SEED } from '../../shell/levels';
import type { Menus } from '../../shell/menus';
import type { Notices } from '../../shell/notices';
import type { Menu, MenuItem } from '../../view/gui/menu';

const ON_A_PAGE = 6;

export interface OwnLevelsNeeds {
  levels: LevelLibrary;
  menus: Menus;
  notices: Notices;
  go: Go;
}

/** The levels that the player made or was sent, and those in a designer's folder. */
export function ownLevelsMenu({ levels, menus, notices, go }: OwnLevelsNeeds): () => Menu {
  let choices: MenuItem[] | null = null;
  let first = 0;
  levels
    .own()
    .then((found) => {
      choices = found.map(({ id, name }) => ({
        label: name,
        choose: () => go.level({ id, seed: USUAL_SEED }),
      }));
    })
    .catch((error: unknown) => notices.report(error));
  const back = (): void => menus.close();
  return () => {
    const count = choices?.length ?? 0;
    const more = {
      label: 'More…',
      choose: () => (first = first + ON_A_PAGE < count ? first + ON_A_PAGE : 0),
    };
    return {
      id: 'own-levels',
      title: 'Your levels',
      lines: choices?.length === 0 ? ['Levels that you make, or that friends send you, are kept here.'] : [],
      items: [
        { label: 'Make a level', choose: () => go.editor() },
        ...(choices?.slice(first, first + ON_A_PAGE) ?? []),
        ...(count > ON_A_PAGE ? [more] : []),
        { label: 'Back', choose: back },
      ],
      back,
    };
  };
}
