import type { JSX } from 'preact';
import type { App } from '../../app';
import type { FrameLoop } from '../../frame-loop';
import { useLayerFocus } from '../focus';
import { AdvancedSheet } from './advanced';
import { BindingsSheet } from './bindings';
import { ConventionSheet } from './convention';
import { RoomsSheet } from './rooms';
import type { Sheet } from './sheet';

const TITLES: Record<Sheet['name'], string> = {
  rooms: 'My rooms',
  bindings: 'Keys and buttons',
  advanced: 'Scan and support',
  frame: 'Axis and unit',
};

export function Sheets({ app, loop, sheet }: { app: App; loop: FrameLoop; sheet: Sheet }): JSX.Element {
  const card = useLayerFocus<HTMLDivElement>(true);
  return (
    <div class="layer veiled">
      <div
        class={`card sheet ${sheet.name}`}
        role="dialog"
        aria-modal="true"
        aria-labelledby="sheet-title"
        data-layer
        ref={card}
      >
        <header>
          <h2 id="sheet-title">{TITLES[sheet.name]}</h2>
          <button class="round" aria-label="Close" onClick={() => (app.sheet.value = null)}>
            ×
          </button>
        </header>
        {sheet.name === 'rooms' && <RoomsSheet app={app} />}
        {sheet.name === 'bindings' && <BindingsSheet app={app} />}
        {sheet.name === 'advanced' && <AdvancedSheet app={app} loop={loop} />}
        {sheet.name === 'frame' && <ConventionSheet app={app} files={sheet.files} />}
      </div>
    </div>
  );
}
