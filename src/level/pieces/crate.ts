import { yawOf } from '../../math/pose';
import { addScaled, distance, raise, type Vec3 } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import { scripted } from '../bot/handiwork';
import { movesThrough, platformAt } from '../plan/plan';
import { isClearOfRoom, LIFT_OFF_GROUND_M } from '../site/clearance';
import { isFreeForHand, lowestHandY } from '../site/reach';
import type { Site } from '../site/site';
import { flatGap, sweepOf } from '../space/volume';
import type { End, Fitting } from './fitting';
import { hopLanes, spansOf } from './spans';

const CRATE = { widthM: 0.2, heightM: 0.1, liftsM: [LIFT_OFF_GROUND_M, 0.04] } as const;
/** Slid out, it reaches this far past the last foothold of its top, and this much of it is left behind that. */
const OUT = { pastM: 0.58, behindM: 0.14 } as const;
/** How far it is slid. A top that is too shallow for the first may do for the second. */
const SLIDES_M = [0.42, 0.28];
const INSET_M = 0.1;
const HANDLE_OVER_M = 0.14;
/** The hero waits this far from its side. */
const WAITS_M = { least: 0.13, most: 0.34, hop: 0.5 } as const;

const FROM_HERO_M = 0.2;

const isOnTop = ({ survey }: Site, point: Vec3): boolean => !!groundAt(survey, raise(point, 0.05), 0.1);

/** A long block on a real top. Slid out over the edge, it is a diving board from which the next top can be reached. */
export const crate: Fitting = {
  *crossings(setting, ends) {
    const { site } = setting;
    const launches = ends.launches.filter(({ node }) => node);
    const spans = spansOf(
      setting,
      { ...ends, launches },
      { spanM: [0.92, 1.06], riseM: [-0.4, 0.3], raised: 'both' },
    );
    for (const { from, to, way, piers } of spans) {
      const along = (metres: number, upM: number): Vec3 => raise(addScaled(from.hold.at, way, metres), upM);
      for (const slideM of SLIDES_M.filter((metres) => isOnTop(site, along(-metres, 0)))) {
        const piece = CRATE.liftsM
          .map((liftM) => {
            const upM = liftM + CRATE.heightM;
            const [x, y, z] = along(OUT.pastM - INSET_M, upM + HANDLE_OVER_M);
            const handle: Vec3 = [x, Math.max(y, lowestHandY(site)), z];
            return platformAt(along((OUT.pastM - OUT.behindM) / 2, upM), 0, {
              kind: 'crate',
              size: [CRATE.widthM, CRATE.heightM, OUT.pastM + OUT.behindM],
              yaw: yawOf(way),
              track: { from: addScaled(handle, way, -slideM), to: handle },
            });
          })
          .find((each) => isClearOfRoom(site, each));
        if (!piece?.track || !isFreeForHand(site, piece.track)) continue;
        const upM = piece.center[1] + CRATE.heightM / 2 - from.hold.at[1];
        const [on, off] = [INSET_M - OUT.behindM, OUT.pastM - INSET_M].map((metres) => ({
          at: along(metres, upM),
          piece,
        }));
        const [slid] = sweepOf(piece);
        // It appears as its act begins, and must not do so on top of the hero.
        if (launches.some(({ hold, cost }) => cost === 0 && flatGap(slid, hold.at) < FROM_HERO_M)) continue;
        const isBeside = ({ hold, node }: End): boolean =>
          node?.island === from.node?.island &&
          flatGap(slid, hold.at) >= WAITS_M.least &&
          flatGap(slid, hold.at) <= WAITS_M.most &&
          distance(hold.at, on.at) <= WAITS_M.hop;
        const [wait] = launches.filter(isBeside).sort((a, b) => a.cost - b.cost);
        if (!wait) continue;
        yield {
          pieces: [piece, ...piers],
          moves: [
            { type: 'use', from: wait.hold, to: on, piece, lanes: hopLanes(wait.hold.at, on.at) },
            ...movesThrough(on, ['walk', off], ['jump', to.hold]),
          ],
        };
      }
    }
  },
  policy: ({ to, piece }, { pieces }) =>
    scripted(piece, pieces, function* (work) {
      return (yield* work.pullHome()) && (yield* work.hop(to));
    }),
  isHeld: (site, { center, size, track }) =>
    !track ||
    isOnTop(
      site,
      raise(
        addScaled(center, [track.from[0] - track.to[0], 0, track.from[2] - track.to[2]], 1),
        -size[1] / 2,
      ),
    ),
};
