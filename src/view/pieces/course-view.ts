import type { Course, Piece } from '../../game/course';
import type { PieceState } from '../../game/state';
import { STEPS_PER_SECOND } from '../../hero/tuning';
import { yawOf } from '../../math/pose';
import { add, distance, flatDistance, scale, subtract, type Bounds, type Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import { approach, RADIANS, smooth } from '../draw/ease';
import type { Glows } from '../draw/glows';
import type { Shadows } from '../draw/shadows';
import { blendPoints, blendYaws, type Frame, type Moment } from '../frame';
import { COLORS } from '../palette';
import { LOOKS } from './looks';

const TURN_LAG_S = 0.1;
const CLEAR_OF_EYE_M = { gone: 0.45, fade: 0.3 };
const SHADOW_CORNER_M = 0.04;

/** The box round the start and wherever a piece's centre can go. */
export function courseBounds({ start, pieces }: Course): Bounds {
  const points = pieces.flatMap(({ center, motion }): Vec3[] => {
    if (motion?.type !== 'orbit') return [center, add(center, motion?.by ?? [0, 0, 0])];
    const [radius, [x, , z]] = [flatDistance(center, motion.around), motion.around];
    return [-radius, radius].map((reach) => [x + reach, center[1], z + reach]);
  });
  const most = (pick: (a: number, b: number) => number): Vec3 =>
    points.reduce(
      (sum, point) => [pick(sum[0], point[0]), pick(sum[1], point[1]), pick(sum[2], point[2])],
      start,
    );
  return { min: most(Math.min), max: most(Math.max) };
}

/** What the view remembers of a piece from one frame to the next. */
interface Memory {
  heading: number;
  since: number;
  age: number;
}

/** Draws a course afresh each frame, so a change of course builds nothing and frees nothing. */
export class CourseView {
  private pieces: Piece[] = [];
  private memories: Memory[] = [];

  constructor(
    private readonly brush: Brush,
    private readonly glows: Glows,
    private readonly shadows: Shadows,
  ) {}

  setPieces(pieces: Piece[]): void {
    this.pieces = pieces;
    this.memories = pieces.map(({ yaw, motion }) => ({
      heading: motion?.type === 'shuttle' ? yawOf(motion.by) : yaw,
      since: 0,
      age: Infinity,
    }));
  }

  /** With `clearsEye`, pieces shrink away as the eye comes near, and so never fill the picture. */
  draw({ frame, time, elapsedS, eye }: Moment, clearsEye: boolean): void {
    const { brush, glows } = this;
    const { previous, current, blend = 1, toys } = frame;
    const loose = new Map(toys?.map((toy) => [toy.piece, toy]));
    this.pieces.forEach((piece, index) => {
      const now = current?.pieces[index] ?? {
        center: piece.center,
        yaw: piece.yaw,
        status: 'idle',
        since: 0,
      };
      if (now.status === 'away') return;
      const before = previous?.pieces[index] ?? now;
      const toy = loose.get(index);
      const center = toy?.position ?? blendPoints(before.center, now.center, blend);
      const yaw = before === now ? now.yaw : blendYaws(before.yaw, now.yaw, blend);
      const { heading, age } = this.remember(index, before, now, frame, elapsedS);
      const toPlayer = Math.atan2(center[0] - eye[0], center[2] - eye[2]) / RADIANS;
      brush.zoom = clearsEye
        ? smooth((distance(center, eye) - CLEAR_OF_EYE_M.gone) / CLEAR_OF_EYE_M.fade)
        : 1;
      brush.place(center, toy?.rotation ?? yaw);
      LOOKS[piece.kind].draw({
        brush,
        glows,
        piece,
        color: COLORS[LOOKS[piece.kind].face.color],
        index,
        center,
        yaw,
        status: now.status,
        age,
        time,
        heading,
        toPlayer,
      });
      if (now.status !== 'gone') this.castShadow(piece, center, yaw);
    });
    brush.zoom = 1;
  }

  private remember(
    index: number,
    before: PieceState,
    now: PieceState,
    frame: Frame,
    elapsedS: number,
  ): Memory {
    const memory = this.memories[index];
    if (flatDistance(before.center, now.center) > 0) {
      const heading = yawOf(subtract(now.center, before.center));
      memory.heading = blendYaws(memory.heading, heading, approach(elapsedS, TURN_LAG_S));
    }
    // The steps stop at the goal, but what they began must play out.
    const hasEnded = frame.current?.outcome !== 'playing' && memory.since === now.since;
    const steps = (frame.current?.step ?? 0) - now.since + (frame.blend ?? 1);
    if (now.since === 0 && (now.status === 'idle' || now.status === 'locked')) memory.age = Infinity;
    else memory.age = hasEnded ? memory.age + elapsedS : steps / STEPS_PER_SECOND;
    memory.since = now.since;
    return memory;
  }

  private castShadow({ kind, size }: Piece, center: Vec3, yaw: number): void {
    const { share, round } = LOOKS[kind].shadow;
    this.shadows.cast(center, scale(size, share), yaw, round ? Infinity : SHADOW_CORNER_M, 1);
  }
}
