import type { JSX } from 'preact';
import type { Preferences } from '../../../shell/preferences';
import { DEFAULT_SCAN_SETTINGS, type ScanSettings } from '../../../survey/scan';
import { copyText, diagnosticsOf, type DiagnosticsNeeds } from '../../diagnostics';

const FIELDS: [keyof ScanSettings, string][] = [
  ['floorM2', 'Floor, at least (m²)'],
  ['totalM2', 'and all surfaces over (m²)'],
  ['horizontalM2', 'or level surfaces over (m²)'],
  ['wallM2', 'or walls over (m²)'],
  ['settleS', 'and nothing new for (s)'],
  ['timeoutS', 'Say what is missing after (s)'],
];

export interface AdvancedSheetNeeds extends DiagnosticsNeeds {
  preferences: Preferences;
}

export function AdvancedSheet({ needs }: { needs: AdvancedSheetNeeds }): JSX.Element {
  const { preferences, notices } = needs;
  const scan = { ...DEFAULT_SCAN_SETTINGS, ...preferences.now.scan };
  const change = (name: keyof ScanSettings, input: HTMLInputElement): void => {
    if (input.reportValidity())
      preferences.change({ scan: { ...preferences.now.scan, [name]: input.valueAsNumber } });
  };
  const copy = (): Promise<void> => copyText(notices, 'roomhop-diagnostics.json', diagnosticsOf(needs));
  return (
    <>
      <h3>A scan is complete when it has</h3>
      {FIELDS.map(([name, label]) => (
        <label key={name} class="field">
          {label}
          <input
            type="number"
            required
            min={0}
            max={1000}
            step="any"
            value={scan[name]}
            onChange={({ currentTarget }) => change(name, currentTarget)}
          />
        </label>
      ))}
      <div class="items">
        <button onClick={() => preferences.change({ scan: {} })}>Reset</button>
        <button onClick={() => void copy()}>Copy diagnostics</button>
      </div>
      <p class="note">Diagnostics hold counts, timings and errors, and nothing of the shape of your room.</p>
    </>
  );
}
