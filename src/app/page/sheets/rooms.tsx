import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../../../shell/download';
import type { Go } from '../../../shell/go';
import type { Menus } from '../../../shell/menus';
import type { Notices } from '../../../shell/notices';
import type { Preferences } from '../../../shell/preferences';
import type { Store } from '../../../storage/store';
import { FileButton } from '../file-button';
import { useAnswer } from '../use-answer';
import { RecordTable } from './record-table';
import { RoomPicture } from './room-picture';
import { SavedRoomRow } from './saved-room-row';

export interface RoomsSheetNeeds {
  store: Promise<Store>;
  preferences: Preferences;
  notices: Notices;
  menus: Menus;
  go: Go;
}

export function RoomsSheet({ needs }: { needs: RoomsSheetNeeds }): JSX.Element {
  const { preferences, notices, menus, go } = needs;
  const [edits, setEdits] = useState(0);
  const saved = useAnswer(async () => (await needs.store).rooms.list(), edits) ?? [];
  const records = useAnswer(async () => (await needs.store).records.list(), edits) ?? [];

  const withStore = (work: (store: Store) => Promise<void>): void => {
    needs.store
      .then(work)
      .catch((error: unknown) => notices.report(error))
      .finally(() => setEdits((count) => count + 1));
  };
  const exportBackup = async (store: Store): Promise<void> =>
    download('roomhop-backup.json', await store.exportBackup());
  const importBackup = async (store: Store, file: File): Promise<void> => {
    await store.importBackup(file);
    await preferences.load();
    notices.tell('The backup is imported. What you already had is still here.');
  };
  const play = (id: string): void => {
    menus.sheet.value = null;
    go.room(id);
  };
  const openRun = (files: File[]): void => {
    menus.sheet.value = null;
    go.files(files);
  };

  return (
    <>
      {saved.length === 0 && <p>Rooms that you scan or open are kept here, on this device only.</p>}
      <ul>
        {saved.map((room) => (
          <SavedRoomRow
            key={room.id}
            room={room}
            picture={<RoomPicture store={needs.store} room={room} />}
            play={() => play(room.id)}
            withStore={withStore}
          />
        ))}
      </ul>
      <h3>Records</h3>
      <RecordTable saved={saved} records={records} />
      <div class="items">
        <FileButton label="Open a friend’s run" onFiles={openRun} />
        <button onClick={() => withStore(exportBackup)}>Export a backup</button>
        <FileButton
          label="Import a backup"
          onFiles={([file]) => withStore((store) => importBackup(store, file))}
        />
      </div>
    </>
  );
}
