import { clockFace } from '../../shell/clock-face';
import {
  campaign,
  choiceOfRecord,
  ENDLESS,
  firstUnfinished,
  nextEndless,
  USUAL_SEED,
  type LevelChoice,
} from '../../shell/levels';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { RoomLibrary } from '../../shell/rooms/library';
import { latestTime, type LevelRecord } from '../../storage/record';
import type { GlobePin, Menu } from '../../view/gui/menu';
import type { Sound } from '../../view/sound/sound';
import { historyItems, type HistoryNeeds } from './history';
import { ownLevelsMenu, type OwnLevelsNeeds } from './own-levels';

export interface LevelMenuNeeds extends OwnLevelsNeeds, HistoryNeeds {
  activeRoom: ActiveRoom;
  rooms: RoomLibrary;
  sound: Sound;
}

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
  const { coins, medal } = record;
  const time = latestTime(record);
  const parts = [
    time ? `Best ${clockFace(time.seconds, 2)}` : 'Finished on an earlier course',
    `${coins.got} of ${coins.total} coins`,
    medal,
    time?.assisted && 'assisted',
  ];
  return parts.filter(Boolean).join(' · ');
}

/** Every record has a stop: one that is neither in the campaign nor endless is among the player's own levels. */
function isAtStop(recordId: string, choice: LevelChoice | undefined): boolean {
  const { id } = choiceOfRecord(recordId);
  return choice ? id === choice.id : id !== ENDLESS && !campaign.some((entry) => entry.id === id);
}

/** The globe. It opens at the level `at`, or else at the first that is not finished in this room. */
export function levelMenu(needs: LevelMenuNeeds, back: () => void, at?: string): () => Menu {
  const { activeRoom, rooms, sound, menus, go } = needs;
  const records = activeRoom.now?.records ?? new Map<string, LevelRecord>();
  const stops = stopsOf(records);
  const indexOf = (id?: string): number => stops.findIndex(({ choice }) => !!choice && choice.id === id);
  let chosen = indexOf(indexOf(at) < 0 ? firstUnfinished(new Set(records.keys())).id : at);
  let pins: GlobePin[] = [];
  void rooms.saved().then((saved) => {
    pins = saved.flatMap(({ name, location }) => (location ? { name, ...location } : []));
  });
  const choose = (index: number): void => {
    chosen = index;
    sound.cue('move');
  };
  return () => {
    const { choice, title, description } = stops[chosen];
    return {
      id: 'levels',
      title,
      lines: [
        ...(description ? [description] : []),
        ...(!choice || choice.id === ENDLESS ? [] : [recordLine(records.get(choice.id))]),
      ],
      globe: {
        stops: stops.map(({ badge, record }) => ({ badge, medal: record?.medal ?? null })),
        pins,
        chosen,
        choose,
      },
      items: [
        choice
          ? { label: 'Play', choose: () => go.level(choice) }
          : { label: 'Open', choose: () => menus.open(ownLevelsMenu(needs)) },
        ...historyItems(needs, (recordId) => isAtStop(recordId, choice)),
        { label: 'Back', choose: back },
      ],
      back,
    };
  };
}
