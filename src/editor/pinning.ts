import { pinTo } from '../level/pinned/pin';
import type { EditSession } from './session';

/** Holds the level where it now lies in this room, or frees it to follow its rules. Gives the reason if it cannot. */
export function setPinned(session: EditSession, roomName: string, isPinned: boolean): string | null {
  if (!isPinned) return session.edit((level) => delete level.pinned);
  const { status, result } = session.proof.value;
  if (status !== 'proved' || !result?.ok)
    return session.attempt('A level can be pinned once it is proved in this room.');
  const pinned = pinTo(roomName, session.room.value.survey, result.basis, result.places);
  return session.edit((level) => (level.pinned = pinned));
}
