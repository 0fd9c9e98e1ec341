import type { Menus } from '../../shell/menus';
import type { MenuSteering } from '../../view/gui/in-headset';
import { stepGlobe, type Menu } from '../../view/gui/menu';
import type { Sound } from '../../view/sound/sound';

const FOCUSABLE = 'button:not(:disabled), input, select, a[href]';
/** Being out of line counts this much more than being far. */
const ASIDE_WEIGHT = 3;

function controlsOnTop(): HTMLElement[] {
  const layer = [...document.querySelectorAll('[data-layer]')].at(-1);
  return [...(layer?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? [])];
}

/** The nearest control in a direction on the screen. */
function neighbour(
  from: HTMLElement,
  others: HTMLElement[],
  down: number,
  right: number,
): HTMLElement | undefined {
  const here = from.getBoundingClientRect();
  const gaps = (there: DOMRect): [x: number, y: number] => [
    Math.max(0, there.left - here.right) - Math.max(0, here.left - there.right),
    Math.max(0, there.top - here.bottom) - Math.max(0, here.top - there.bottom),
  ];
  const ahead = others.flatMap((control) => {
    const [x, y] = gaps(control.getBoundingClientRect());
    const [along, aside] = [x * right + y * down, Math.abs(x * down + y * right)];
    return along > 0 ? [{ control, cost: along + ASIDE_WEIGHT * aside }] : [];
  });
  return ahead.sort((a, b) => a.cost - b.cost).at(0)?.control;
}

/** Works the page's top layer with a gamepad or the arrow keys. */
export function steerPage(
  { sound, menus }: { sound: Sound; menus: Menus },
  menu: Menu | null,
  { down, right, confirm, back }: Omit<MenuSteering, 'pointers'>,
): void {
  if (!down && !right && !confirm && !back) return;
  const controls = controlsOnTop();
  const focused = controls.find((control) => control === document.activeElement);
  if (back) {
    sound.cue('back');
    if (menus.sheet.value) menus.sheet.value = null;
    else menu?.back?.();
  } else if (confirm) {
    (focused ?? controls.at(0))?.click();
  } else if (right && menu?.globe) {
    stepGlobe(menu.globe, right);
  } else {
    (focused ? neighbour(focused, controls, down, right) : controls.at(0))?.focus({ focusVisible: true });
    sound.cue('move');
  }
}
