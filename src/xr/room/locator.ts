import { composePoses, IDENTITY_POSE, invertPose, rotate, type Pose } from '../../math/pose';
import { extentOf, isMesh, likenessOf, shapeOf } from './detected';
import type { Detected, Extent, Sighting } from './detected';
import { findReplaced, isSamePose, isUnmoved, poseGap, type Kept } from './kept';

/** Several surfaces vote on the room's pose, so one that the headset moves by itself cannot drag the room. */
const WITNESSES = { wanted: 5, mostTried: 16 };
const MOST_COMPARED = 24;
/** With more points than a box has, a shape is found nowhere else. */
const UNMISTAKABLE_POINTS = 40;
/** A room comes back piece by piece, so give it this long before deciding that it is another. */
const STRANGE_ROOM_MS = 2000;
const LEAST_UPRIGHT = 0.99;
const OVERLAP_MARGIN_M = 0.1;

interface Vote {
  pose: Pose;
  kept: Kept;
  source: Detected;
}

export type Whereabouts = 'located' | 'lost' | 'another-room';

const backers = (vote: Vote, votes: Vote[]): Vote[] =>
  votes.filter((other) => isSamePose(vote.pose, other.pose));
const voteOf = (kept: Kept, source: Detected, seen: Pose): Vote => ({
  pose: composePoses(seen, invertPose(kept.inRoom)),
  kept,
  source,
});

function holds(outer: Extent, inner: Extent): boolean {
  return inner.center.every(
    (value, axis) => value > outer.min[axis] - OVERLAP_MARGIN_M && value < outer.max[axis] + OVERLAP_MARGIN_M,
  );
}

/** Keeps the one pose that places our copy of the room in the headset's space. */
export class Locator {
  pose: Pose = IDENTITY_POSE;
  /** The origin may have moved since the room was last seen. */
  private inDoubt = false;
  private strangeSinceMs: number | null = null;
  /** Where each surface of the last vote was seen. */
  private witnesses: { kept: Kept; source: Detected; seen: Pose }[] = [];
  private votedIn: Kept[] = [];
  private turn = 0;

  /** `jump` takes the old `local-floor` coordinates to the new ones, as far as that is known. */
  originMoved(jump: Pose = IDENTITY_POSE): void {
    this.pose = composePoses(jump, this.pose);
    this.inDoubt = true;
    this.witnesses = [];
  }

  /** `room` has its largest surfaces first. */
  locate(room: Kept[], sighting: Sighting, nowMs: number): Whereabouts {
    const waitedMs = nowMs - (this.strangeSinceMs ?? nowMs);
    const patient = waitedMs < STRANGE_ROOM_MS;
    if (room.length === 0 || this.isStill(room, sighting) || this.follow(room, sighting))
      return this.settle('located');

    for (const kept of room) kept.lostWithRoom = true;
    const newcomers = findNewcomers(room, sighting);
    if (newcomers.size === 0) {
      this.strangeSinceMs = null;
      return 'lost';
    }
    const found = this.recognise(room, newcomers, patient) ?? this.fitsWhereItWas(room, newcomers);
    if (found || !patient) return this.settle(found ? 'located' : 'another-room');
    this.strangeSinceMs ??= nowMs;
    return 'lost';
  }

  private settle(whereabouts: Whereabouts): Whereabouts {
    this.inDoubt = false;
    this.strangeSinceMs = null;
    return whereabouts;
  }

  /** A room seldom moves, so one witness is asked in each frame, in turn. All vote again only if that one has moved. */
  private isStill(room: Kept[], sighting: Sighting): boolean {
    if (room !== this.votedIn || this.witnesses.length === 0) return false;
    const { kept, source, seen } = this.witnesses[this.turn++ % this.witnesses.length];
    const now = kept.source === source && sighting.detected.has(source) && sighting.poseOf(source);
    return !!now && isUnmoved(now, seen);
  }

  /** Reads the pose from surfaces that are still reported. False if there are none. */
  private follow(room: Kept[], sighting: Sighting): boolean {
    const votes: Vote[] = [];
    [this.witnesses, this.votedIn] = [[], room];
    let tried = 0;
    for (const kept of room) {
      if (votes.length === WITNESSES.wanted || tried === WITNESSES.mostTried) break;
      if (!sighting.detected.has(kept.source)) continue;
      tried++;
      const seen = sighting.poseOf(kept.source);
      if (!seen) continue;
      votes.push(voteOf(kept, kept.source, seen));
      this.witnesses.push({ kept, source: kept.source, seen });
    }
    // A plane that grows is given a new centre, so a reshaped surface counts only when another agrees.
    const trusted = votes.filter(
      (vote) => backers(vote, votes).length > 1 || likenessOf(shapeOf(vote.source)) === vote.kept.likeness,
    );
    if (trusted.length > 0) this.pose = this.elect(trusted).winner.pose;
    return votes.length > 0;
  }

  /** Looks for our own shapes among new objects. Null if there are none; false while the answer is unclear. */
  private recognise(room: Kept[], newcomers: Map<Detected, Pose>, patient: boolean): boolean | null {
    const votes = [...newcomers]
      .flatMap(([source, seen]) => {
        const likeness = likenessOf(shapeOf(source));
        return room.filter((kept) => kept.likeness === likeness).map((kept) => voteOf(kept, source, seen));
      })
      .filter((vote) => rotate([0, 1, 0], vote.pose.rotation)[1] > LEAST_UPRIGHT)
      .slice(0, 2 * MOST_COMPARED);
    if (votes.length === 0) return null;
    const { winner, tied } = this.elect(votes);
    const agreed = backers(winner, votes);
    const convincing =
      agreed.length > 1 || room.length === 1 || winner.kept.pointCount >= UNMISTAKABLE_POINTS;
    if (!convincing && !tied) return null;
    if (tied && (patient || !convincing)) return this.inDoubt ? false : null;
    this.pose = winner.pose;
    for (const { kept, source } of agreed) Object.assign(kept, { source, changedTime: NaN });
    return true;
  }

  /** Live chunks never come back quite the same, but they do fill the same places, or ones not yet seen. */
  private fitsWhereItWas(room: Kept[], newcomers: Map<Detected, Pose>): boolean {
    let balance = 0;
    for (const [source, seen] of newcomers) {
      const shape = shapeOf(source);
      const extent = extentOf(shape, composePoses(invertPose(this.pose), seen));
      const clashes = room.some((kept) => holds(kept.extent, extent) || holds(extent, kept.extent));
      const fits = findReplaced(room, extent, !isMesh(source)) !== undefined || !(clashes || this.inDoubt);
      balance += fits ? shape.points.length : -shape.points.length;
    }
    return balance > 0;
  }

  /** The pose with most backers. Between equals, the one that moves the room least. */
  private elect(votes: Vote[]): { winner: Vote; tied: boolean } {
    if (backers(votes[0], votes).length === votes.length) return { winner: votes[0], tied: false };
    const counts = votes.map((vote) => backers(vote, votes).length);
    const most = Math.max(...counts);
    const leaders = votes.filter((_, index) => counts[index] === most);
    const nearest = [...leaders].sort((a, b) => poseGap(a.pose, this.pose) - poseGap(b.pose, this.pose))[0];
    const camp = backers(nearest, leaders);
    return { winner: camp[0], tied: camp.length < leaders.length };
  }
}

/** The largest of the meshes and planes that we have not met, with their poses. */
function findNewcomers(room: Kept[], sighting: Sighting): Map<Detected, Pose> {
  const known = new Set(room.map((kept) => kept.source));
  const sizeOf = (source: Detected): number => (isMesh(source) ? source.indices : source.polygon).length;
  const strangers = [...sighting.detected].filter((source) => !known.has(source) && sizeOf(source) > 0);
  const newcomers = new Map<Detected, Pose>();
  for (const source of strangers.sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MOST_COMPARED)) {
    const seen = sighting.poseOf(source);
    if (seen) newcomers.set(source, seen);
  }
  return newcomers;
}
