import type { JSX } from 'preact';
import type { Desk } from '../desk';
import { Icon, IconButton } from '../icons';
import { FileInput } from './file-input';

const DRAFT_WORDS = {
  untouched: '',
  saving: 'Saving…',
  saved: 'Draft saved',
  failed: 'Not saved: export it',
};

export function TopBar({ desk }: { desk: Desk }): JSX.Element {
  const { session, host, files, dialog } = desk;
  const state = host.draft.state.value;
  return (
    <div class="top-bar">
      <IconButton icon="back" label="Leave the editor" onClick={() => desk.exit()} />
      <h2>{session.level.value.name}</h2>
      <span class={`draft-state ${state}`}>{DRAFT_WORDS[state]}</span>
      <div role="group" aria-label="History">
        <IconButton
          icon="undo"
          label="Undo"
          disabled={!session.canUndo.value}
          onClick={() => session.undo()}
        />
        <IconButton
          icon="redo"
          label="Redo"
          disabled={!session.canRedo.value}
          onClick={() => session.redo()}
        />
      </div>
      <div role="group" aria-label="File">
        <button onClick={() => (dialog.value = 'new')}>New</button>
        <button onClick={() => (dialog.value = 'open')}>Open</button>
        <label class="button">
          Import
          <FileInput onFile={(file) => files.importLevel(file)} />
        </label>
        <button onClick={() => files.exportLevel()}>Export</button>
      </div>
      <div role="group" aria-label="Keep and share">
        <button onClick={() => host.save()}>Save to my levels</button>
        <button onClick={() => files.copyLink()}>Copy share link</button>
      </div>
      <button class="icon-button" aria-label="Keys" title="Keys (?)" onClick={() => (dialog.value = 'keys')}>
        ?
      </button>
      <button
        class="primary"
        title="Play from the start. P plays from the cursor."
        onClick={() => host.playTest()}
      >
        <Icon name="play" /> Play
      </button>
    </div>
  );
}
