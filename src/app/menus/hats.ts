import type { Menus } from '../../shell/menus';
import type { Preferences } from '../../shell/preferences';
import { priceOf } from '../../shell/progress/prizes';
import type { Progress } from '../../shell/progress/progress';
import { WARDROBE } from '../../shell/progress/wardrobe';
import type { Menu, MenuItem } from '../../view/gui/menu';
import { HAT_NAMES, type HatName } from '../../view/hero/hat-names';

export interface HatsNeeds {
  progress: Progress;
  preferences: Preferences;
  menus: Menus;
}

/** Choosing a hat puts it on or takes it off. Choosing a locked one says how to win it. */
export function hatsMenu({ progress, preferences, menus }: HatsNeeds): () => Menu {
  let line = 'Gems and medals win hats for the hero.';
  const back = (): void => menus.close();
  const itemOf = (hat: HatName): MenuItem => {
    const { title: label, icon } = WARDROBE[hat];
    const lock = progress.lacking(`hat:${hat}`);
    if (lock)
      return { label, icon, value: priceOf(hat), isLocked: true, choose: () => (line = lock.howToWin) };
    const isOn = preferences.now.hat === hat;
    return {
      label,
      icon,
      value: isOn ? 'On' : 'Off',
      choose: () => preferences.change({ hat: isOn ? null : hat }),
    };
  };
  return () => ({
    id: 'hats',
    title: 'Hats',
    lines: [line],
    sparesHero: true,
    items: [{ label: 'Done', choose: back }, ...HAT_NAMES.map(itemOf)],
    back,
  });
}
