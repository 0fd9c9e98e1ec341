import type { JSX } from 'preact';
import type { Sheet } from '../../../shell/menus';
import { useLayerFocus } from '../focus';
import { AdvancedSheet, type AdvancedSheetNeeds } from './advanced';
import { BindingsSheet } from './bindings';
import { ConventionSheet } from './convention';
import { RoomsSheet, type RoomsSheetNeeds } from './rooms';
import { SizeSheet } from './size';

const TITLES: Record<Sheet['name'], string> = {
  rooms: 'My rooms',
  bindings: 'Keys and buttons',
  advanced: 'Scan and support',
  convention: 'Axis and unit',
  size: 'Is this the right size?',
};

export type SheetsNeeds = RoomsSheetNeeds & AdvancedSheetNeeds;

export function Sheets({ needs, sheet }: { needs: SheetsNeeds; sheet: Sheet }): JSX.Element {
  const { menus, go, controls, preferences } = needs;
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
          <button class="round" aria-label="Close" onClick={() => (menus.sheet.value = null)}>
            ×
          </button>
        </header>
        {sheet.name === 'rooms' && <RoomsSheet needs={needs} />}
        {sheet.name === 'bindings' && <BindingsSheet controls={controls} preferences={preferences} />}
        {sheet.name === 'advanced' && <AdvancedSheet needs={needs} />}
        {sheet.name === 'convention' && (
          <ConventionSheet menus={menus} go={go} fileName={sheet.fileName} files={sheet.files} />
        )}
        {sheet.name === 'size' && <SizeSheet menus={menus} offer={sheet} />}
      </div>
    </div>
  );
}
