import type { Course, Piece } from '../game/course';
import type { Run } from '../game/run';
import type { Vec3 } from '../math/vector';
import type { Player } from './acts/player';
import type { Advice } from './advice/edits';
import type { Hint, Level } from './format/schema';
import type { Medals } from './medals';
import type { HungPicture } from './pictures/hang';
import type { LandedPlace, Plan } from './plan/plan';

export type { LandedPlace };

/** Where a piece of the course came from. */
export interface PieceSource {
  /** The index of the level's route. */
  route: number;
  /** For a hand-built piece, its group and its index there. */
  group?: { name: string; piece: number };
}

/** One jump of the proof, as steps of the run and so as a stretch of `Fit.path`. */
export interface ProvedJump {
  route: number;
  fromStep: number;
  pressStep: number;
  toStep: number;
}

/** Show it while the hero is near `position`, until the player has done the action. */
export interface PlacedHint extends Hint {
  position: Vec3;
  /** The act that it belongs to. Left out, any. */
  act?: number;
}

/** A level fitted to a room and proved there. Plain data. */
export interface Fit {
  ok: true;
  course: Course;
  proof: Run;
  /** The bot's time. */
  seconds: number;
  medals: Medals;
  hints: PlacedHint[];
  pictures: HungPicture[];
  places: LandedPlace[];
  /** In the order of the course's pieces. */
  sources: PieceSource[];
  /** The bot's feet after every step. */
  path: Vec3[];
  /** The step of that path at which each act begins. */
  actSteps: number[];
  jumps: ProvedJump[];
  /** Whether the bot stands on real furniture on its way. */
  onFurniture: boolean;
  /** A sentence for everything that differs from what the level asked. */
  notes: string[];
  /** What mending and "show me" go on. It shares the course's pieces, so copy a fit whole, with `structuredClone`. */
  basis: {
    level: Level;
    seed: number;
    start: Vec3;
    eyeY: number;
    player: Player;
    plan: Plan;
    trinkets: Piece[][];
  };
}

/** Which need of a level a room could not meet. */
export interface Need {
  type: 'floor' | 'place' | 'route' | 'jump' | 'coin' | 'clock';
  /** The index of the level's route. */
  route?: number;
  place?: string;
  /** The index of the piece at fault, in the group that `place` names. */
  piece?: number;
  /** Where the hero was, and where it had to get to. */
  from?: Vec3;
  to?: Vec3;
}

export interface Misfit {
  ok: false;
  /** The cause in a designer's words, and then the advice. */
  reason: string;
  need: Need;
  /** A change with which the level has been fitted to this room. */
  advice?: Advice;
  /** What had been laid by then, for an editor to show. */
  partial?: Pick<Fit, 'course' | 'places' | 'sources' | 'path' | 'actSteps'>;
}
