import { IDENTITY_POSE, invertPose, transformHead, type Head, type Pose } from '../../math/pose';
import { roomFingerprint } from '../../room/fingerprint';
import { triangleCount } from '../../room/geometry';
import { meshesOf, type Room } from '../../room/room';
import type { KnownRoom } from '../../storage/rooms';
import type { Headset } from '../../xr/headset';
import type { App } from '../app';
import type { Feed, OpenRoom, RoomName } from './open-room';
import { isSameScan } from './same-scan';
import { keepRoom, recordsOf } from './saved';

/** A new scan replaces the saved one only if it has about as much of the room. */
const LEAST_SHARE_TO_REPLACE = 0.8;
/** The last saved are tried, and each takes a worker some tenths of a second. */
const MOST_ROOMS_TRIED = 24;

interface Recognised {
  known: KnownRoom;
  /** From the known room's coordinates to the scan's. */
  pose: Pose;
}

async function matchByGeometry(app: App, rooms: KnownRoom[], scanned: Room): Promise<Recognised | null> {
  const fingerprint = roomFingerprint(scanned);
  const twin = rooms.find((known) => known.fingerprint === fingerprint);
  if (twin) return { known: twin, pose: IDENTITY_POSE };
  const store = await app.store;
  for (const known of rooms.filter(({ anchorId }) => !anchorId).slice(0, MOST_ROOMS_TRIED)) {
    const room = await store.rooms.load(known.id);
    const match = room && (await app.solver.run((tasks) => tasks.match(room, scanned)));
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

async function openNewRoom(
  app: App,
  headset: Headset,
  scanned: Room,
  head: Head,
  count: number,
): Promise<OpenRoom> {
  const isBare = headset.room.grade === 'floor';
  const surveyed = await app.solver.survey(scanned, { head, settings: app.preferences.now.scan });
  const room = await keepRoom(app, surveyed, `${isBare ? 'Bare floor' : 'My room'} ${count + 1}`);
  if (!isBare) return room;
  void headset.anchors.save(IDENTITY_POSE).then(async (anchorId) => {
    if (anchorId) await (await app.store).rooms.tag(room.id, { anchorId });
  });
  return room;
}

async function reopenRoom(
  app: App,
  { known, pose }: Recognised,
  scanned: Room,
  head: Head,
): Promise<OpenRoom> {
  const options = { head: transformHead(invertPose(pose), head), settings: app.preferences.now.scan };
  const { id, name } = known;
  const [stored, fresh, records] = await Promise.all([
    app.store.then(({ rooms }) => rooms.load(id)),
    app.solver.survey(scanned, options, pose),
    recordsOf(app, id),
  ]);
  app.notices.tell(`Welcome back to ${name}!`);
  // Ghosts were recorded against the stored triangles, and would stray on a copy that is a hair off.
  if (stored && (known.anchorId || isSameScan(stored, fresh.room))) {
    return { id, name, records, keepsCourses: true, ...(await app.solver.survey(stored, options)) };
  }
  const isFullEnough = triangleCount(meshesOf(fresh.room)) >= LEAST_SHARE_TO_REPLACE * known.triangles;
  return isFullEnough ? keepRoom(app, fresh, name, id) : { id, name, records, keepsCourses: true, ...fresh };
}

/** Opens what a headset has scanned: as the known room that it is, or else as a new one. */
export async function openHeadsetScan(app: App, headset: Headset, feed: Feed, head: Head): Promise<OpenRoom> {
  const scanned = feed.live.snapshot();
  const rooms = await (await app.store).rooms.list();
  const isBare = headset.room.grade === 'floor';
  const recognised = await (isBare ? matchByAnchor(headset, rooms) : matchByGeometry(app, rooms, scanned));
  if (!recognised) return { ...(await openNewRoom(app, headset, scanned, head, rooms.length)), feed };
  return { ...(await reopenRoom(app, recognised, scanned, head)), feed: { ...feed, pose: recognised.pose } };
}

/** A simulated scan is part of a room that is already kept, so it is not kept again. */
export async function openSimulatedScan(
  app: App,
  { id, name }: RoomName,
  feed: Feed,
  head: Head,
): Promise<OpenRoom> {
  const surveyed = await app.solver.survey(feed.live.snapshot(), {
    head,
    settings: app.preferences.now.scan,
  });
  return { id, name, ...surveyed, records: await recordsOf(app, id), keepsCourses: false, feed };
}
