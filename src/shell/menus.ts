import { signal } from '@preact/signals';
import type { Menu } from '../view/gui/menu';

/** A page of HTML over the game. `convention` asks which way up a file is, and in what unit. */
export type Sheet =
  | { name: 'rooms' | 'bindings' | 'advanced' }
  | { name: 'convention'; fileName: string; files: File[] }
  | ({ name: 'size' } & SizeOffer);

/** For a file that has a size which no room has. It can be opened as it is only if it could be played. */
export interface SizeOffer {
  text: string;
  suggestedScale: number;
  openScaled: (scale: number) => void;
  openAsItIs?: () => void;
}

/** What the player has opened over the activity: a stack of menus, and a sheet over them all. */
export class Menus {
  readonly sheet = signal<Sheet | null>(null);
  private stack: (() => Menu)[] = [];

  get top(): Menu | undefined {
    return this.stack.at(-1)?.();
  }

  get isAnyOpen(): boolean {
    return this.stack.length > 0 || this.sheet.value !== null;
  }

  /** The menu is asked for on every frame, so it always shows how things stand. */
  open(menu: () => Menu): void {
    this.stack.push(menu);
  }

  close(): void {
    this.stack.pop();
  }

  closeAll(): void {
    this.stack = [];
  }
}
