import { CHANNEL_COLORS } from '../../game/pieces/switch';
import { hazardsOf, mostOf } from '../../level/format/lookups';
import type { Level } from '../../level/format/schema';
import { nameInWords } from '../../level/format/words';
import type { Menu, MenuItem } from '../../view/gui/menu';
import { faceOf } from '../../view/pieces/looks';
import { ACT_RULES, choiceAfter, countInWords, SHAPES, USES, wordsFor, type Choices } from '../choices';
import { changeAct, moveAct, removeAct } from '../document/act-changes';
import { actTitle, routesIn, wishesOf } from '../document/acts';
import type { Change } from '../document/change';
import { withHazard } from '../document/hazards';
import { changeRoute } from '../document/route-changes';
import { canHaveGate, canHaveSwitch, routeTo, switchesBefore } from '../document/routes';
import { reorder } from '../placing/adjust';
import { placeOf } from '../placing/ghost';
import type { EditSession } from '../session';

const COINS: Choices<number | undefined> = [undefined, 2, 4, 6, 8].map((count) => [
  count,
  String(count ?? 0),
]);

/** Null for a change that cannot be made just now, which is then not offered. */
type Offer = [label: string, change: Change | null, value?: string];

/** With no keyboard in a headset, a switch is named by its colour. */
function lockOffers(level: Level, index: number): Offer[] {
  const route = level.routes[index];
  const choicesOf = (names: readonly string[]): Choices<string | undefined> => [
    [undefined, 'none'],
    ...names.map((name): [string, string] => [name, name]),
  ];
  const colors = CHANNEL_COLORS.filter(
    (name) => !level.routes.some((other) => other !== route && other.switch === name),
  );
  const gates = canHaveGate(level, index) ? switchesBefore(level, index) : [];
  return [
    [
      'Switch',
      canHaveSwitch(level, index)
        ? changeRoute(index, { switch: choiceAfter(choicesOf(colors), route.switch) })
        : null,
      route.switch ?? 'none',
    ],
    [
      'Timed',
      route.switch === undefined ? null : changeRoute(index, { timed: !route.timed || undefined }),
      route.timed ? 'on' : 'off',
    ],
    [
      'Gate',
      gates.length > 0 ? changeRoute(index, { gate: choiceAfter(choicesOf(gates), route.gate) }) : null,
      route.gate ?? 'none',
    ],
  ];
}

function routeOffers({ level: { value: level } }: EditSession, index: number): Offer[] {
  const route = level.routes[index];
  const { use, shape, by, coins = 0, optional } = route;
  const self = { type: 'place', name: route.to } as const;
  return [
    ['Goes', changeRoute(index, { use: choiceAfter(USES, use) }), wordsFor(USES, use)],
    ['Shape', changeRoute(index, { shape: choiceAfter(SHAPES, shape) }), wordsFor(SHAPES, shape)],
    [
      'Coins',
      optional ? null : changeRoute(index, { coins: choiceAfter(COINS, mostOf(coins)) }),
      countInWords(coins),
    ],
    [
      `No ${by?.map((kind) => faceOf(kind).title.toLowerCase()).join(' or ')}`,
      by ? changeRoute(index, { by: undefined }) : null,
    ],
    ...hazardsOf(route).map(([kind]): Offer => [
      `No ${faceOf(kind).title.toLowerCase()}`,
      changeRoute(index, withHazard(route, kind, undefined)),
    ]),
    ...lockOffers(level, index),
    ['Visit earlier', reorder(level, self, -1)],
    ['Visit later', reorder(level, self, 1)],
  ];
}

function actOffers({ level: { value: level } }: EditSession, act: number): Offer[] {
  if (level.routes.length === 0) return [];
  const wishes = wishesOf(level, act);
  return [
    ...ACT_RULES.map(([key, label]): Offer => [
      label,
      changeAct(act, { [key]: !wishes[key] || undefined }),
      wishes[key] ? 'on' : 'off',
    ]),
    ['Play it earlier', moveAct(level, act, -1)],
    ['Play it later', moveAct(level, act, 1)],
    ['Delete the act', removeAct(level, act)],
  ];
}

/** What the desktop has in its properties: about the route to what is selected, or else about the act on show. */
export function detailsMenu(session: EditSession, back: () => void): Menu {
  const [level, selection, act] = [session.level.value, session.selection.value, session.act.value];
  const index = selection?.type === 'route' ? selection.index : routeTo(level, placeOf(selection) ?? '');
  const isRoute = routesIn(level, act).includes(index);
  const items = (isRoute ? routeOffers(session, index) : actOffers(session, act)).flatMap(
    ([label, change, value]): MenuItem[] =>
      change ? [{ label, value, choose: () => void session.attempt(change) }] : [],
  );
  const refusal = session.refusal.value;
  return {
    id: 'details',
    title: isRoute ? `The route to ${nameInWords(level.routes[index].to)}` : actTitle(level, act),
    lines: refusal ? [refusal] : [],
    items: [{ label: 'Done', choose: back }, ...items],
    back,
  };
}
