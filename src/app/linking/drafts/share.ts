import { effect } from '@preact/signals';
import type { EditSession } from '../../../editor/session';
import type { Peer } from '../../../link/peer';
import { Series, type Draft } from '../../../link/transfer/documents';
import { latestOnly } from '../../../link/transfer/latest';
import type { Outbox } from '../../../link/transfer/outbox';
import { defaultHead } from '../../../survey/spawn';
import type { App } from '../../app';
import { editedSession } from '../edited';

function draftOf(session: EditSession): Omit<Draft, 'room'> {
  const [{ course, pictures }, { status, result }] = [session.layout.value, session.proof.value];
  const [level, { head, survey }] = [session.level.value, session.room.value];
  return {
    ...{ title: level.name, level, course, pictures, status, seed: session.seed.value },
    head: head ?? defaultHead(survey),
    pins: [...session.pins.value].map(([name, { at, position, yaw }]) => [
      name,
      { at, position, yaw: yaw % 360 },
    ]),
    reason: status === 'failed' && !result?.ok ? result?.reason : undefined,
  };
}

/** Keeps a headset up to date with the level that is being edited on this screen. It does not wait for the proof. */
export function shareDrafts(app: App, peer: Peer, outbox: Outbox): void {
  const series = new Series();
  let draft: Omit<Draft, 'room'> | null = null;
  const send = async (): Promise<void> => {
    if (!draft || !app.room) return peer.send({ type: 'draft-closed' });
    await outbox.send({ kind: 'draft' }, series.pack({ ...draft, room: app.room.id }));
  };
  const ask = latestOnly(send, (error) => {
    series.restart();
    if (peer.isHere.peek()) app.notices.report(error);
  });
  peer.onPresence(() => series.restart());
  const stop = effect(() => {
    const session = peer.isHere.value && editedSession.value;
    draft = session && !app.player.headset ? draftOf(session) : null;
    ask();
  });
  peer.ended.addEventListener('abort', stop);
}
