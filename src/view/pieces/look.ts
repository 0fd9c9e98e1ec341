import type { Piece } from '../../game/course';
import type { GameState, PieceState } from '../../game/state';
import type { Vec3 } from '../../math/vector';
import type { Survey } from '../../survey/types';
import type { Brush } from '../draw/brush';
import type { Glows } from '../draw/glows';
import type { OtherWorlds } from '../draw/other-worlds';
import type { Rgb } from '../palette';
import type { CueName } from '../sound/cues';
import type { Face } from './face';
import type { Style } from './styles';

/** One piece in one frame. The brush is already placed at its centre and turned with it. It is reused, so keep none of it. */
export interface Sitting {
  brush: Brush;
  glows: Glows;
  worlds?: OtherWorlds;
  piece: Piece;
  /** Its face's colour. */
  color: Rgb;
  style: Style;
  /** Its place in the course, to set neighbours out of step. */
  index: number;
  center: Vec3;
  yaw: number;
  /** While it sinks at the end of its act, this is the status that it had before. */
  status: PieceState['status'];
  /** The seconds since it took this status; Infinity if it has had no other. */
  age: number;
  /** Its state's `count`, and the seconds since that changed. */
  count: number;
  countAge: number;
  /** From 0 to 1 as its act begins, and back as that ends. */
  grown: number;
  /** It goes up when `status`, `count`, `travel`, `isHeld`, `isFirm` or the survey changes, and when a rider comes or goes. */
  version: number;
  /** What is on the move for now: the growth of a look that grows itself, or else an `age` that is young. */
  change: 'grown' | 'age' | null;
  /** A clock for idle motion, which stands still when motion is reduced. */
  time: number;
  elapsedS: number;
  /** Whether it moved on the last step, the yaw that it last moved along, and the yaw from it to the player. */
  isMoving: boolean;
  heading: number;
  toPlayer: number;
  /** The hero's feet, while it stands on this piece or holds it. */
  rider: Vec3 | null;
  /** For one that a hand works: how far along its track it is, whether a hand has it, and whether it bears the hero. */
  travel?: number;
  isHeld?: boolean;
  isFirm?: boolean;
  /** The rest of the course, and the game if there is one. */
  pieces: readonly Piece[];
  state?: GameState;
  survey: Survey | null;
}

/** How a kind of piece is drawn. */
export interface Look {
  face: Face;
  draw(sitting: Sitting): void;
  /** For one with a handle: what the player is told to do with it. */
  asks?: string;
  /** Its shadow's share of its box, and whether that is round. Left out, it casts none. */
  shadow?: { share: number; round: boolean };
  /** It shows `grown` in a way of its own. Other pieces swell and rise into place. */
  growsItself?: boolean;
  /** What shows while its act has begun and it waits for its turn to grow. */
  drawWaiting?(sitting: Sitting): void;
  /** Its own sounds, by the usual ones that they replace. `step` is the hero going along it. */
  sounds?: Partial<Record<CueName, CueName>>;
}

export const BOX_SHADOW = { share: 1, round: false };
export const roundShadow = (share: number): Look['shadow'] => ({ share, round: true });
