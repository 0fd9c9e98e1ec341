import { distance, flatDistance, type Vec3 } from '../../math/vector';

/** The hero reaches for a hand this near to its feet, until the hand draws back further. */
const NEAR_M = { comes: 0.45, leaves: 0.55 };
/** A hand within this far of the hero's middle, and between these heights above its feet, is on its head. */
const PAT = { acrossM: 0.1, fromM: 0.16, toM: 0.31, againS: 0.55 };
/** A hand below this height above the feet is one to stand on, or has other work. */
const LOWEST_M = 0.08;
/** It tires of reaching, so that a hand at rest beside it does not keep it on tiptoe. */
const REACH_S = 2.5;
export const FIVE = { withinM: 0.3, leapS: 0.5, againS: 2 };

export type Fond = 'reach' | 'patted' | 'five';
/** The moment of a pat or of a high five, which is heard and felt. */
export type Caress = 'pat' | 'high-five';

/** How the hero answers the player's hands. None of it reaches the game. */
export class Fondness {
  gesture: Fond | null = null;
  /** The hand that it minds. */
  hand: Vec3 | null = null;
  /** What began in this frame. */
  caress: Caress | null = null;
  /** Since it leapt for a high five. */
  sinceLeapS = Infinity;
  private reachedS = 0;
  private sincePatS = Infinity;

  /** `isFree` holds while it stands still. */
  follow(hands: readonly Vec3[], feet: Vec3, isFree: boolean, hasWon: boolean, elapsedS: number): void {
    const leaptS = this.sinceLeapS;
    this.sinceLeapS += elapsedS;
    this.sincePatS += elapsedS;
    this.caress = leaptS < FIVE.leapS / 2 && this.sinceLeapS >= FIVE.leapS / 2 ? 'high-five' : null;
    if (hasWon && this.sinceLeapS < FIVE.leapS) return;
    const hand = (this.hand = isFree || hasWon ? this.nearest(hands, feet) : null);
    this.reachedS = hand ? this.reachedS + elapsedS : 0;
    if (!hand) this.gesture = null;
    else if (hasWon) this.offerFive(hand, feet);
    else this.answer(hand, feet);
  }

  private nearest(hands: readonly Vec3[], feet: Vec3): Vec3 | null {
    let nearest: Vec3 | null = null;
    let leastM = this.hand ? NEAR_M.leaves : NEAR_M.comes;
    for (const hand of hands) {
      const awayM = distance(hand, feet);
      if (awayM >= leastM || hand[1] - feet[1] < LOWEST_M) continue;
      nearest = hand;
      leastM = awayM;
    }
    return nearest;
  }

  private offerFive(hand: Vec3, feet: Vec3): void {
    this.gesture = this.sinceLeapS > FIVE.againS && this.reachedS < REACH_S ? 'five' : null;
    if (this.gesture && distance(hand, feet) < FIVE.withinM + LOWEST_M) this.sinceLeapS = 0;
  }

  private answer(hand: Vec3, feet: Vec3): void {
    const heightM = hand[1] - feet[1];
    if (flatDistance(hand, feet) > PAT.acrossM || heightM < PAT.fromM || heightM > PAT.toM) {
      this.gesture = this.reachedS < REACH_S ? 'reach' : null;
      return;
    }
    this.gesture = 'patted';
    this.reachedS = 0;
    if (this.sincePatS < PAT.againS) return;
    this.caress = 'pat';
    this.sincePatS = 0;
  }
}
