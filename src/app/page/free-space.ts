import type { Menu } from '../../view/gui/menu';
import { spaceBesideCard, type FreeSpace } from '../../view/gui/spare-hero';

/** Whether a menu's card keeps to one side of the screen, for the hero's sake or the globe's. */
export const keepsToOneSide = (menu: Menu | null): boolean => !!(menu?.sparesHero ?? menu?.globe);

/** The part of the screen that such a card leaves. Null with any other menu, and until the card is drawn. */
export function freeSpace(menu: Menu | null): FreeSpace | null {
  const card = keepsToOneSide(menu) && document.querySelector<HTMLElement>('.layer.beside > .card');
  if (!card) return null;
  return spaceBesideCard(
    { width: innerWidth, height: innerHeight },
    { left: card.offsetLeft, top: card.offsetTop },
  );
}
