import type { JSX } from 'preact';
import type { Showing, Tick } from '../../shell/activity';
import type { Pointer } from '../desktop/viewport/pointer';
import type { DeskState } from './workbench';

/** How a level is shown and worked on one kind of device. All else that an editor does is its host's. */
export interface Face {
  /** The words on the way back from a play test: its menu item, and a line at its start. */
  readonly playTest: { exitLabel: string; description?: string };
  readonly pointer?: Pointer;
  /** What a reload should bring back. */
  readonly state?: DeskState;
  enter?(): void;
  update(tick: Tick): Showing;
  page?(): JSX.Element;
  interrupt?(): void;
  leave(): void;
  dispose(): void;
}
