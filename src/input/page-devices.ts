import type { Controls } from './controls';
import { Gamepads } from './gamepads';
import { Keyboard } from './keyboard';
import { Mouse } from './mouse';

/** Adds the devices that every page has, for as long as it is open. */
export function addPageDevices(controls: Controls, canvas: HTMLElement): void {
  for (const device of [new Mouse(canvas), new Keyboard(), new Gamepads()]) controls.addDevice(device);
  addEventListener('blur', () => controls.releaseAll());
  document.addEventListener('visibilitychange', () => controls.releaseAll());
}
