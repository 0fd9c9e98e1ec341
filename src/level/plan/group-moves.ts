import type { Piece } from '../../game/course';
import { piecePose } from '../../game/motion';
import { PIECE_KINDS, roleOf } from '../../game/pieces/kinds';
import { JUMP, stepsIn } from '../../hero/tuning';
import { turnByYaw } from '../../math/pose';
import {
  add,
  addScaled,
  clamp,
  distance,
  flatDistance,
  normalize,
  subtract,
  type Vec3,
} from '../../math/vector';
import { BODY } from '../../survey/body-size';
import { isSteppingKind } from '../format/schema';
import { isHazard } from '../space/space';
import { covers, sweepOf, volumeOf } from '../space/volume';
import { throwOf, topOf, type Arrival, type Foothold, type Move } from './plan';

/** The bot takes off and lands this far inside a platform's edge. */
const INSET_M = 0.14;
const PATH_SAMPLES = 24;
const HAZARD_BERTH_M = 0.19;
const TAKE_OFF_M = 0.42;
const SAME_POINT_M = 0.04;

/** The point of a piece's top, or of its path, that is nearest to another point. */
function nearestOn(piece: Piece, point: Vec3): Vec3 {
  const { motion, size, yaw } = piece;
  if (motion) {
    const steps = Array.from(
      { length: PATH_SAMPLES },
      (_, sample) => (stepsIn(Math.abs(motion.periodS)) * sample) / PATH_SAMPLES,
    );
    const tops = steps.map((step) => topOf({ center: piecePose(piece, step).center, size }));
    return tops.reduce((best, top) => (distance(top, point) < distance(best, point) ? top : best));
  }
  const [x, , z] = turnByYaw(subtract(point, piece.center), -yaw);
  const inside = (value: number, side: number): number =>
    clamp(value, Math.min(0, INSET_M - side / 2), Math.max(0, side / 2 - INSET_M));
  return add(topOf(piece), turnByYaw([inside(x, size[0]), 0, inside(z, size[2])], yaw));
}

const flatTowards = (from: Vec3, to: Vec3): Vec3 => normalize([to[0] - from[0], 0, to[2] - from[2]]);

/** Follows a group's list: onto each piece that can be stood on, over its hazards, and to its coins and switches. */
class Crossing {
  readonly moves: Move[] = [];

  constructor(
    public hold: Foothold,
    private readonly groundY: number | null,
    private readonly beatsFoes: boolean,
  ) {}

  go(type: Move['type'], at: Vec3, piece = this.hold.piece): void {
    if (type !== 'jump' && distance(at, this.hold.at) < SAME_POINT_M) return;
    this.moves.push({ type, from: this.hold, to: { at, piece } });
    this.hold = this.moves[this.moves.length - 1].to;
  }

  stepOnto(next: Piece): void {
    const { at, piece } = this.hold;
    const landing = nearestOn(next, piece?.motion ? nearestOn(piece, next.center) : at);
    if (piece) this.go(piece.motion ? 'ride' : 'walk', nearestOn(piece, landing));
    else this.go('walk', addScaled(at, flatTowards(at, landing), flatDistance(at, landing) - TAKE_OFF_M));
    this.go('jump', nearestOn(next, this.hold.at), next);
  }

  /** Whatever lies over a gap or a hazard is left to the jump across it. */
  visit(thing: Piece, hazards: Piece[]): void {
    if (
      !isHazard(thing) &&
      hazards.some((hazard) => covers(sweepOf(hazard)[0], thing.center, HAZARD_BERTH_M / 2))
    )
      return;
    const { at, piece } = this.hold;
    const [{ center, size }] = sweepOf(thing);
    const heightM = center[1] - size[1] / 2 - at[1];
    const isOverFoothold =
      !piece || (!piece.motion && throwOf(this.hold) === undefined && covers(volumeOf(piece), center, 0));
    if (isOverFoothold && heightM > -BODY.stepM && heightM < BODY.heightM + JUMP.heightM) {
      const below: Vec3 = [center[0], at[1], center[2]];
      if (isHazard(thing)) return this.leap(thing, below, Math.min(size[0], size[2]) / 2 + HAZARD_BERTH_M);
      this.go('walk', below);
      if (heightM > BODY.heightM - SAME_POINT_M) this.go('jump', this.hold.at);
    } else if (this.groundY !== null && !isHazard(thing) && center[1] - this.groundY < BODY.heightM) {
      this.go('jump', [center[0], this.groundY, center[2]], null);
    }
  }

  private leap(hazard: Piece, over: Vec3, berthM: number): void {
    const way = flatTowards(this.hold.at, over);
    if (flatDistance(this.hold.at, over) > berthM) this.go('walk', addScaled(over, way, -berthM));
    this.go('jump', addScaled(over, way, berthM));
    const isHunted = this.beatsFoes && PIECE_KINDS[hazard.kind].isFoe;
    Object.assign(this.moves[this.moves.length - 1], { type: isHunted ? 'use' : 'jump', piece: hazard });
  }
}

/** The way through a group, from the ground at its origin if it stands on the room, and else from its first platform. */
export function crossGroup(
  pieces: Piece[],
  ground: Foothold | null,
  beatsFoes: boolean,
): Pick<Arrival, 'entry' | 'exit' | 'moves'> {
  const stones = pieces.filter(({ kind }) => isSteppingKind(kind));
  const farEnd = (stone: Piece): Vec3 =>
    addScaled(stone.center, subtract(stone.center, (stones[1] ?? pieces[pieces.length - 1]).center), 10);
  const entry = ground ?? { at: nearestOn(stones[0], farEnd(stones[0])), piece: stones[0] };
  const crossing = new Crossing(entry, ground && ground.at[1], beatsFoes);
  for (const piece of pieces) {
    if (piece === entry.piece || roleOf(piece) === 'barrier' || roleOf(piece) === 'toy') continue;
    if (isSteppingKind(piece.kind)) crossing.stepOnto(piece);
    else crossing.visit(piece, pieces.filter(isHazard));
  }
  return { entry, exit: crossing.hold, moves: crossing.moves };
}
