import type { Cargo } from '../../link/messages';
import type { Peer } from '../../link/peer';
import { Inbox } from '../../link/transfer/inbox';
import { Outbox } from '../../link/transfer/outbox';
import type { App } from '../app';
import { DraftFollower } from './drafts/follower';
import { shareDrafts } from './drafts/share';
import { readSentRoom, RoomPost } from './room-post';
import { Broadcast } from './watch/broadcast';
import { WatchFeed } from './watch/feed';

/** The game on a linked headset or desktop, and all that passes between it and ours. */
export class OtherGame {
  readonly rooms: RoomPost;
  readonly feed: WatchFeed;
  readonly drafts: DraftFollower;

  constructor(
    app: App,
    readonly peer: Peer,
  ) {
    const outbox = new Outbox(peer);
    this.rooms = new RoomPost(app, peer, outbox);
    this.feed = new WatchFeed(app, peer);
    this.drafts = new DraftFollower(app, peer);
    new Inbox(peer, (cargo, whole) => this.take(cargo, whole));
    new Broadcast(app, peer, outbox);
    if (peer.role === 'headset') shareDrafts(app, peer, outbox);
  }

  private async take(cargo: Cargo, whole: Blob): Promise<void> {
    if (cargo.kind === 'draft') return this.drafts.take(await whole.text());
    if (cargo.kind === 'scene') return this.feed.takeScene(await whole.text());
    const room = await readSentRoom(whole);
    return cargo.isToKeep ? this.rooms.keep(cargo, room) : this.feed.takeRoom(cargo, room);
  }
}
