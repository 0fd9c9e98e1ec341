import { BUBBLE } from '../../game/blaster';
import { trackOf } from '../../game/hands/handle';
import { turnByYaw } from '../../math/pose';
import { addScaled, distance, normalize, raise, subtract, type Vec3 } from '../../math/vector';
import { isLineClear } from '../../survey/queries/raycast';
import { PACE, scripted } from '../bot/handiwork';
import { movesThrough } from '../plan/plan';
import { isFreeForHand, lowestHandY } from '../site/reach';
import type { Fitting } from './fitting';
import { DECK_GAP, deckAcross, endsOfDeck, hopLanes, spansOf, stepOnto } from './spans';

const EYE_OVER_DECK_M = 0.3;
/** The proof fires from this far to one side of the bull's-eye. A player may fire from anywhere. */
const RANGES_M = [1, -1, 0.6, -0.6];

/** A bubble sinks a little on its way. */
function aimFor(gun: Vec3, eye: Vec3): Vec3 {
  const seconds = distance(gun, eye) / BUBBLE.speedMps;
  return raise(eye, (BUBBLE.gravityMps2 * seconds * seconds) / 2);
}

/** A plank from one real top to another, with its bull's-eye over its far end. */
export const target: Fitting = {
  *crossings(setting, ends) {
    const { site, seat } = setting;
    for (const span of spansOf(setting, ends, DECK_GAP)) {
      const { from, to, way, piers } = span;
      const deck = deckAcross(setting, span, 'target');
      if (!deck) continue;
      const [x, y, z] = endsOfDeck(deck)[1].at;
      const eye: Vec3 = [x, Math.max(y + EYE_OVER_DECK_M, lowestHandY(site)), z];
      for (const gun of seat
        ? [seat]
        : RANGES_M.map((metres) => addScaled(eye, turnByYaw(way, 90), metres))) {
        if (!isFreeForHand(site, { from: gun, to: gun }) || !isLineClear(site.survey, gun, eye)) continue;
        const piece = { ...deck, track: { from: eye, to: gun } };
        const [on, off] = endsOfDeck(piece);
        yield {
          pieces: [piece, ...piers],
          moves: [
            { type: 'use', from: from.hold, to: on, piece, lanes: hopLanes(from.hold.at, on.at) },
            ...movesThrough(on, ['walk', off], ['jump', to.hold]),
          ],
        };
      }
    }
  },
  policy: ({ from, to, piece }, { pieces }) =>
    scripted(piece, pieces, function* (work) {
      const { from: eye, to: gun } = trackOf(piece);
      if (!work.now.isFirm) {
        yield* work.wait(PACE.reachS);
        yield work.input({ shot: { from: gun, direction: normalize(subtract(aimFor(gun, eye), gun)) } });
        if (!(yield* work.until(() => !!work.now.isFirm))) return false;
        yield* work.wait(PACE.pauseS);
      }
      return yield* work.go(stepOnto(from, to), to);
    }),
};
