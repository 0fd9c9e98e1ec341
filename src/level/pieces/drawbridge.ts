import { addScaled, lerp, raise, type Vec3 } from '../../math/vector';
import { scripted } from '../bot/handiwork';
import { isFreeForHand, lowestHandY } from '../site/reach';
import { laneBetween } from './ends';
import type { Fitting } from './fitting';
import { DECK, DECK_GAP, deckAcross, endsOfDeck, hopLanes, spansOf, stepOnto, uprightLane } from './spans';

/** Its front hangs down by this much, which is how far the handle is lifted. */
const HANGS_M = 0.24;
/** The handle ends over the head of a hero on the deck. */
const LEAST_OVER_DECK_M = 0.1;
/** How far back from the front its handle may be. Further back, there is more floor to stand on. */
const HANDLE_INSETS_M = [0.06, 0.3];

/** It is hinged on one real top, and the player holds its other end up beside the next. */
export const drawbridge: Fitting = {
  *crossings(setting, ends) {
    const { site } = setting;
    for (const span of spansOf(setting, ends, DECK_GAP)) {
      const { from, to, way, piers } = span;
      const deck = deckAcross(setting, span, 'drawbridge');
      if (!deck) continue;
      const [on, off] = endsOfDeck(deck);
      const [, y] = off.at;
      const hanging = laneBetween(lerp(on.at, off.at, 0.6), off.at, [y - HANGS_M, y], deck.size[0]);
      const lanes = [
        ...hopLanes(from.hold.at, on.at),
        uprightLane(on.at, off.at),
        ...hopLanes(off.at, to.hold.at),
        hanging,
      ];
      for (const insetM of HANDLE_INSETS_M) {
        const [x, , z] = addScaled(off.at, way, DECK.insetM - insetM);
        const low: Vec3 = [x, Math.max(y + LEAST_OVER_DECK_M, lowestHandY(site)), z];
        const piece = { ...deck, track: { from: low, to: raise(low, HANGS_M) } };
        if (!isFreeForHand(site, piece.track)) continue;
        yield {
          pieces: [piece, ...piers],
          moves: [{ type: 'use', from: from.hold, to: to.hold, piece, lanes }],
        };
      }
    }
  },
  policy: ({ from, to, piece }, { pieces }) =>
    scripted(piece, pieces, function* (work) {
      const [on, off] = endsOfDeck(piece);
      return (
        (yield* work.pull()) &&
        (yield* work.go(stepOnto(from, on), on)) &&
        (yield* work.walk(off.at)) &&
        (yield* work.hop(to))
      );
    }),
};
