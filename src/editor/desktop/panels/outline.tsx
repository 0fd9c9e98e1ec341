import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { START, type Level, type Route } from '../../../level/format/schema';
import { groupNamed, optionsOf } from '../../../level/format/lookups';
import { faceOf } from '../../../view/pieces/looks';
import { countInWords } from '../../choices';
import { actCount, actTitle, routesIn } from '../../document/acts';
import { isSame, type Selection } from '../../document/change';
import { markerAt, namesOf, routeTo } from '../../document/routes';
import { placeOf } from '../../placing/ghost';
import type { Desk } from '../desk';
import { Icon, type IconName } from '../icons';

interface Row {
  target: Selection | null;
  icon: IconName;
  text: string;
  note?: string;
}

function routeWords({ from, optional, use, by, shape = 'direct', jumps = 6 }: Route): string {
  const wishes = [
    optional && 'side trip',
    use,
    by && `by ${by.map((kind) => faceOf(kind).title.toLowerCase()).join(' or ')}`,
    shape !== 'direct' && `${shape}, ${countInWords(jumps)} jumps`,
  ];
  const way = wishes.filter(Boolean).join(', ') || 'direct';
  return from === undefined ? way : `from ${from}: ${way}`;
}

/** A group shows its pieces while it is being worked on. */
function placeRows(level: Level, name: string, open: string | undefined, note?: string): Row[] {
  const pieces = groupNamed(level, name)?.pieces;
  const icon = markerAt(level, name) ?? (pieces ? 'group' : name === START ? 'start' : 'place');
  const what = pieces
    ? `${pieces.length} piece${pieces.length === 1 ? '' : 's'}`
    : optionsOf(level, name).at(0)?.at;
  const listed = open === name && note === undefined ? (pieces ?? []) : [];
  return [
    { target: { type: 'place', name }, icon, text: name, note: note ?? what },
    ...listed.map(({ kind }, index): Row => ({
      target: { type: 'piece', group: name, index },
      icon: kind,
      text: `${faceOf(kind).title} ${index + 1}`,
    })),
  ];
}

/** Only the act on show lists its routes. */
function actRows(level: Level, act: number, isOnShow: boolean, open: string | undefined): Row[] {
  const indexes = routesIn(level, act);
  if (indexes.length === 0) return placeRows(level, START, open);
  const note = isOnShow ? undefined : `${indexes.length} route${indexes.length === 1 ? '' : 's'}`;
  const heading: Row = { target: { type: 'act', index: act }, icon: 'act', text: actTitle(level, act), note };
  if (!isOnShow) return [heading];
  return [
    heading,
    ...(act === 0 ? placeRows(level, START, open) : []),
    ...indexes.flatMap((index): Row[] => {
      const route = level.routes[index];
      return [
        { target: { type: 'route', index }, icon: 'down', text: routeWords(route) },
        ...placeRows(level, route.to, open, routeTo(level, route.to) === index ? undefined : 'again'),
      ];
    }),
  ];
}

function rowsOf(level: Level, onShow: number, open: string | undefined): Row[] {
  const unreached = namesOf(level).filter((name) => name !== START && routeTo(level, name) < 0);
  return [
    { target: null, icon: 'names', text: 'Level settings' },
    ...Array.from({ length: actCount(level) }, (_, act) => actRows(level, act, act === onShow, open)).flat(),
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
    session.pointer.useTool('select');
    session.select(target);
  };
  return (
    <section class="outline" aria-label="Outline">
      <h2>Outline</h2>
      <ul ref={list}>
        {rowsOf(session.level.value, session.act.value, placeOf(selection)).map(
          ({ target, icon, text, note }, index) => (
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
          ),
        )}
      </ul>
    </section>
  );
}
