import { useSignal } from '@preact/signals';
import { Fragment, type ComponentChildren, type JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { NEW_LEVEL } from '../../document/text';
import type { Template } from '../../host/templates';
import type { Desk } from '../desk';
import { IconButton } from '../icons';
import { SHORTCUTS } from '../keys';
import type { Openable, Shelf } from '../library';

function Dialog({
  desk,
  title,
  children,
}: {
  desk: Desk;
  title: string;
  children: ComponentChildren;
}): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => element.current!.showModal(), []);
  return (
    <dialog ref={element} aria-label={title} onClose={() => (desk.dialog.value = null)}>
      <div class="heading">
        <h2>{title}</h2>
        <IconButton icon="failed" label="Close" onClick={() => element.current!.close()} />
      </div>
      {children}
    </dialog>
  );
}

function Keys(): JSX.Element {
  return (
    <dl class="keys">
      {SHORTCUTS.map(({ label, does }) => (
        <Fragment key={label}>
          <dt>
            <kbd>{label}</kbd>
          </dt>
          <dd>{does}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

function Library({ desk: { files, dialog } }: { desk: Desk }): JSX.Element {
  const shelves = useSignal<Shelf[]>([]);
  const doomed = useSignal<Openable | null>(null);
  const list = async (): Promise<void> => void (shelves.value = await files.library());
  useEffect(() => void list(), []);
  const open = (level: Openable): void => {
    dialog.value = null;
    level.open();
  };
  const row = (level: Openable, index: number): JSX.Element => (
    <li key={index}>
      <button onClick={() => open(level)}>
        <span>{level.title}</span> <small>{level.note}</small>
      </button>
      {level.remove && doomed.value !== level && (
        <IconButton icon="bin" label={`Delete ${level.title}`} onClick={() => (doomed.value = level)} />
      )}
      {doomed.value === level && (
        <button
          class="danger"
          ref={(button) => button?.focus()}
          onClick={() => void level.remove?.().then(list)}
        >
          Delete for good
        </button>
      )}
    </li>
  );
  return (
    <>
      {shelves.value
        .filter(({ levels }) => levels.length > 0)
        .map(({ heading, levels }) => (
          <Fragment key={heading}>
            <h3>{heading}</h3>
            <ul class="library">{levels.map(row)}</ul>
          </Fragment>
        ))}
    </>
  );
}

const BLANK: Template = { name: 'An empty level', description: 'Only the start.', text: NEW_LEVEL };

function Templates({ desk: { host, dialog } }: { desk: Desk }): JSX.Element {
  const start = ({ text }: Template): void => {
    dialog.value = null;
    host.edit({ text });
  };
  return (
    <ul class="templates">
      {[BLANK, ...host.templates].map((template) => (
        <li key={template.name}>
          <button onClick={() => start(template)}>
            {template.name} <small>{template.description}</small>
          </button>
        </li>
      ))}
    </ul>
  );
}

const DIALOGS = {
  new: { title: 'Start a level', Content: Templates },
  open: { title: 'Open a level', Content: Library },
  keys: { title: 'Keys', Content: Keys },
};

export function Dialogs({ desk }: { desk: Desk }): JSX.Element | null {
  if (!desk.dialog.value) return null;
  const { title, Content } = DIALOGS[desk.dialog.value];
  return (
    <Dialog desk={desk} title={title}>
      <Content desk={desk} />
    </Dialog>
  );
}
