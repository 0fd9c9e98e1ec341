import type { MenuDirection, Stick } from './frame';
import { stickLength } from './stick';

const PUSH = { starts: 0.5, ends: 0.3 };
const REPEAT_S = { first: 0.4, later: 0.14 };

/** Turns a stick into steps through a menu, which repeat while it is held. */
export class MenuStick {
  private held: MenuDirection | null = null;
  private untilRepeatS = 0;
  private mustCentre = false;

  update(stick: Stick, seconds: number): MenuDirection | null {
    const right = stick[0];
    const forward = stick[1];
    if (stickLength(stick) < (this.held ? PUSH.ends : PUSH.starts)) {
      this.mustCentre = false;
      return (this.held = null);
    }
    const sideways = right > 0 ? 'right' : 'left';
    const direction = Math.abs(right) > Math.abs(forward) ? sideways : forward > 0 ? 'up' : 'down';
    this.untilRepeatS -= seconds;
    if (this.mustCentre || (direction === this.held && this.untilRepeatS > 0)) return null;
    this.untilRepeatS = direction === this.held ? REPEAT_S.later : REPEAT_S.first;
    return (this.held = direction);
  }

  /** So that a stick still held from play does not run through the menu that just opened. */
  waitForCentre(): void {
    this.mustCentre = true;
  }
}
