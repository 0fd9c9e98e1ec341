import type { Controls } from '../../input/controls';
import type { Cargo } from '../messages';
import type { Peer } from '../peer';
import { Inbox } from '../transfer/inbox';
import { Outbox } from '../transfer/outbox';
import { DraftFollower, type DraftFollowerNeeds } from './drafts/follower';
import { shareDrafts, type ShareDraftsNeeds } from './drafts/share';
import { PartnerDevice } from './partner/partner-device';
import { readSentRoom, RoomPost, type RoomPostNeeds } from './room-post';
import { Broadcast, type BroadcastNeeds } from './watch/broadcast';
import { WatchFeed, type WatchFeedNeeds } from './watch/feed';

export type OtherGameNeeds = RoomPostNeeds &
  WatchFeedNeeds &
  DraftFollowerNeeds &
  BroadcastNeeds &
  ShareDraftsNeeds & { controls: Controls };

/** The game on a linked headset or desktop, and all that passes between it and ours. */
export class OtherGame {
  readonly rooms: RoomPost;
  readonly feed: WatchFeed;
  readonly drafts: DraftFollower;

  constructor(
    needs: OtherGameNeeds,
    readonly peer: Peer,
  ) {
    const outbox = new Outbox(peer);
    this.rooms = new RoomPost(needs, peer, outbox);
    this.feed = new WatchFeed(needs, peer);
    this.drafts = new DraftFollower(needs, peer);
    new Inbox(peer, (cargo, whole) => this.take(cargo, whole));
    new Broadcast(needs, peer, outbox);
    const remove = needs.controls.addDevice(new PartnerDevice(peer, needs.player));
    peer.ended.addEventListener('abort', remove);
    if (peer.role === 'headset') shareDrafts(needs, peer, outbox);
  }

  private async take(cargo: Cargo, whole: Blob): Promise<void> {
    if (cargo.kind === 'draft') return this.drafts.take(await whole.text());
    if (cargo.kind === 'scene') return this.feed.takeScene(await whole.text());
    const room = await readSentRoom(whole);
    return cargo.isToKeep ? this.rooms.keep(cargo, room) : this.feed.takeRoom(cargo, room);
  }
}
