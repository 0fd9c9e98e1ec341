import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { START, type Level, type Route } from '../../../level/format/schema';
import { groupNamed, optionsOf } from '../../../level/format/lookups';
import { isSame, type Selection } from '../../document/change';
import { namesOf, routeTo } from '../../document/routes';
import { placeOf } from '../../placing/ghost';
import { TOOLS } from '../../tools';
import type { Desk } from '../desk';
import { Icon, type IconName } from '../icons';

interface Row {
  target: Selection | null;
  icon: IconName;
  text: string;
  note?: string;
}

function routeWords({ from, shape = 'direct', jumps }: Route): string {
  const way = shape === 'direct' ? 'direct' : `${shape}, ${jumps ?? 6} jumps`;
  return from === undefined ? way : `from ${from}: ${way}`;
}

/** A group shows its pieces while it is being worked on. */
function placeRows(level: Level, name: string, open: string | undefined, note?: string): Row[] {
  const pieces = groupNamed(level, name)?.pieces;
  const icon =
    level.routes.at(-1)?.to === name ? 'goal' : pieces ? 'group' : name === START ? 'start' : 'place';
  const what = pieces
    ? `${pieces.length} piece${pieces.length === 1 ? '' : 's'}`
    : optionsOf(level, name).at(0)?.at;
  const listed = open === name && note === undefined ? (pieces ?? []) : [];
  return [
    { target: { type: 'place', name }, icon, text: name, note: note ?? what },
    ...listed.map(({ kind }, index): Row => ({
      target: { type: 'piece', group: name, index },
      icon: kind,
      text: `${TOOLS[kind].title} ${index + 1}`,
    })),
  ];
}

function rowsOf(level: Level, open: string | undefined): Row[] {
  const unreached = namesOf(level).filter((name) => name !== START && routeTo(level, name) < 0);
  return [
    { target: null, icon: 'names', text: 'Level settings' },
    ...placeRows(level, START, open),
    ...level.routes.flatMap((route, index): Row[] => [
      { target: { type: 'route', index }, icon: 'down', text: routeWords(route) },
      ...placeRows(level, route.to, open, routeTo(level, route.to) === index ? undefined : 'again'),
    ]),
    ...unreached.flatMap((name) => placeRows(level, name, open, 'no route')),
    ...(level.pictures ?? []).map(({ as = 'sign' }, index): Row => ({
      target: { type: 'picture', index },
      icon: 'picture',
      text: `Picture ${index + 1}`,
      note: as,
    })),
  ];
}

/** The level in the order that it is played. */
export function Outline({ desk: { session } }: { desk: Desk }): JSX.Element {
  const [selection, { status, result }] = [session.selection.value, session.proof.value];
  const failing = status === 'failed' && !result?.ok ? result?.need.place : undefined;
  const list = useRef<HTMLUListElement>(null);
  useEffect(
    () => void list.current?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' }),
    [selection],
  );
  const choose = (target: Selection | null): void => {
    session.useTool('select');
    session.select(target);
  };
  return (
    <section class="outline" aria-label="Outline">
      <h2>Outline</h2>
      <ul ref={list}>
        {rowsOf(session.level.value, placeOf(selection)).map(({ target, icon, text, note }, index) => (
          <li key={index} class={target?.type}>
            <button aria-current={isSame(target, selection)} onClick={() => choose(target)}>
              <Icon name={icon} />
              <span>{text}</span>
              {target?.type === 'place' && target.name === failing ? (
                <small class="fails">fails</small>
              ) : (
                note && <small>{note}</small>
              )}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
