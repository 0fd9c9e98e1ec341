import type { Piece, Track } from '../../game/course';
import { trackOf } from '../../game/hands/handle';
import { makePiece } from '../../game/pieces/kinds';
import { palmTop } from '../../game/pieces/palm';
import { yawOf } from '../../math/pose';
import { addScaled, clamp, flatDistance, lerp, subtract, type Vec3 } from '../../math/vector';
import { PACE, scripted } from '../bot/handiwork';
import { onTopOf, platformAt, type Path } from '../plan/plan';
import { isClearOfRoom } from '../site/clearance';
import { isFreeForHand, lowestHandY } from '../site/reach';
import type { Site } from '../site/site';
import { bestOf, gapsOf, type GapWish } from './ends';
import type { End, Ends, Fitting, Setting } from './fitting';
import { hopLanes, spansOf, uprightLane, type Span } from './spans';

/** From each real end to the palm. The hops grow before the ride does, as a long ride is hard to reach. */
const HOP_M = { least: 0.36, most: 0.46 } as const;
const EASY_RIDE_M = 0.62;
/** The palm is about level with the ground at each end, and at most this far over the first. */
const STEP_UP_M = 0.2;
/** How far the bounds reach to each side of the track, and under it to catch a fall. The first that is free is taken. */
const BOUNDS_M = [
  [0.16, 0.35],
  [0.12, 0.15],
  [0.08, 0.05],
];
const GAP: GapWish = {
  spanM: [1.2, 1.72],
  riseM: [-0.5, 0.6],
  raised: 'both',
  worth: ({ spanM }) => -2 * Math.abs(spanM - 1.45),
};
const JETTY = { sideM: 0.3, overM: 0.08, awayM: 1, most: 48, mostGaps: 150 } as const;
const PAST_ENDS_M = 0.05;
const ARRIVED_M = 0.04;

function boundsRound(site: Site, track: Track, aim: Vec3): Piece | undefined {
  const { from, to } = track;
  const [x, , z] = lerp(from, to, 0.5);
  return BOUNDS_M.map(([asideM, underM]) => {
    return makePiece('palm', [x, Math.min(from[1], to[1]) - underM / 2, z], {
      size: [2 * asideM, underM, flatDistance(from, to) + 2 * PAST_ENDS_M],
      yaw: yawOf(subtract(to, from)),
      track,
      aim,
    });
  }).find((piece) => isClearOfRoom(site, piece));
}

/** Platforms over some of the low ends, just high enough for a hand over the knee. */
function jettiesOver(setting: Setting, ends: End[], cost: (end: End) => number): End[] {
  const lowestY = lowestHandY(setting.site) - STEP_UP_M;
  const low = ends.filter(({ hold }) => hold.at[1] < lowestY);
  return bestOf(setting, low, JETTY.most, cost).map(({ hold: { at }, cost }) => ({
    hold: onTopOf(platformAt([at[0], lowestY + JETTY.overM, at[2]], JETTY.sideM)),
    cost,
  }));
}

function* fromJetties(setting: Setting, { launches, landings }: Ends): Generator<Span> {
  const jetties = jettiesOver(setting, launches, ({ cost }) => Math.abs(cost - JETTY.awayM) / 4);
  for (const span of spansOf(setting, { launches: jetties, landings }, GAP))
    yield { ...span, piers: [span.from.hold.piece!, ...span.piers] };
}

/** Where the hero can reach no other top that is high enough, it gets on from a jetty. */
function* ridesOf(setting: Setting, ends: Ends): Generator<Span> {
  const lowestY = lowestHandY(setting.site) - STEP_UP_M;
  const launches = ends.launches.filter(({ hold }) => hold.at[1] >= lowestY);
  yield* spansOf(setting, { ...ends, launches }, GAP);
  const goals = new Set(ends.landings.map(({ node }) => node?.island));
  if (!launches.some(({ node }) => !node || !goals.has(node.island))) yield* fromJetties(setting, ends);
}

/** For a room whose tops are too close together, or have no floor beside them to stand on: from a jetty, or between two. */
function* makeshiftRidesOf(setting: Setting, ends: Ends): Generator<Span> {
  yield* fromJetties(setting, ends);
  const [launches, landings] = [0, 1].map(() => jettiesOver(setting, ends.launches, () => 0));
  for (const gap of gapsOf(setting, { launches, landings }, GAP, JETTY.mostGaps))
    yield { ...gap, piers: [gap.from.hold.piece!, gap.to.hold.piece!] };
}

function* crossingsBy({ site }: Setting, rides: Iterable<Span>): Generator<Path> {
  for (const { from, to, way, spanM, piers } of rides) {
    const hopM = clamp((spanM - EASY_RIDE_M) / 2, HOP_M.least, HOP_M.most);
    const beside = ([x, y, z]: Vec3, metres: number): Vec3 =>
      addScaled([x, Math.max(y, lowestHandY(site)), z], way, metres);
    const track = { from: beside(from.hold.at, hopM), to: beside(to.hold.at, -hopM) };
    const piece = isFreeForHand(site, track) && boundsRound(site, track, from.hold.at);
    if (!piece) continue;
    const lanes = [
      ...hopLanes(from.hold.at, track.from),
      uprightLane(track.from, track.to),
      ...hopLanes(track.to, to.hold.at),
    ];
    yield { pieces: [piece, ...piers], moves: [{ type: 'use', from: from.hold, to: to.hold, piece, lanes }] };
  }
}

/** The hero hops from one real top onto the player's hand, is carried across and up or down, and hops off. */
export const palm: Fitting = {
  crossings: (setting, ends) => crossingsBy(setting, ridesOf(setting, ends)),
  makeshifts: (setting, ends) => crossingsBy(setting, makeshiftRidesOf(setting, ends)),
  policy: ({ to, piece }, { pieces }) =>
    scripted(piece, pieces, function* (work) {
      const track = trackOf(piece);
      const top = (): Vec3 => palmTop(work.now);
      yield* work.reach(track.from);
      if (!(yield* work.bring(top, track.from, ARRIVED_M))) return false;
      if (!(yield* work.hop({ at: top(), piece }))) return false;
      yield* work.wait(PACE.pauseS);
      yield* work.move(track.to);
      yield* work.bring(top, track.to, ARRIVED_M);
      yield* work.wait(2 * PACE.pauseS);
      return yield* work.hop(to);
    }),
};
