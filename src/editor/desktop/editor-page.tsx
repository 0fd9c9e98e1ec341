import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Desk } from './desk';
import { JsonPanel } from './json/json-panel';
import { Dialogs } from './panels/dialogs';
import { Outline } from './panels/outline';
import { Palette } from './panels/palette';
import { TopBar } from './panels/top-bar';
import { handleKey } from './keys';
import { Properties } from './properties/properties';
import { Strip } from './strip/strip';
import './style/editor.css';
import { Viewport } from './viewport/viewport';

function SidePanel({ desk }: { desk: Desk }): JSX.Element {
  const { tab, session } = desk;
  const mistakes = session.problems.value.length;
  return (
    <section class="side panel" aria-label="Details">
      <div class="tabs" role="group" aria-label="Show">
        <button aria-pressed={tab.value === 'properties'} onClick={() => (tab.value = 'properties')}>
          Properties
        </button>
        <button aria-pressed={tab.value === 'json'} onClick={() => (tab.value = 'json')}>
          JSON {mistakes > 0 && <span class="count">{mistakes}</span>}
        </button>
      </div>
      {tab.value === 'json' ? <JsonPanel session={session} /> : <Properties desk={desk} />}
    </section>
  );
}

export function EditorPage({ desk }: { desk: Desk }): JSX.Element {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      // The game's own controls listen on the window, and would take Space and the arrows from the panels.
      event.stopPropagation();
      if (handleKey(desk, event)) event.preventDefault();
    };
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [desk]);
  return (
    <div class={`editor with-${desk.tab.value}`}>
      <TopBar desk={desk} />
      <div class="shelf panel">
        <Palette desk={desk} />
        <Outline desk={desk} />
      </div>
      <Viewport desk={desk} />
      <SidePanel desk={desk} />
      <Strip desk={desk} />
      <Dialogs desk={desk} />
    </div>
  );
}
