import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { UNITS, UP_AXES, type Convention, type Unit, type UpAxis } from '../../../room/formats/convention';
import type { Go } from '../../../shell/go';
import type { Menus } from '../../../shell/menus';

const UNIT_NAMES: Record<Unit, string> = { m: 'Metres', cm: 'Centimetres', mm: 'Millimetres', in: 'Inches' };

interface Props {
  menus: Menus;
  go: Go;
  /** That of the scan among the files. */
  fileName: string;
  files: File[];
}

export function ConventionSheet({ menus, go, fileName, files }: Props): JSX.Element {
  const [convention, setConvention] = useState<Partial<Convention>>({});
  const open = (): void => {
    menus.sheet.value = null;
    go.files(files, convention);
  };
  return (
    <>
      <p>If {fileName} lies on its side, or is the wrong size, say how it was saved.</p>
      <label class="field">
        Up axis
        <select
          onChange={({ currentTarget: { value } }) =>
            setConvention({ ...convention, up: (value || undefined) as UpAxis })
          }
        >
          <option value="">Work it out</option>
          {UP_AXES.map((axis) => (
            <option key={axis} value={axis}>
              {axis.toUpperCase()}
            </option>
          ))}
        </select>
      </label>
      <label class="field">
        Unit
        <select
          onChange={({ currentTarget: { value } }) =>
            setConvention({ ...convention, unit: (value || undefined) as Unit })
          }
        >
          <option value="">Work it out</option>
          {UNITS.map((unit) => (
            <option key={unit} value={unit}>
              {UNIT_NAMES[unit]}
            </option>
          ))}
        </select>
      </label>
      <button class="primary" onClick={open}>
        Open again
      </button>
    </>
  );
}
