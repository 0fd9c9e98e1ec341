import type { LevelRecord } from '../../storage/records';
import type { GlobePin, Menu } from '../../view/gui/menu';
import type { App } from '../app';
import { clockFace } from '../clock-face';
import { campaign, ENDLESS, firstUnfinished, nextEndless, USUAL_SEED, type LevelChoice } from '../levels';
import { ownLevelsMenu } from './own-levels';

interface Stop {
  /** Left out for the stop that leads to the player's own levels. */
  choice?: LevelChoice;
  badge: string;
  title: string;
  description?: string;
  record?: LevelRecord;
}

function stopsOf(records: ReadonlyMap<string, LevelRecord>): Stop[] {
  const endless = nextEndless(new Set(records.keys()));
  return [
    ...campaign.map(({ id, level: { name, description } }, index) => ({
      choice: { id, seed: USUAL_SEED },
      badge: String(index + 1),
      title: name,
      description,
      record: records.get(id),
    })),
    {
      choice: endless,
      badge: '∞',
      title: `Endless ${endless.seed}`,
      description: 'A new level every time you finish one.',
    },
    { badge: '+', title: 'Your levels', description: 'Make your own, or play one from a friend.' },
  ];
}

function recordLine(record: LevelRecord | undefined): string {
  if (!record) return 'No time set in this room yet';
  const { seconds, coins, medal, assisted } = record;
  const parts = [
    `Best ${clockFace(seconds, 2)}`,
    `${coins.got} of ${coins.total} coins`,
    medal,
    assisted && 'assisted',
  ];
  return parts.filter(Boolean).join(' · ');
}

/** The globe. It opens at the level `at`, or else at the first that is not finished in this room. */
export function levelMenu(app: App, back: () => void, at?: string): () => Menu {
  const records = app.room?.records ?? new Map<string, LevelRecord>();
  const stops = stopsOf(records);
  const indexOf = (id?: string): number => stops.findIndex(({ choice }) => !!choice && choice.id === id);
  let chosen = indexOf(indexOf(at) < 0 ? firstUnfinished(new Set(records.keys())).id : at);
  let pins: GlobePin[] = [];
  void app.store.then(async ({ rooms }) => {
    pins = (await rooms.list()).flatMap(({ name, location }) => (location ? { name, ...location } : []));
  });
  const choose = (index: number): void => {
    chosen = index;
    app.sound.cue('move');
  };
  return () => {
    const { choice, title, description, record } = stops[chosen];
    return {
      id: 'levels',
      title,
      lines: [
        ...(description ? [description] : []),
        ...(!choice || choice.id === ENDLESS ? [] : [recordLine(record)]),
      ],
      globe: {
        stops: stops.map(({ badge, record }) => ({ badge, medal: record?.medal ?? null })),
        pins,
        chosen,
        choose,
      },
      items: [
        choice
          ? { label: 'Play', choose: () => app.go.level(choice) }
          : { label: 'Open', choose: () => app.openMenu(ownLevelsMenu(app)) },
        { label: 'Back', choose: back },
      ],
      back,
    };
  };
}
