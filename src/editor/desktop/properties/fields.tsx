import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { LIMITS } from '../../../level/format/limits';
import type { Count } from '../../../level/format/schema';
import { clamp, type Vec3 } from '../../../math/vector';
import { countInWords, readCount } from '../../choices';

interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => unknown;
}

export interface Range {
  min: number;
  max: number;
  step: number;
}

type Typed = HTMLInputElement | HTMLTextAreaElement;

/** A field is the designer's while they type. Afterwards it shows the level's value, also if theirs was refused. */
function useTyped<Element extends Typed>(
  shown: string,
  commit: (element: Element) => unknown,
): { ref: { current: Element | null }; onChange: () => void } {
  const ref = useRef<Element>(null);
  const [commits, setCommits] = useState(0);
  useLayoutEffect(() => void (ref.current!.value = shown), [shown, commits]);
  const onChange = (): void => {
    commit(ref.current!);
    setCommits(commits + 1);
  };
  return { ref, onChange };
}

export function TextField({ label, value, onChange }: FieldProps<string>): JSX.Element {
  const typed = useTyped<HTMLInputElement>(value, (input) => onChange(input.value.trim()));
  return (
    <label class="row">
      {label}
      <input type="text" maxLength={LIMITS.nameLength} {...typed} />
    </label>
  );
}

export function SentenceField({ label, value, onChange }: FieldProps<string | undefined>): JSX.Element {
  const typed = useTyped<HTMLTextAreaElement>(value ?? '', (area) =>
    onChange(area.value.trim() || undefined),
  );
  return (
    <label class="stack">
      {label}
      <textarea rows={2} maxLength={LIMITS.textLength} {...typed} />
    </label>
  );
}

type NumberProps = FieldProps<number | undefined> & { range: Range; empty?: string };

/** Emptied, it gives undefined: the level then leaves the value to the fitter. */
export function NumberInput({
  label,
  value,
  onChange,
  range: { min, max, step },
  empty,
}: NumberProps): JSX.Element {
  const typed = useTyped<HTMLInputElement>(String(value ?? ''), ({ valueAsNumber: number, validity }) => {
    if (validity.badInput) return;
    onChange(Number.isNaN(number) ? undefined : clamp(step === 1 ? Math.round(number) : number, min, max));
  });
  return <input type="number" aria-label={label} placeholder={empty} {...{ min, max, step }} {...typed} />;
}

export function NumberField(props: NumberProps): JSX.Element {
  return (
    <label class="row">
      {props.label}
      <NumberInput {...props} />
    </label>
  );
}

type CountProps = FieldProps<Count | undefined> & { least?: number; most: number; empty?: string };

export function CountField({
  label,
  value,
  onChange,
  least = 0,
  most,
  empty = '0',
}: CountProps): JSX.Element {
  const typed = useTyped<HTMLInputElement>(value === undefined ? '' : countInWords(value), (input) => {
    const count = readCount(input.value, least, most);
    if (count !== null) onChange(count);
  });
  return (
    <label class="row">
      {label}
      <input
        type="text"
        aria-label={label}
        placeholder={empty}
        title="A number, or a range such as 3-5"
        {...typed}
      />
    </label>
  );
}

export function TripleField({
  label,
  value,
  onChange,
  range,
  parts,
}: FieldProps<Vec3> & { range: Range; parts: string[] }): JSX.Element {
  const setPart = (axis: number, part = value[axis]): unknown =>
    onChange(value.map((old, at) => (at === axis ? part : old)) as Vec3);
  return (
    <fieldset class="triple">
      <legend>{label}</legend>
      {parts.map((part, axis) => (
        <label key={part}>
          <NumberInput
            label={`${label}: ${part}`}
            value={value[axis]}
            range={range}
            onChange={(number) => setPart(axis, number)}
          />
          <small>{part}</small>
        </label>
      ))}
    </fieldset>
  );
}

type ChoiceProps<Value> = FieldProps<Value> & { choices: [Value, string][] };

export function Choice<Value>({ label, value, onChange, choices }: ChoiceProps<Value>): JSX.Element {
  const [, setTries] = useState(0);
  const choose = (index: number): void => {
    onChange(choices[index][0]);
    setTries((tries) => tries + 1);
  };
  return (
    <select
      aria-label={label}
      value={choices.findIndex(([each]) => each === value)}
      onChange={({ currentTarget }) => choose(currentTarget.selectedIndex)}
    >
      {choices.map(([, words], index) => (
        <option key={index} value={index}>
          {words}
        </option>
      ))}
    </select>
  );
}

export function ChoiceField<Value>(props: ChoiceProps<Value>): JSX.Element {
  return (
    <label class="row">
      {props.label}
      <Choice {...props} />
    </label>
  );
}

/** Unticked, it gives undefined, so that the key leaves the file. */
export function TickField({ label, value, onChange }: FieldProps<boolean | undefined>): JSX.Element {
  const [tries, setTries] = useState(0);
  const toggle = (): void => {
    onChange(!value || undefined);
    setTries(tries + 1);
  };
  return (
    <label class="tick">
      <input type="checkbox" checked={!!value} onChange={toggle} />
      {label}
    </label>
  );
}

/** The props of a field for one key of an object, which `change` patches. */
export function binder<Owner extends object>(
  owner: Owner,
  change: (patch: Partial<Owner>) => unknown,
): <Key extends keyof Owner>(key: Key) => Omit<FieldProps<Owner[Key]>, 'label'> {
  return (key) => ({
    value: owner[key],
    onChange: (value) => change({ [key]: value } as unknown as Partial<Owner>),
  });
}

export const HEIGHTS: Range = { min: 0, max: 2, step: 0.05 };
export const counts = (min: number, max: number): Range => ({ min, max, step: 1 });
export const named = (names: string[]): [string, string][] => names.map((name) => [name, name]);
export const DIFFICULTIES: [number, string][] = ['gentle', 'easy', 'lively', 'hard', 'fierce'].map(
  (word, index) => [index + 1, `${index + 1}, ${word}`],
);
