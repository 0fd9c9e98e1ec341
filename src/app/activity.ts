import type { JSX } from 'preact';
import type { ControlFrame } from '../input/frame';
import type { Frame } from '../view/frame';
import type { Prompt, Score } from '../view/gui/hud';
import type { Menu } from '../view/gui/menu';
import type { EditorReport } from './editing/report';

export type Phase = 'title' | 'scanning' | 'fitting' | 'playing' | 'paused' | 'finished' | 'editing';

export interface Tick {
  nowMs: number;
  /** Since the last frame. */
  seconds: number;
  input: ControlFrame;
}

/** What an activity puts before the player on one frame. */
export interface Showing {
  game?: Omit<Frame, 'seconds'>;
  score?: Score | null;
  prompt?: Prompt | null;
  menu?: Menu | null;
}

/** One thing that the player can be doing. The app runs exactly one at a time. */
export interface Activity {
  readonly phase: Phase;
  update(tick: Tick): Showing;
  /** Its own HTML, over the canvas and under any menu. */
  page?(): JSX.Element;
  /** What an editor adds to the page's snapshot. */
  report?(): EditorReport;
  /** The player's attention is gone, or the picture is. */
  interrupt?(): void;
  leave?(): void;
}
