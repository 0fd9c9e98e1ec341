import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { CONTROL_TITLES, DEFAULT_BINDINGS, type Control } from '../../../input/bindings';
import type { Controls } from '../../../input/controls';
import { inputName } from '../../../input/input-names';
import type { Preferences } from '../../../shell/preferences';

type Kind = 'keyboard' | 'gamepad';

export function BindingsSheet({
  controls,
  preferences,
}: {
  controls: Controls;
  preferences: Preferences;
}): JSX.Element {
  const [asked, setAsked] = useState<{ control: Control; kind: Kind } | null>(null);
  useEffect(() => () => controls.cancelRebind(), [controls]);
  const pad = navigator.getGamepads?.().find(Boolean);
  const tables = {
    keyboard: 'keys',
    gamepad: pad && pad.mapping !== 'standard' ? 'otherPad' : 'pad',
  } as const;

  const rebind = async (control: Control, kind: Kind): Promise<void> => {
    const question = { control, kind };
    setAsked(question);
    const bindings = await controls.rebind(control, kind);
    if (bindings) preferences.change({ bindings });
    setAsked((now) => (now === question ? null : now));
  };

  const cell = (control: Control, kind: Kind): JSX.Element => {
    const input = preferences.now.bindings[tables[kind]][control].at(0);
    const name = input ? inputName(tables[kind], input, pad?.id) : 'None';
    const isAsked = asked?.control === control && asked.kind === kind;
    return (
      <td>
        <button
          aria-label={`${CONTROL_TITLES[control]}, ${kind}: ${name}`}
          aria-pressed={isAsked}
          onClick={() => void rebind(control, kind)}
        >
          {isAsked ? 'Press one…' : name}
        </button>
      </td>
    );
  };

  return (
    <>
      <table>
        <thead>
          <tr>
            {['Action', 'Keyboard', 'Gamepad'].map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {(Object.keys(CONTROL_TITLES) as Control[]).map((control) => (
            <tr key={control}>
              <th scope="row">{CONTROL_TITLES[control]}</th>
              {cell(control, 'keyboard')}
              {cell(control, 'gamepad')}
            </tr>
          ))}
        </tbody>
      </table>
      <button onClick={() => preferences.change({ bindings: DEFAULT_BINDINGS })}>Reset all</button>
    </>
  );
}
