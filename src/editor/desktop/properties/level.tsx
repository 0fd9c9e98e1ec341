import type { JSX } from 'preact';
import type { Level } from '../../../level/format/schema';
import { THEME_CHOICES } from '../../choices';
import { setPinned } from '../../pinning';
import type { Desk } from '../desk';
import {
  binder,
  ChoiceField,
  counts,
  DIFFICULTIES,
  NumberField,
  SentenceField,
  TextField,
  TickField,
} from './fields';

type Rules = NonNullable<Level['rules']>;

const CLOCKS = { botTimes: { botTimes: 2 }, seconds: { seconds: 60 } };

function RulesFields({ desk: { session } }: { desk: Desk }): JSX.Element {
  const rules = session.level.value.rules ?? {};
  const change = (patch: Rules): unknown =>
    session.edit((level) => {
      const changed = Object.assign(level.rules ?? {}, patch);
      level.rules = Object.values(changed).some(Boolean) ? changed : undefined;
    });
  const { botTimes, seconds } = rules.clock ?? {};
  const bind = binder(rules, change);
  const clock = rules.clock && (seconds === undefined ? 'botTimes' : 'seconds');
  return (
    <>
      <TickField label="Every coin must be taken" {...bind('collectAll')} />
      <TickField label="The floor is lava" {...bind('lava')} />
      <TickField label="No keys, so short cuts stay open" {...bind('noKeys')} />
      <ChoiceField<keyof typeof CLOCKS | undefined>
        label="Time limit"
        value={clock}
        choices={[
          [undefined, 'none'],
          ['botTimes', "by the bot's time"],
          ['seconds', 'fixed'],
        ]}
        onChange={(kind) => change({ clock: kind && CLOCKS[kind] })}
      />
      {botTimes && (
        <NumberField
          label="Times the bot's"
          value={botTimes}
          range={{ min: 1.1, max: 10, step: 0.1 }}
          onChange={(times = botTimes) => change({ clock: { botTimes: times } })}
        />
      )}
      {seconds && (
        <NumberField
          label="Seconds"
          value={seconds}
          range={counts(1, 3600)}
          onChange={(limit = seconds) => change({ clock: { seconds: limit } })}
        />
      )}
    </>
  );
}

function PinField({ desk: { session, host } }: { desk: Desk }): JSX.Element {
  const { pinned } = session.level.value;
  return (
    <>
      <TickField
        label={`Pin to ${pinned?.room ?? host.room.value.name}`}
        value={!!pinned}
        onChange={(isOn) => setPinned(session, host.room.value.name, !!isOn)}
      />
      <p class="note">
        {pinned
          ? 'It comes back in the same place there, and plays nowhere else.'
          : 'Unpinned, it follows its rules and fits any room.'}
      </p>
    </>
  );
}

export function LevelProperties({ desk }: { desk: Desk }): JSX.Element {
  const level = desk.session.level.value;
  const bind = binder(level, (patch) => desk.session.edit((draft) => Object.assign(draft, patch)));
  return (
    <>
      <TextField label="Name" {...bind('name')} />
      <SentenceField label="Description" {...bind('description')} />
      <ChoiceField
        label="Difficulty"
        choices={DIFFICULTIES}
        {...bind('difficulty')}
        value={level.difficulty ?? 2}
      />
      <h3>Theme</h3>
      <div class="themes" role="group" aria-label="Theme">
        {THEME_CHOICES.map(([theme, words]) => (
          <button
            key={words}
            aria-pressed={theme === level.theme}
            onClick={() => bind('theme').onChange(theme)}
          >
            {words}
          </button>
        ))}
      </div>
      <h3>To win</h3>
      <RulesFields desk={desk} />
      <h3>Where it plays</h3>
      <PinField desk={desk} />
    </>
  );
}
