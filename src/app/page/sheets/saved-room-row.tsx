import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../../../shell/download';
import type { KnownRoom } from '../../../storage/rooms';
import type { Store } from '../../../storage/store';
import { MAX_NAME_LENGTH } from '../../../storage/table';

interface Props {
  room: KnownRoom;
  picture: JSX.Element;
  play: () => void;
  withStore: (work: (store: Store) => Promise<void>) => void;
}

export function SavedRoomRow({ room: { id, name }, picture, play, withStore }: Props): JSX.Element {
  const [isDeleting, setIsDeleting] = useState(false);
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
      {picture}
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
