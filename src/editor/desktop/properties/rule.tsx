import type { JSX } from 'preact';
import { LIMITS } from '../../../level/format/limits';
import { pin, type PlaceOption } from '../../../level/format/schema';
import { nameInWords, placeInWords } from '../../../level/format/words';
import { groupNamed, optionsOf } from '../../../level/format/lookups';
import { setRule } from '../../document/route-changes';
import { reachedBefore, routeTo } from '../../document/routes';
import { isOnFloor } from '../../placing/rules';
import type { EditSession } from '../../session';
import { IconButton } from '../icons';
import { binder, Choice, HEIGHTS, NumberInput } from './fields';

const KINDS: [PlaceOption['at'], string][] = pin.shape.at.options.map((at) => [
  at,
  at === 'furniture' ? 'any furniture' : placeInWords([{ at }]),
]);
const PREFERENCES: [PlaceOption['prefer'], string][] = [
  [undefined, 'any one'],
  ['highest', 'the highest'],
  ['lowest', 'the lowest'],
  ['largest', 'the largest'],
];

interface OptionProps {
  option: PlaceOption;
  number: number;
  /** The places that it may be near to or far from. */
  earlier: string[];
  change: (patch: Partial<PlaceOption>) => unknown;
  remove?: () => void;
}

function Option({ option, number, earlier, change, remove }: OptionProps): JSX.Element {
  const bind = binder(option, change);
  const relations: [Pick<PlaceOption, 'near' | 'farFrom'>, string][] = [
    [{}, 'anywhere'],
    ...earlier.map((name): [object, string] => [{ near: name }, `near ${nameInWords(name)}`]),
    ...earlier.map((name): [object, string] => [{ farFrom: name }, `far from ${nameInWords(name)}`]),
  ];
  const relation = relations.findLast(
    ([{ near, farFrom }]) =>
      (near ?? option.near) === option.near && (farFrom ?? option.farFrom) === option.farFrom,
  )!;
  const isRaised = !isOnFloor(option.at);
  return (
    <li>
      <div>
        <b>{number === 1 ? 'Try' : 'Else'}</b>
        <Choice label={`Choice ${number}: kind of place`} choices={KINDS} {...bind('at')} />
        {remove && <IconButton icon="failed" label={`Remove choice ${number}`} onClick={remove} />}
      </div>
      {isRaised && (
        <div>
          about{' '}
          <NumberInput
            label={`Choice ${number}: about this high, in metres`}
            range={HEIGHTS}
            empty="any"
            {...bind('height')}
          />{' '}
          m
          <Choice label={`Choice ${number}: which one`} choices={PREFERENCES} {...bind('prefer')} />
        </div>
      )}
      <div>
        <Choice
          label={`Choice ${number}: where`}
          value={relation[0]}
          choices={relations}
          onChange={({ near, farFrom }) => change({ near, farFrom })}
        />
      </div>
    </li>
  );
}

/** A place's rule as a sentence, and the choices that it is made of. A changed rule lays the place anew. */
export function RuleFields({ session, name }: { session: EditSession; name: string }): JSX.Element {
  const level = session.level.value;
  const options = optionsOf(level, name);
  const route = routeTo(level, name);
  const earlier = reachedBefore(level, route < 0 ? level.routes.length : route);
  const change = (alter: (rule: PlaceOption[]) => unknown): unknown =>
    session.attempt({
      pins: [[name, null]],
      mutate: (draft) => {
        // A group with no rule of its own has the usual one, which must not be altered.
        if (groupNamed(draft, name) && !groupNamed(draft, name)?.where)
          setRule(draft, name, structuredClone(options));
        alter(optionsOf(draft, name));
      },
    });
  const hasAir = options.some(({ at }) => at === 'air');
  return (
    <>
      <p class="rule">{placeInWords(options)}</p>
      <details>
        <summary>Change the rule</summary>
        <ol class="options">
          {options.map((option, index) => (
            <Option
              key={index}
              {...{ option, earlier }}
              number={index + 1}
              change={(patch) => change((rule) => Object.assign(rule[index], patch))}
              remove={options.length > 1 ? () => change((rule) => rule.splice(index, 1)) : undefined}
            />
          ))}
        </ol>
        <button
          disabled={options.length >= LIMITS.optionsInPlace}
          onClick={() => change((rule) => rule.push({ at: hasAir ? 'floor' : 'air' }))}
        >
          Add a fallback
        </button>
      </details>
    </>
  );
}
