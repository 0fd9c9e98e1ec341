import { isGrounded, type Hero } from '../../hero/hero';
import type { Intent } from '../../hero/intent';
import { FALL, RUN } from '../../hero/tuning';
import { flatLength, type Vec3 } from '../../math/vector';

/** Like a hand, the bot moves the stick only now and then. It keeps runs small, too. */
export const STEER_EVERY_STEPS = 6;
/** The stick is pushed again only for a miss larger than this. */
const CLOSE_ENOUGH_M = 0.04;

export type Stick = Pick<Intent, 'x' | 'z'>;

export const AT_REST: Stick = { x: 0, z: 0 };

/** A step's input. Spreading the stick into one would take as long as the step itself. */
export const pushing = ({ x, z }: Stick, jump = false, crouch = false): Intent => ({ x, z, jump, crouch });

export function fullTilt(x: number, z: number): Stick {
  const tilt = flatLength(x, z);
  return tilt > 0 ? { x: x / tilt, z: z / tilt } : AT_REST;
}

/** Works the stick as keys would: it is at full tilt or let go, and never in between. */
export class Thumbs {
  private stick = AT_REST;
  private stepsHeld = Infinity;
  private isJumpDown = false;

  /**
   * Pushes until the hero would come to rest at the aim. `grip` is the share of its usual grip that it has,
   * and `driftS` is how long it will go on drifting with the piece that it jumped from.
   */
  towards({ feet, velocity, carried }: Hero, aim: Vec3, grip: number, driftS = 0): Stick {
    const brakeS = ((flatLength(velocity[0], velocity[2]) / RUN.speedMPerS) * RUN.stopS) / grip / 2;
    const x = aim[0] - feet[0] - velocity[0] * brakeS - carried[0] * driftS;
    const z = aim[2] - feet[2] - velocity[2] * brakeS - carried[2] * driftS;
    const isPushing = x * this.stick.x + z * this.stick.z > CLOSE_ENOUGH_M / 8;
    if (!isPushing) this.stick = AT_REST;
    if (++this.stepsHeld >= STEER_EVERY_STEPS && flatLength(x, z) > CLOSE_ENOUGH_M) {
      this.stick = fullTilt(x, z);
      this.stepsHeld = 0;
    }
    return this.stick;
  }

  /** Presses when asked, and holds on for as long as that makes the jump higher. The next jump needs a fresh press. */
  jump(hero: Hero, isPress: boolean): boolean {
    const isRising = !isGrounded(hero) && hero.support === 'air' && hero.velocity[1] > -FALL.hangMPerS;
    return (this.isJumpDown = this.isJumpDown ? isRising : isPress);
  }
}
