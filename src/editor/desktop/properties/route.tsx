import type { JSX } from 'preact';
import type { PieceKind } from '../../../game/course';
import { LIMITS } from '../../../level/format/limits';
import { isSteppingKind, START, type Route } from '../../../level/format/schema';
import { groupNamed, mostOf } from '../../../level/format/lookups';
import { mendRoutes, reachedBefore, switchesBefore } from '../../document/routes';
import type { EditSession } from '../../session';
import { TOOLS } from '../../tools';
import { Icon } from '../icons';
import {
  binder,
  ChoiceField,
  counts,
  DIFFICULTIES,
  HEIGHTS,
  named,
  NumberField,
  SentenceField,
  TextField,
  TickField,
} from './fields';

const SHAPES: [Route['shape'], string][] = [
  [undefined, 'direct'],
  ['arc', 'arc'],
  ['wave', 'wave'],
  ['zigzag', 'zigzag'],
  ['spiral', 'spiral'],
];
const STONES = (Object.keys(TOOLS) as PieceKind[]).filter(isSteppingKind);
const EXTRAS = [
  ['coins', 'Coins', LIMITS.coinsInRoute],
  ['spikes', 'Spikes', LIMITS.hazardsInRoute],
  ['enemies', 'Enemies', LIMITS.hazardsInRoute],
  ['toys', 'Toys', LIMITS.toysInRoute],
] as const;

/** The kinds that a route repeats, as a row to add to and take from. */
function Stones({
  value = ['platform'],
  onChange,
}: {
  value?: PieceKind[];
  onChange: (kinds?: PieceKind[]) => unknown;
}): JSX.Element {
  return (
    <div class="stones" role="group" aria-label="Steps on, in this order">
      {value.map((kind, index) => (
        <button
          key={index}
          aria-label={`Remove ${kind}`}
          title={`Remove ${kind}`}
          onClick={() => onChange(value.length > 1 ? value.filter((_, at) => at !== index) : undefined)}
        >
          <Icon name={kind} />
        </button>
      ))}
      <select
        aria-label="Add a kind to step on"
        value=""
        onChange={({ currentTarget: select }) => {
          onChange([...value, STONES[select.selectedIndex - 1]]);
          select.value = '';
        }}
      >
        <option value="">Add…</option>
        {STONES.map((kind) => (
          <option key={kind}>{kind}</option>
        ))}
      </select>
    </div>
  );
}

export function RouteFields({ session, index }: { session: EditSession; index: number }): JSX.Element {
  const level = session.level.value;
  const route = level.routes[index];
  const change = (patch: Partial<Route>): unknown =>
    session.edit((draft) => {
      Object.assign(draft.routes[index], patch);
      mendRoutes(draft);
    });
  const bind = binder(route, change);
  const [reached, switches] = [reachedBefore(level, index), switchesBefore(level, index)];
  const [isLast, isNew] = [index === level.routes.length - 1, !reached.includes(route.to)];
  const shape = route.shape === 'direct' ? undefined : route.shape;
  const [hint, ...laterHints] = route.hints ?? [];
  const setHint = (text?: string): unknown => {
    const hints = [...(text ? [{ ...hint, text }] : []), ...laterHints];
    return change({ hints: hints.length > 0 ? hints : undefined });
  };
  return (
    <>
      <ChoiceField label="Shape" choices={SHAPES} {...bind('shape')} value={shape} />
      {shape && (
        <NumberField
          label="Jumps"
          range={counts(2, LIMITS.jumpsInRoute)}
          empty="6"
          {...bind('jumps')}
          value={route.jumps && mostOf(route.jumps)}
        />
      )}
      <div class="row">
        Steps on <Stones {...bind('pieces')} />
      </div>
      <div class="counts">
        {EXTRAS.map(([key, label, most]) => (
          <NumberField
            key={key}
            label={label}
            range={counts(0, most)}
            empty="0"
            {...bind(key)}
            value={route[key] && mostOf(route[key])}
          />
        ))}
      </div>
      {!isLast && <TickField label="Checkpoint at its end" {...bind('checkpoint')} />}
      <details>
        <summary>More about the route</summary>
        <ChoiceField
          label="From"
          choices={[
            [undefined, `the last place (${level.routes[index - 1]?.to ?? START})`],
            ...named(reached.filter((name) => name !== route.to)),
          ]}
          {...bind('from')}
        />
        {shape && <NumberField label="Climbs to (m)" range={HEIGHTS} empty="any" {...bind('peak')} />}
        <ChoiceField
          label="Difficulty"
          choices={[[undefined, "the level's"], ...DIFFICULTIES]}
          {...bind('difficulty')}
        />
        {isNew && !isLast && (
          <TextField
            label="Switch named"
            value={route.switch ?? ''}
            onChange={(name) => change({ switch: name || undefined })}
          />
        )}
        {isNew && switches.length > 0 && !groupNamed(level, route.to) && (
          <ChoiceField
            label="Gate opened by"
            choices={[[undefined, 'no gate'], ...named(switches)]}
            {...bind('gate')}
          />
        )}
        <SentenceField label="Hint for the player" value={hint?.text} onChange={setHint} />
      </details>
    </>
  );
}
