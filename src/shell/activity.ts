import type { JSX } from 'preact';
import type { Course } from '../game/course';
import type { GameEvent } from '../game/state';
import type { ControlFrame } from '../input/frame';
import type { Frame } from '../view/frame';
import type { Prompt, Score } from '../view/gui/hud';
import type { Menu } from '../view/gui/menu';
import type { Lifetime } from './lifetime';
import type { Challenge } from './play/challenge';
import type { Play } from './play/play';
import type { OpenRoom } from './rooms/open-room';

export type Phase = 'title' | 'scanning' | 'fitting' | 'playing' | 'paused' | 'finished' | 'editing';

export interface Tick {
  nowMs: number;
  /** Since the last frame. */
  seconds: number;
  input: ControlFrame;
  /** A menu or a sheet lies over the activity. */
  isCovered: boolean;
}

/** What an activity puts before the player on one frame. */
export interface Showing {
  game?: Omit<Frame, 'seconds'>;
  score?: Score | null;
  prompt?: Prompt | null;
  menu?: Menu | null;
}

/** The course that an activity is playing. */
export interface LiveGame {
  readonly play: Play;
  readonly challenge: Challenge;
  /** What happened on the last frame. */
  readonly events: readonly GameEvent[];
}

/** An editor's part of `window.roomhop.state()`. */
export interface EditorReport {
  course: Course;
  editor: {
    text: string;
    tool: string;
    status: string;
    ghost: { ok: boolean; words: string } | null;
    /** The act on show, from 0. `course` holds only that. */
    act: number;
    /** Null until the stand-in has played the course on show. */
    judged: { firstTry: number; hasShortcut: boolean } | null;
  };
}

/** One thing that the player can be doing. Other parts learn what it is only from what it declares here. */
export interface Activity extends Lifetime {
  readonly phase: Phase;
  readonly game?: LiveGame;
  /** Another device's game, in which this player has joined. */
  readonly joinedGame?: Pick<Play, 'course' | 'state'>;
  /** The room and course on show are a backdrop that the player did not choose. */
  readonly isDemo?: boolean;
  /** An edit that arrives from a level folder or a linked desktop may take its place. */
  readonly givesWayToEdits?: boolean;
  /** It is not about any one room, so it goes on when a headset's room is replaced or its session ends. */
  readonly keepsToItself?: boolean;
  /** The height of the floor in a room that is still being scanned. */
  readonly scannedFloorY?: number;

  update(tick: Tick): Showing;
  /** The player's attention is gone, or the picture is. */
  interrupt?(): void;
  /** Its own HTML, over the canvas and under any menu. */
  page?(isUnderMenu: boolean): JSX.Element | undefined;
  report?(): EditorReport;
  /** Moves into a new survey of a room that has changed, if `isCurrent` still holds when it is ready to. */
  followRoom?(room: OpenRoom, isCurrent: () => boolean): Promise<void>;
}
