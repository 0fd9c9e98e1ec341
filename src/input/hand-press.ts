import { jumpingHand, type DeviceContext } from './device';
import type { Reach, Stick } from './frame';

/** A button with another use, which is the hand's for any press that begins on something to take. */
export class HandPress {
  isTaken = false;
  private wasDown = false;

  /** Call once a frame. Gives `isTaken`. */
  follow(isDown: boolean, reach: Reach | undefined, { handWork, inMenu }: DeviceContext): boolean {
    if (!isDown || inMenu || !reach) this.isTaken = false;
    else if (!this.wasDown) this.isTaken = !!handWork?.wouldTake(reach);
    this.wasDown = isDown;
    return this.isTaken;
  }
}

/** A closed hand that a stick moves. Outside play there is none, and the stick keeps its usual job. */
export function stickReach(id: string, push: Stick, context: DeviceContext): Reach[] | undefined {
  return context.handWork ? [{ id, hand: jumpingHand(context), push, isClosed: true }] : undefined;
}
