import { IDENTITY_POSE, invertPose, transformHead, type Head, type Pose } from '../../math/pose';
import { roomFingerprint } from '../../room/fingerprint';
import { triangleCount } from '../../room/geometry';
import { meshesOf, type Room } from '../../room/room';
import type { Notices } from '../../shell/notices';
import type { RoomLibrary } from '../../shell/rooms/library';
import type { Feed, OpenRoom, RoomName } from '../../shell/rooms/open-room';
import type { Solver } from '../../shell/workers/solver';
import type { KnownRoom } from '../../storage/rooms';
import type { Store } from '../../storage/store';
import type { Headset } from '../../xr/headset';
import { alignBareFloors } from '../../xr/room/bare-floor';
import { isSameScan } from './same-scan';

/** A new scan replaces the saved one only if it has about as much of the room. */
const LEAST_SHARE_TO_REPLACE = 0.8;
/** The last saved are tried, and each takes a worker some tenths of a second. */
const MOST_ROOMS_TRIED = 24;

export interface RecogniseNeeds {
  rooms: RoomLibrary;
  store: Promise<Store>;
  solver: Solver;
  notices: Notices;
}

interface Recognised {
  known: KnownRoom;
  /** From the known room's coordinates to the scan's. */
  pose: Pose;
}

async function matchByGeometry(
  needs: RecogniseNeeds,
  rooms: KnownRoom[],
  scanned: Room,
): Promise<Recognised | null> {
  const fingerprint = roomFingerprint(scanned);
  const twin = rooms.find((known) => known.fingerprint === fingerprint);
  if (twin) return { known: twin, pose: IDENTITY_POSE };
  const store = await needs.store;
  for (const known of rooms.filter(({ anchorId }) => !anchorId).slice(0, MOST_ROOMS_TRIED)) {
    const room = await store.rooms.load(known.id);
    const match = room && (await needs.solver.run((tasks) => tasks.match(room, scanned)));
    if (match) return { known, pose: match.pose };
  }
  return null;
}

/** One bare floor looks like any other, so only an anchor can tell. */
async function matchByAnchor(headset: Headset, rooms: KnownRoom[]): Promise<Recognised | null> {
  const poses = await Promise.all(
    rooms.map(async ({ anchorId }) => (anchorId ? headset.anchors.find(anchorId) : null)),
  );
  const index = poses.findIndex((pose) => pose !== null);
  return index < 0 ? null : { known: rooms[index], pose: poses[index]! };
}

/** With no anchor to go by, it is the bare floor of the last visit, laid under the player again. */
async function matchBareFloor(
  needs: RecogniseNeeds,
  headset: Headset,
  rooms: KnownRoom[],
  scanned: Room,
): Promise<Recognised | null> {
  const anchored = await matchByAnchor(headset, rooms);
  if (anchored) return anchored;
  const store = await needs.store;
  for (const known of rooms.filter(({ triangles }) => triangles === 0)) {
    const room = await store.rooms.load(known.id);
    const pose = room && alignBareFloors(room, scanned);
    if (!pose) continue;
    anchor(needs, headset, known, pose);
    return { known, pose };
  }
  return null;
}

/** Anchors a room where it now lies, if the device can. */
function anchor(
  needs: RecogniseNeeds,
  headset: Headset,
  room: Pick<KnownRoom, 'id' | 'anchorId'>,
  pose: Pose,
): void {
  void headset.anchors.save(pose, room.anchorId).then(async (anchorId) => {
    if (anchorId) await (await needs.store).rooms.tag(room.id, { anchorId });
  });
}

async function openNewRoom(
  needs: RecogniseNeeds,
  headset: Headset,
  scanned: Room,
  head: Head,
  count: number,
): Promise<OpenRoom> {
  const isBare = headset.room.grade === 'floor';
  const surveyed = await needs.rooms.survey(scanned, head);
  const room = await needs.rooms.keep(surveyed, `${isBare ? 'Bare floor' : 'My room'} ${count + 1}`);
  if (isBare) anchor(needs, headset, { id: room.id }, IDENTITY_POSE);
  return room;
}

async function reopenRoom(
  needs: RecogniseNeeds,
  { known, pose }: Recognised,
  scanned: Room,
  head: Head,
): Promise<OpenRoom> {
  const headInKnown = transformHead(invertPose(pose), head);
  const { id, name } = known;
  const [stored, fresh, records] = await Promise.all([
    needs.store.then(({ rooms }) => rooms.load(id)),
    needs.rooms.survey(scanned, headInKnown, pose),
    needs.rooms.recordsOf(id),
  ]);
  needs.notices.tell(`Welcome back to ${name}!`);
  // Ghosts were recorded against the stored triangles, and would stray on a copy that is a hair off.
  if (stored && (known.anchorId || isSameScan(stored, fresh.room))) {
    return { id, name, records, keepsCourses: true, ...(await needs.rooms.survey(stored, headInKnown)) };
  }
  const isFullEnough = triangleCount(meshesOf(fresh.room)) >= LEAST_SHARE_TO_REPLACE * known.triangles;
  return isFullEnough
    ? needs.rooms.keep(fresh, name, id)
    : { id, name, records, keepsCourses: true, ...fresh };
}

/** Opens what a headset has scanned: as the known room that it is, or else as a new one. */
export async function openHeadsetScan(
  needs: RecogniseNeeds,
  headset: Headset,
  feed: Feed,
  head: Head,
): Promise<OpenRoom> {
  const scanned = feed.live.snapshot();
  const rooms = await needs.rooms.saved();
  const isBare = headset.room.grade === 'floor';
  const recognised = await (isBare
    ? matchBareFloor(needs, headset, rooms, scanned)
    : matchByGeometry(needs, rooms, scanned));
  if (!recognised) return { ...(await openNewRoom(needs, headset, scanned, head, rooms.length)), feed };
  return {
    ...(await reopenRoom(needs, recognised, scanned, head)),
    feed: { ...feed, pose: recognised.pose },
  };
}

/** A simulated scan is part of a room that is already kept, so it is not kept again. */
export async function openSimulatedScan(
  rooms: RoomLibrary,
  { id, name }: RoomName,
  feed: Feed,
  head: Head,
): Promise<OpenRoom> {
  const surveyed = await rooms.survey(feed.live.snapshot(), head);
  return { id, name, ...surveyed, records: await rooms.recordsOf(id), keepsCourses: false, feed };
}
