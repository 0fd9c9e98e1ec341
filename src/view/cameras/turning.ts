import { wrapDegrees } from '../../math/trig';
import { clamp, distance, type Vec3 } from '../../math/vector';
import { approach } from '../draw/ease';
import { bestAngle, PITCH, type Subjects } from './best-angle';
import type { Angle } from './framing';
import type { Scenery } from './sightlines';

const THINK_EVERY_S = 0.12;
const TURN = { lagS: 0.22, easeS: 0.06, mostDegreesPerS: 140, calmDegreesPerS: 45 };
/** After the player turns the camera, it is theirs until this long has passed and the hero has gone this far. */
const YIELD = { forS: 3, forM: 0.6 };
/** In the air the picture may turn this far from the stick's direction, which catches up on the ground. */
const STICK = { mostBehind: 30, lagS: 0.08 };

/** Which way the follow camera looks: where the player has turned it, or else where the way is best seen. */
export class Turning {
  readonly looking: Angle = { yaw: 0, pitch: PITCH.usual };
  /** Where forward on the stick points. */
  stickYaw = 0;
  private playersPitch = PITCH.usual;
  private wanted: Angle | null = null;
  private degreesPerS = 0;
  private sinceThoughtS = Infinity;
  private yielded: { forS: number; at: Vec3 | null } | null = null;

  get isPlayers(): boolean {
    return this.yielded !== null;
  }

  /** The player's own turn, which takes effect at once and stops the camera's. */
  turn(left: number, up: number): void {
    if (left === 0 && up === 0) return;
    const { looking } = this;
    looking.yaw = wrapDegrees(looking.yaw + left);
    this.stickYaw = wrapDegrees(this.stickYaw + left);
    looking.pitch = clamp(looking.pitch + up, PITCH.lowest, PITCH.highest);
    this.playersPitch = clamp(this.playersPitch + up, PITCH.lowest, PITCH.highest);
    this.yielded = { forS: 0, at: null };
    this.wanted = null;
    this.degreesPerS = 0;
  }

  /** Starts afresh, looking along a yaw. */
  face(yaw: number): void {
    this.looking.yaw = this.stickYaw = yaw;
    this.looking.pitch = this.playersPitch = PITCH.usual;
    this.yielded = this.wanted = null;
    this.degreesPerS = 0;
  }

  /** Goes straight to the best angle, unless the camera is the player's. */
  cutTo(scenery: Scenery, subjects: Omit<Subjects, 'pitch'>): void {
    if (this.yielded) return;
    this.wanted = bestAngle(scenery, { ...subjects, pitch: this.playersPitch }, null);
    Object.assign(this.looking, this.wanted);
    this.stickYaw = this.looking.yaw;
    this.degreesPerS = 0;
  }

  /** Decides, a few times a second, where to turn. */
  think(scenery: Scenery, subjects: Omit<Subjects, 'pitch'>, elapsedS: number): void {
    const { yielded, looking } = this;
    if (yielded) {
      yielded.at ??= subjects.hero;
      if ((yielded.forS += elapsedS) < YIELD.forS || distance(yielded.at, subjects.hero) < YIELD.forM) return;
      this.yielded = null;
    }
    if ((this.sinceThoughtS += elapsedS) < THINK_EVERY_S) return;
    this.sinceThoughtS = 0;
    this.wanted = bestAngle(
      scenery,
      { ...subjects, pitch: this.playersPitch },
      { looking, wanted: this.wanted ?? { ...looking } },
    );
  }

  move(isInAir: boolean, isCalm: boolean, elapsedS: number): void {
    const { looking, wanted } = this;
    if (wanted && elapsedS > 0) {
      const most = isCalm ? TURN.calmDegreesPerS : TURN.mostDegreesPerS;
      const left = wrapDegrees(wanted.yaw - looking.yaw);
      const speed = clamp((left * approach(elapsedS, TURN.lagS)) / elapsedS, -most, most);
      this.degreesPerS += (speed - this.degreesPerS) * approach(elapsedS, TURN.easeS);
      const behind = wrapDegrees(looking.yaw - this.stickYaw) + this.degreesPerS * elapsedS;
      const limit = isInAir
        ? Math.max(STICK.mostBehind, Math.abs(wrapDegrees(looking.yaw - this.stickYaw)))
        : 180;
      looking.yaw = wrapDegrees(this.stickYaw + clamp(behind, -limit, limit));
      looking.pitch += (wanted.pitch - looking.pitch) * approach(elapsedS, TURN.lagS);
    }
    if (!isInAir)
      this.stickYaw = wrapDegrees(
        this.stickYaw + wrapDegrees(looking.yaw - this.stickYaw) * approach(elapsedS, STICK.lagS),
      );
  }
}
