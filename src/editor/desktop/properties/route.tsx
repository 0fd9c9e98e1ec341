import type { JSX } from 'preact';
import type { PieceKind } from '../../../game/course';
import { kindsWithRole } from '../../../game/pieces/kinds';
import { LIMITS } from '../../../level/format/limits';
import { endBefore, endsAct } from '../../../level/format/lookups';
import type { Level, Route } from '../../../level/format/schema';
import { faceOf } from '../../../view/pieces/looks';
import { SHAPES, USES } from '../../choices';
import { hazardCount, withHazard } from '../../document/hazards';
import { changeRoute } from '../../document/route-changes';
import { canHaveGate, canHaveSwitch, mainWayBefore, switchesBefore } from '../../document/routes';
import type { EditSession } from '../../session';
import { Icon } from '../icons';
import {
  binder,
  ChoiceField,
  CountField,
  DIFFICULTIES,
  HEIGHTS,
  named,
  NumberField,
  SentenceField,
  TextField,
  TickField,
} from './fields';

interface KindsProps {
  label: string;
  offered: PieceKind[];
  value: PieceKind[] | undefined;
  onChange: (kinds?: PieceKind[]) => unknown;
}

/** Kinds of piece, as a row to add to and take from. */
function Kinds({ label, offered, value = [], onChange }: KindsProps): JSX.Element {
  const remove = (index: number): unknown =>
    onChange(value.length > 1 ? value.filter((_, at) => at !== index) : undefined);
  return (
    <div class="row">
      {label}
      <div class="stones" role="group" aria-label={label}>
        {value.map((kind, index) => (
          <button
            key={index}
            aria-label={`Remove ${faceOf(kind).title}`}
            title={`Remove ${faceOf(kind).title}`}
            onClick={() => remove(index)}
          >
            <Icon name={kind} />
          </button>
        ))}
        <select
          aria-label={`${label}: add a kind`}
          value=""
          onChange={({ currentTarget: select }) => {
            onChange([...value, offered[select.selectedIndex - 1]]);
            select.value = '';
          }}
        >
          <option value="">{value.length > 0 ? 'Add…' : 'any'}</option>
          {offered.map((kind) => (
            <option key={kind}>{faceOf(kind).title}</option>
          ))}
        </select>
      </div>
    </div>
  );
}

interface PartProps {
  level: Level;
  index: number;
  change: (patch: Partial<Route>) => unknown;
}

function Counts({ level, index, change }: PartProps): JSX.Element {
  const route = level.routes[index];
  const bind = binder(route, change);
  return (
    <div class="counts">
      {!route.optional && <CountField label="Coins" most={LIMITS.coinsInRoute} {...bind('coins')} />}
      <CountField label="Toys" most={LIMITS.toysInRoute} {...bind('toys')} />
      {kindsWithRole('hazard').map((kind) => (
        <CountField
          key={kind}
          label={faceOf(kind).title}
          most={LIMITS.hazardsInRoute}
          value={hazardCount(route, kind)}
          onChange={(count) => change(withHazard(route, kind, count))}
        />
      ))}
    </div>
  );
}

function Locks({ level, index, change }: PartProps): JSX.Element {
  const route = level.routes[index];
  const bind = binder(route, change);
  const switches = switchesBefore(level, index);
  return (
    <>
      {canHaveSwitch(level, index) && (
        <TextField
          label="Switch named"
          value={route.switch ?? ''}
          onChange={(name) => change({ switch: name || undefined })}
        />
      )}
      {route.switch !== undefined && <TickField label="The switch is timed" {...bind('timed')} />}
      {switches.length > 0 && canHaveGate(level, index) && (
        <ChoiceField
          label="Gate opened by"
          choices={[[undefined, 'no gate'], ...named(switches)]}
          {...bind('gate')}
        />
      )}
    </>
  );
}

export function RouteFields({ session, index }: { session: EditSession; index: number }): JSX.Element {
  const level = session.level.value;
  const route = level.routes[index];
  const change = (patch: Partial<Route>): unknown => session.attempt(changeRoute(index, patch));
  const bind = binder(route, change);
  const shape = route.shape === 'direct' ? undefined : route.shape;
  const isOnTheWay = !route.optional && !endsAct(level.routes, index);
  const [hint, ...laterHints] = route.hints ?? [];
  const setHint = (text?: string): unknown => {
    const hints = [...(text ? [{ ...hint, text }] : []), ...laterHints];
    return change({ hints: hints.length > 0 ? hints : undefined });
  };
  return (
    <>
      <ChoiceField label="Goes" choices={USES} {...bind('use')} />
      {!shape && <Kinds label="By" offered={kindsWithRole('link', 'worked', 'stone')} {...bind('by')} />}
      <ChoiceField label="Shape" choices={SHAPES} {...bind('shape')} value={shape} />
      {shape && (
        <CountField label="Jumps" least={2} most={LIMITS.jumpsInRoute} empty="6" {...bind('jumps')} />
      )}
      <Kinds label="Steps on" offered={kindsWithRole('stone')} {...bind('pieces')} />
      <Counts {...{ level, index, change }} />
      {isOnTheWay && <TickField label="Checkpoint at its end" {...bind('checkpoint')} />}
      <details>
        <summary>More about the route</summary>
        <ChoiceField
          label="From"
          choices={[
            [undefined, `the last place (${endBefore(level.routes, index)})`],
            ...named(mainWayBefore(level, index).filter((name) => name !== route.to)),
          ]}
          {...bind('from')}
        />
        {shape && <NumberField label="Climbs to (m)" range={HEIGHTS} empty="any" {...bind('peak')} />}
        <ChoiceField
          label="Difficulty"
          choices={[[undefined, "the level's"], ...DIFFICULTIES]}
          {...bind('difficulty')}
        />
        <Locks {...{ level, index, change }} />
        {index > 0 && !route.act && <TickField label="A side trip to a gem" {...bind('optional')} />}
        {index > 0 && !route.act && !route.optional && (
          <button onClick={() => change({ act: {}, from: undefined })}>Begin a new act here</button>
        )}
        <SentenceField label="Hint for the player" value={hint?.text} onChange={setHint} />
      </details>
    </>
  );
}
