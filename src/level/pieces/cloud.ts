import { shareAlong, trackOf } from '../../game/hands/handle';
import { makePiece } from '../../game/pieces/kinds';
import { addScaled, flatDistance, lerp, raise, type Vec3 } from '../../math/vector';
import { scripted } from '../bot/handiwork';
import { movesThrough } from '../plan/plan';
import { isFreeForHand, lowestHandY } from '../site/reach';
import type { Fitting } from './fitting';
import { DECK_GAP, deckAcross, endsOfDeck, spansOf, stepOnto, uprightLane } from './spans';

/** It is too tall to jump over, and too long to dash through. */
const HAIL = { heightM: 0.52, lengthM: [0.42, 0.7], pastSidesM: 0.04, overDeckM: 0.003 } as const;
/** The hero waits this far from the hail. */
const DRY_M = 0.09;
const HAND_OVER_DECK_M = 0.34;
/** The hand shelters a wide patch, so it has less far to go than the hero. */
const TRACK_SHARE = 0.6;

/** It hangs over a plank from one real top to another, so there is no way round it. */
export const cloud: Fitting = {
  *crossings(setting, ends) {
    const { site } = setting;
    for (const span of spansOf(setting, ends, DECK_GAP)) {
      const { from, to, way, piers } = span;
      const deck = deckAcross(setting, span, 'platform');
      if (!deck) continue;
      const [on, off] = endsOfDeck(deck);
      const lengthM = Math.min(HAIL.lengthM[1], flatDistance(on.at, off.at) - 2 * DRY_M);
      const middle = lerp(on.at, off.at, 0.5);
      const over: Vec3 = [middle[0], Math.max(middle[1] + HAND_OVER_DECK_M, lowestHandY(site)), middle[2]];
      const [first, last] = [-1, 1].map((end) => addScaled(over, way, (end * TRACK_SHARE * lengthM) / 2));
      const track = { from: first, to: last };
      if (lengthM < HAIL.lengthM[0] || !isFreeForHand(site, track)) continue;
      const piece = makePiece('cloud', raise(middle, HAIL.overDeckM + HAIL.heightM / 2), {
        size: [deck.size[0] + 2 * HAIL.pastSidesM, HAIL.heightM, lengthM],
        yaw: deck.yaw,
        track,
      });
      yield {
        pieces: [deck, piece, ...piers],
        moves: [
          ...movesThrough(from.hold, [stepOnto(from.hold, on), on]),
          { type: 'use', from: on, to: off, piece, lanes: [uprightLane(on.at, off.at)] },
          ...movesThrough(off, ['jump', to.hold]),
        ],
      };
    }
  },
  policy: ({ from, to, piece }, { pieces }) =>
    scripted(piece, pieces, function* (work) {
      const track = trackOf(piece);
      yield* work.reach(track.from);
      return yield* work.walk(to.at, () =>
        work.place(lerp(track.from, track.to, shareAlong({ from: from.at, to: to.at }, work.hero.feet))),
      );
    }),
};
