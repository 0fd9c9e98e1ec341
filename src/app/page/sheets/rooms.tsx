import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Store } from '../../../storage/store';
import type { App } from '../../app';
import { download } from '../../download';
import { FileButton } from '../file-button';
import { useAnswer } from '../use-answer';
import { RecordTable } from './record-table';
import { SavedRoomRow } from './saved-room-row';

export function RoomsSheet({ app }: { app: App }): JSX.Element {
  const [edits, setEdits] = useState(0);
  const saved = useAnswer(async () => (await app.store).rooms.list(), edits) ?? [];
  const records = useAnswer(async () => (await app.store).records.list(), edits) ?? [];

  const withStore = (work: (store: Store) => Promise<void>): void => {
    app.store
      .then(work)
      .catch((error: unknown) => app.notices.report(error))
      .finally(() => setEdits((count) => count + 1));
  };
  const exportBackup = async (store: Store): Promise<void> =>
    download('roomhop-backup.json', await store.exportBackup());
  const importBackup = async (store: Store, file: File): Promise<void> => {
    await store.importBackup(file);
    await app.preferences.load();
    app.notices.tell('The backup is imported. What you already had is still here.');
  };
  const openRun = (files: File[]): void => {
    app.sheet.value = null;
    app.go.files(files);
  };

  return (
    <>
      {saved.length === 0 && <p>Rooms that you scan or open are kept here, on this device only.</p>}
      <ul>
        {saved.map((room) => (
          <SavedRoomRow key={room.id} app={app} room={room} withStore={withStore} />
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
