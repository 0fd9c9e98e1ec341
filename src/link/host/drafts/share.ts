import { effect, type Signal } from '@preact/signals';
import type { Edited } from '../../../editor/host/edited';
import type { EditSession } from '../../../editor/session';
import type { Notices } from '../../../shell/notices';
import type { Player } from '../../../shell/player';
import type { ActiveRoom } from '../../../shell/rooms/active-room';
import { defaultHead } from '../../../survey/spawn';
import type { Peer } from '../../peer';
import { Series, type Draft } from '../../transfer/documents';
import { latestOnly } from '../../transfer/latest';
import type { Outbox } from '../../transfer/outbox';

export interface ShareDraftsNeeds {
  activeRoom: ActiveRoom;
  player: Player;
  notices: Notices;
  edited: Signal<Edited | null>;
}

function draftOf(session: EditSession): Omit<Draft, 'room'> {
  const [{ course, pictures }, { status, result }] = [session.layout.value, session.proof.value];
  const [level, { head, survey }] = [session.level.value, session.room.value];
  return {
    ...{
      title: level.name,
      level,
      course,
      pictures,
      status,
      seed: session.seed.value,
      act: session.act.value,
    },
    head: head ?? defaultHead(survey),
    pins: [...session.pins.value].map(([name, { at, position, yaw }]) => [
      name,
      { at, position, yaw: yaw % 360 },
    ]),
    reason: status === 'failed' && !result?.ok ? result?.reason : undefined,
  };
}

/** Keeps a headset up to date with the level that is being edited on this screen. It does not wait for the proof. */
export function shareDrafts(
  { activeRoom, player, notices, edited }: ShareDraftsNeeds,
  peer: Peer,
  outbox: Outbox,
): void {
  const series = new Series();
  let draft: Omit<Draft, 'room'> | null = null;
  const send = async (): Promise<void> => {
    if (!draft || !activeRoom.now) return peer.send({ type: 'draft-closed' });
    await outbox.send({ kind: 'draft' }, series.pack({ ...draft, room: activeRoom.now.id }));
  };
  const ask = latestOnly(send, (error) => {
    series.restart();
    if (peer.isHere.peek()) notices.report(error);
  });
  peer.onPresence(() => series.restart());
  const stop = effect(() => {
    const session = peer.isHere.value && edited.value?.session;
    draft = session && !player.headset ? draftOf(session) : null;
    ask();
  });
  peer.ended.addEventListener('abort', stop);
}
