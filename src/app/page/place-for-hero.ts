import type { Menu } from '../../view/gui/menu';
import { placeBesideCard } from '../../view/gui/spare-hero';

const MIDDLE: [number, number] = [0, 0];

/** Where on the screen the camera should put the hero, as `Aside` takes it. */
export function placeForHero(menu: Menu | null): [right: number, up: number] {
  const card = menu?.sparesHero && document.querySelector<HTMLElement>('.layer.beside > .card');
  if (!card) return MIDDLE;
  return placeBesideCard({ width: innerWidth, height: innerHeight }, { left: card.offsetLeft, top: card.offsetTop });
}
