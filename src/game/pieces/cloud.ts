import { BODY, stepsIn } from '../../hero/tuning';
import { flatDistance, lerp, type Vec3 } from '../../math/vector';
import type { Piece } from '../course';
import { freeHand } from '../hands/hand';
import { shareAlong, trackOf } from '../hands/handle';
import type { HandState } from '../state';
import { touchesHero } from '../touch';
import { change, hurt, type Behaviour } from './behaviour';

export const CLOUD = {
  /** A hand keeps the hail off all that is under it and within this distance. */
  shelterM: 0.2,
  /** The hero bears the hail for this long, so a hand that lags a little does no harm. */
  bearsS: 0.25,
  /** A hand is in the hail, and shows that it shields, when it is this near to the track. */
  nearM: 0.3,
} as const;

function trackOver(piece: Piece, point: Vec3): Vec3 {
  const track = trackOf(piece);
  return lerp(track.from, track.to, shareAlong(track, point));
}

/**
 * Hail falls from the top of its box, and hurts a hero that has no open hand over it. Its `count` is the steps
 * for which the hero has been out in it.
 */
export const cloud: Behaviour = {
  role: 'worked',
  alsoCalled: ['hail', 'rain', 'storm'],
  size: [0.3, 0.6, 0.7],
  solid: false,
  worked: {
    use: 'shield',
    placeOf: (piece, _, hero) => trackOver(piece, hero.feet),
    work(play, index) {
      const { course, state, events } = play;
      const [piece, now] = [course.pieces[index], state.pieces[index]];
      const { feet } = state.hero;
      const isShield = (hand: HandState | null): hand is HandState =>
        !!hand &&
        !hand.isClosed &&
        hand.at[1] > feet[1] + BODY.crouchedHeightM &&
        flatDistance(hand.at, trackOver(piece, hand.at)) < CLOUD.nearM;
      const keeps = now.heldBy !== undefined && isShield(state.hands[now.heldBy]);
      const heldBy = keeps ? now.heldBy : freeHand(state, isShield);
      const isCovered = state.hands.some(
        (hand) => isShield(hand) && flatDistance(hand.at, feet) < CLOUD.shelterM,
      );
      const isOut = !isCovered && touchesHero(state.hero, now, piece.size, -BODY.radiusM);
      const count = isOut ? (now.count ?? 0) + 1 : 0;
      if (count > stepsIn(CLOUD.bearsS)) hurt(play, 'hail');
      if (heldBy !== undefined && now.heldBy === undefined) events.push({ type: 'shield', piece: index });
      if (heldBy !== now.heldBy || count !== (now.count ?? 0)) change(play, index, { heldBy, count });
    },
  },
};
