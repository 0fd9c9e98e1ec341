import type { Theme } from '../../game/theme';
import { clockFace } from '../../shell/clock-face';
import { choiceOfRecord, firstUnfinished, isEndless, themeOfEndless } from '../../shell/levels';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { RoomLibrary } from '../../shell/rooms/library';
import { latestTime, type LevelRecord } from '../../storage/record';
import { GUI_ICONS } from '../../view/gui/icons';
import type { GlobePin, Menu, MenuItem } from '../../view/gui/menu';
import type { Sound } from '../../view/sound/sound';
import { hatsMenu, type HatsNeeds } from './hats';
import { historyItems, type HistoryNeeds } from './history';
import { ownLevelsMenu, type OwnLevelsNeeds } from './own-levels';
import { isAtStop, landsOf, stopsOf, type Stop } from './stops';

export interface LevelMenuNeeds extends OwnLevelsNeeds, HistoryNeeds, HatsNeeds {
  activeRoom: ActiveRoom;
  rooms: RoomLibrary;
  sound: Sound;
}

function recordLine(record: LevelRecord | undefined, seed: number): string {
  if (!record) return 'No time set in this room yet';
  const { coins, medal } = record;
  const time = latestTime(record, seed);
  const parts = [
    time ? `Best ${clockFace(time.seconds, 2)}` : 'Finished on another course',
    `${coins.got} of ${coins.total} coins`,
    medal,
    time?.assisted && 'assisted',
  ];
  return parts.filter(Boolean).join(' · ');
}

function linesOf({ choice, description, lock }: Stop, records: ReadonlyMap<string, LevelRecord>): string[] {
  if (lock) return [lock.howToWin];
  const hasRecord = choice && !isEndless(choice.id);
  return [
    ...(description ? [description] : []),
    ...(hasRecord ? [recordLine(records.get(choice.id), choice.seed)] : []),
  ];
}

function mainItem(needs: LevelMenuNeeds, { choice, lock }: Stop): MenuItem {
  const { go, menus, sound } = needs;
  if (lock) return { label: 'Locked', icon: GUI_ICONS.lock, isLocked: true, choose: () => sound.cue('back') };
  if (choice) return { label: 'Play', choose: () => go.level(choice) };
  return { label: 'Open', choose: () => menus.open(ownLevelsMenu(needs)) };
}

/** The globe. It opens at the level `at`, or else at the first that is open and not finished in this room. */
export function levelMenu(needs: LevelMenuNeeds, back: () => void, at?: string): () => Menu {
  const { activeRoom, progress, rooms, sound, menus } = needs;
  const records = activeRoom.now?.records ?? new Map<string, LevelRecord>();
  const finished = new Set(records.keys());
  const [lands, themes] = [landsOf(progress), [undefined, ...progress.worlds.map((world) => world.theme)]];
  const opensAt = at ?? firstUnfinished(finished, progress).id;
  let theme: Theme | undefined = themeOfEndless(opensAt);
  let [stops, prizes] = [stopsOf(progress, finished, theme), progress.prizes];
  let chosen = stops.findIndex((stop) => isAtStop(opensAt, stop));
  let pins: GlobePin[] = [];
  void rooms.saved().then((saved) => {
    pins = saved.flatMap(({ name, location }) => (location ? { name, ...location } : []));
  });
  const choose = (index: number): void => {
    chosen = index;
    sound.cue('move');
  };
  const nextWorld = (): void => {
    const land = (stops[chosen].onGlobe.land + 1) % lands.length;
    choose(stops.findIndex(({ onGlobe }) => onGlobe.land === land));
  };
  const nextTheme = (): void => {
    theme = themes[(themes.indexOf(theme) + 1) % themes.length];
    stops = stopsOf(progress, finished, theme);
  };
  return () => {
    // A slow database may open while the globe is up.
    if (prizes !== progress.prizes) [stops, prizes] = [stopsOf(progress, finished, theme), progress.prizes];
    const stop = stops[chosen];
    const hasThemes = !!stop.choice && isEndless(stop.choice.id);
    return {
      id: 'levels',
      title: stop.title,
      caption: stop.caption,
      lines: linesOf(stop, records),
      globe: { lands, stops: stops.map(({ onGlobe }) => onGlobe), pins, chosen, choose },
      items: [
        mainItem(needs, stop),
        { label: 'Next world', choose: nextWorld },
        hasThemes
          ? { label: 'Theme', value: theme ?? 'any', choose: nextTheme }
          : { label: 'Hats', choose: () => menus.open(hatsMenu(needs)) },
        ...historyItems(needs, (recordId) => isAtStop(choiceOfRecord(recordId).id, stop)),
        { label: 'Back', choose: back },
      ],
      back,
    };
  };
}
