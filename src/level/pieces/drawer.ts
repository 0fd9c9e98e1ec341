import type { Piece } from '../../game/course';
import { yawDirection } from '../../math/pose';
import { addScaled, type Vec3 } from '../../math/vector';
import { scripted } from '../bot/handiwork';
import type { Foothold } from '../plan/plan';
import { ARM, isFreeForHand, lowestHandY } from '../site/reach';
import { WIDEST_WALL_GAP_M } from '../site/walls';
import type { Fitting } from './fitting';
import { ledge } from './ledge';
import { hopLanes } from './spans';

/** Three jumps make two steps, which is too far to leap. */
const JUMPS: [number, number] = [3, 5];
/** The handle hangs this far in front of its step, so that the hand keeps away from the wall. */
const CORD_M = ARM.fromRoomM + 0.06;
/** Its channels keep clear of those of switches. */
const FIRST_CHANNEL = 1000;

/** A flight of steps that is pulled out of a real wall by one handle. They lie where a row of ledges would. */
export const drawer: Fitting = {
  *crossings(setting, ends) {
    const { site, random } = setting;
    for (const row of ledge.crossings?.({ ...setting, jumps: setting.jumps ?? JUMPS }, ends) ?? []) {
      const channel = FIRST_CHANNEL + Math.floor(FIRST_CHANNEL * random());
      const middle = (row.pieces.length - 1) / 2;
      // The handle is best on the middle step, from where all the others are in view.
      for (const lead of [...row.pieces.keys()].sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle))) {
        const { center, size, yaw } = row.pieces[lead];
        const [x, y, z] = addScaled(center, yawDirection(yaw), size[2] / 2 + CORD_M);
        const out: Vec3 = [x, Math.max(y, lowestHandY(site)), z];
        const track = { from: addScaled(out, yawDirection(yaw), WIDEST_WALL_GAP_M - size[2]), to: out };
        if (!isFreeForHand(site, track)) continue;
        const pieces = row.pieces.map((step, index): Piece => ({
          ...step,
          kind: 'drawer',
          channel,
          ...(index === lead && { track }),
        }));
        const swapped = ({ at, piece }: Foothold): Foothold => ({
          at,
          piece: (piece && pieces[row.pieces.indexOf(piece)]) ?? piece,
        });
        const [first, ...rest] = row.moves.map((move) => ({
          ...move,
          from: swapped(move.from),
          to: swapped(move.to),
        }));
        const lanes = hopLanes(first.from.at, first.to.at);
        yield { pieces, moves: [{ ...first, type: 'use', piece: pieces[lead], lanes }, ...rest] };
      }
    }
  },
  policy: ({ to, piece }, { pieces }) =>
    scripted(piece, pieces, function* (work) {
      return (yield* work.pullHome()) && (yield* work.hop(to));
    }),
  isHeld: (site, piece) => !!ledge.isHeld?.(site, piece),
};
