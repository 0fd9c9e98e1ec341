import type { Course, Piece } from '../../game/course';
import type { Theme } from '../../game/theme';
import { STEPS_PER_SECOND } from '../../hero/tuning';
import { yawOf } from '../../math/pose';
import { add, distance, flatDistance, raise, type Bounds, type Vec3 } from '../../math/vector';
import type { ToyPose } from '../../physics/toys';
import type { Survey } from '../../survey/types';
import type { Brush } from '../draw/brush';
import { approach, pop, RADIANS, smooth, wave } from '../draw/ease';
import type { Glows } from '../draw/glows';
import type { OtherWorlds } from '../draw/other-worlds';
import type { Shadows } from '../draw/shadows';
import { xyz } from '../draw/scratch';
import { blendPoints, blendYaws, type Moment } from '../frame';
import { COLORS } from '../palette';
import { sittingAtRest } from './at-rest';
import { Growth } from './growth';
import type { Sitting } from './look';
import { LOOKS } from './looks';
import { styleOf } from './styles';

const TURN_LAG_S = 0.1;
const CLEAR_OF_EYE_M = { gone: 0.45, fade: 0.3 };
const SHADOW_CORNER_M = 0.04;
/** A piece grows from, and sinks to, this far below its place. */
const SUNK_M = 0.14;
const GROWTH_SPARKLES = 4;
/** What a change of status sets going in a sketch has played out by this age. */
const SETTLED_S = 1.2;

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

function changeOf({ age, grown, piece }: Sitting): Sitting['change'] {
  if (grown < 1 && LOOKS[piece.kind].growsItself) return 'grown';
  return age < SETTLED_S ? 'age' : null;
}

function toyOf(toys: readonly ToyPose[], index: number): ToyPose | undefined {
  for (let at = 0; at < toys.length; at++) if (toys[at].piece === index) return toys[at];
  return undefined;
}

/** Draws a course afresh each frame, so a change of course builds no mesh and frees none. */
export class CourseView {
  /** Some pieces shape themselves to the room. */
  survey: Survey | null = null;
  /** One for each piece. They carry what the view remembers from one frame to the next. */
  private sittings: Sitting[] = [];
  private sinces: number[] = [];
  private growth = new Growth([]);

  constructor(
    private readonly pens: { brush: Brush; glows: Glows; worlds: OtherWorlds },
    private readonly shadows: Shadows,
  ) {}

  setPieces(pieces: Piece[], theme?: Theme): void {
    this.growth = new Growth(pieces);
    this.sinces = pieces.map(() => 0);
    this.sittings = pieces.map((piece, index) =>
      Object.assign(sittingAtRest(this.pens, piece, index), {
        pieces,
        style: styleOf(theme),
        heading: piece.motion?.type === 'shuttle' ? yawOf(piece.motion.by) : piece.yaw,
      }),
    );
  }

  /** With `clearsEye`, pieces shrink away as the eye comes near, and so never fill the picture. */
  draw(moment: Moment, clearsEye: boolean): void {
    const { brush, worlds } = this.pens;
    const { frame, eye, feet } = moment;
    worlds.peepAt(clearsEye && feet ? raise(feet, 0.1) : null);
    for (let index = 0; index < this.sittings.length; index++) {
      const sitting = this.sittings[index];
      const { piece } = sitting;
      // Most of a course belongs to other acts.
      if (sitting.grown === 0 && frame.current?.pieces[index]?.status === 'away') continue;
      const look = LOOKS[piece.kind];
      const toy = frame.toys && toyOf(frame.toys, index);
      this.revise(sitting, moment, toy);
      const { center, yaw, grown } = sitting;
      if (grown === 0) {
        if (frame.current?.pieces[index]?.status !== 'away') look.drawWaiting?.(sitting);
        continue;
      }
      const swelling = look.growsItself ? 1 : pop(grown);
      const clearing = clearsEye
        ? smooth((distance(center, eye) - CLEAR_OF_EYE_M.gone) / CLEAR_OF_EYE_M.fade)
        : 1;
      if (swelling !== 1) sitting.center = raise(center, SUNK_M * (swelling - 1));
      // What is fixed to the room would come away from it if it shrank.
      brush.zoom = swelling * (look.growsItself ? 1 : clearing);
      brush.place(sitting.center, toy?.rotation ?? yaw);
      look.draw(sitting);
      if (sitting.status === 'gone') continue;
      if (grown < 1) this.sparkle(sitting);
      if (!look.shadow) continue;
      const { share, round } = look.shadow;
      this.shadows.cast(center, piece.size, yaw, round ? Infinity : SHADOW_CORNER_M, grown, share);
    }
    brush.zoom = 1;
  }

  /** Follows the game, and counts a new version if that changed what a sketch may show. */
  private revise(sitting: Sitting, moment: Moment, toy?: ToyPose): void {
    const { status, count, travel, isHeld, isFirm, survey, state, rider, age } = sitting;
    this.follow(sitting, moment, toy);
    const isSame =
      status === sitting.status &&
      age <= sitting.age &&
      count === sitting.count &&
      travel === sitting.travel &&
      isHeld === sitting.isHeld &&
      isFirm === sitting.isFirm &&
      survey === sitting.survey &&
      !state === !sitting.state &&
      !rider === !sitting.rider;
    if (!isSame) sitting.version++;
    sitting.change = changeOf(sitting);
  }

  /** Brings a sitting up to this frame. */
  private follow(sitting: Sitting, { frame, time, elapsedS, eye, feet }: Moment, toy?: ToyPose): void {
    const { previous, current, blend = 1 } = frame;
    const { piece, index } = sitting;
    const now = current?.pieces[index];
    const before = previous?.pieces[index] ?? now;
    sitting.center =
      toy?.position ?? (now && before ? blendPoints(before.center, now.center, blend) : piece.center);
    sitting.yaw = now && before ? blendYaws(before.yaw, now.yaw, blend) : piece.yaw;
    sitting.toPlayer = Math.atan2(sitting.center[0] - eye[0], sitting.center[2] - eye[2]) / RADIANS;
    sitting.time = time;
    sitting.elapsedS = elapsedS;
    sitting.state = current;
    sitting.survey = this.survey;
    sitting.rider = current?.hero.piece === index ? feet : null;
    sitting.grown = current ? this.growth.of(index, current, blend) : 1;
    sitting.countAge = (now?.count ?? 0) === sitting.count ? sitting.countAge + elapsedS : 0;
    sitting.count = now?.count ?? 0;
    sitting.travel =
      now?.travel === undefined
        ? undefined
        : now.travel + ((before?.travel ?? now.travel) - now.travel) * (1 - blend);
    sitting.isHeld = now?.heldBy !== undefined;
    sitting.isFirm = now?.isFirm;
    if (!current || !now || !before) {
      sitting.status = 'idle';
      sitting.age = Infinity;
      return;
    }
    sitting.isMoving = flatDistance(before.center, now.center) > 0;
    if (sitting.isMoving) {
      const heading =
        Math.atan2(before.center[0] - now.center[0], before.center[2] - now.center[2]) / RADIANS;
      sitting.heading = blendYaws(sitting.heading, heading, approach(elapsedS, TURN_LAG_S));
    }
    if (now.status === 'away') return;
    // The steps stop at the goal, but what they began must play out.
    const hasEnded = current.outcome !== 'playing' && this.sinces[index] === now.since;
    const isAsItBegan =
      (now.status === 'idle' || now.status === 'locked') &&
      (now.since === 0 || now.since === current.actSince);
    if (isAsItBegan) sitting.age = Infinity;
    else
      sitting.age = hasEnded ? sitting.age + elapsedS : (current.step - now.since + blend) / STEPS_PER_SECOND;
    sitting.status = now.status;
    this.sinces[index] = now.since;
  }

  private sparkle({ glows, piece: { size }, center, index, grown }: Sitting): void {
    const reach = Math.min(0.25, 0.04 + Math.max(size[0], size[2]) / 2) * (0.6 + 0.6 * grown);
    const across = 0.07 * wave(grown / 2);
    const at = xyz(0, center[1] + 0.12 * grown, 0);
    for (let each = 0; each < GROWTH_SPARKLES; each++) {
      const angle = 2 * Math.PI * (each / GROWTH_SPARKLES + 0.38 * index);
      at[0] = center[0] + reach * Math.sin(angle);
      at[2] = center[2] + reach * Math.cos(angle);
      glows.add('sparkle', COLORS.sun, at, across);
    }
  }
}
