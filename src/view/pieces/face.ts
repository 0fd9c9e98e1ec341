import type { GroupPiece } from '../../level/format/schema';
import type { Stroke } from '../icon';
import type { PALETTE } from '../palette';

/** How the editors put something down. */
export interface Placing {
  /** Its shortcut on the desktop. */
  key?: string;
  /** What it clings to. One that floats hangs over a level surface, and may be lifted. */
  needs?: 'level' | 'wall' | 'either' | 'float';
  /** The gap between the surface and its underside, at first. */
  hoverM?: number;
  /** The fitter shapes it to the room, so the designer points at where it leads and not at where it lies. */
  isFitted?: boolean;
  /** For one that leads somewhere. The others lead only onto furniture. */
  canEndOnFloor?: boolean;
  canEndOnWall?: boolean;
  /** What a new piece of this kind comes with. */
  details?: Partial<GroupPiece>;
}

/** How a kind of piece is shown to people: in the game, in both editors and in lists. */
export interface Face {
  title: string;
  /** One line. */
  help: string;
  /** Its main colour, which its look is handed as `color`. */
  color: keyof typeof PALETTE;
  /** Draws its icon, given that colour. */
  icon(color: Face['color']): Stroke[];
  /** Left out, the editors have no tool for it, and only the fitter lays it. */
  placing?: Placing;
}

export const FLOATING = { needs: 'float', hoverM: 0.25 } as const;
export const ON_A_CHANNEL = { needs: 'level', details: { channel: 'door' } } as const;
