import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { KnownRoom } from '../../../storage/rooms';
import type { Store } from '../../../storage/store';
import { MAX_NAME_LENGTH } from '../../../storage/table';
import type { App } from '../../app';
import { download } from '../../download';

interface Props {
  app: App;
  room: KnownRoom;
  withStore: (work: (store: Store) => Promise<void>) => void;
}

export function SavedRoomRow({ app, room: { id, name }, withStore }: Props): JSX.Element {
  const [isDeleting, setIsDeleting] = useState(false);
  const play = (): void => {
    app.sheet.value = null;
    app.go.room(id);
  };
  if (isDeleting) {
    return (
      <li>
        <p>Delete “{name}” and its records?</p>
        <button ref={(button) => button?.focus()} onClick={() => setIsDeleting(false)}>
          Keep it
        </button>
        <button class="danger" onClick={() => withStore(({ rooms }) => rooms.delete(id))}>
          Delete for good
        </button>
      </li>
    );
  }
  return (
    <li>
      <input
        aria-label="Name of the room"
        defaultValue={name}
        maxLength={MAX_NAME_LENGTH}
        onChange={({ currentTarget: { value } }) => withStore(({ rooms }) => rooms.rename(id, value))}
      />
      <button onClick={play}>Play</button>
      <button onClick={() => withStore(async ({ rooms }) => download(`${name}.glb`, await rooms.export(id)))}>
        Export
      </button>
      <button onClick={() => setIsDeleting(true)}>Delete</button>
    </li>
  );
}
