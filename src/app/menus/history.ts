import { rulesVersionOf, writeRun, type Run } from '../../game/run';
import { clockFace } from '../../shell/clock-face';
import { download } from '../../shell/download';
import type { Go } from '../../shell/go';
import { choiceOfRecord, titleOfRecord } from '../../shell/levels';
import type { Menus } from '../../shell/menus';
import type { Notices } from '../../shell/notices';
import type { Challenge } from '../../shell/play/challenge';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { OpenRoom } from '../../shell/rooms/open-room';
import type { BestTime } from '../../storage/record';
import type { Menu, MenuItem } from '../../view/gui/menu';
import { checkGhost, type CheckedGhost, type GhostNeeds } from '../play/ghosts';

const ON_A_PAGE = 5;

export interface HistoryNeeds extends GhostNeeds {
  activeRoom: ActiveRoom;
  menus: Menus;
  notices: Notices;
  go: Go;
}

/** Picks levels by the ids that their records are kept under. */
type LevelTest = (recordId: string) => boolean;

interface Entry {
  level: string;
  time: BestTime;
}

const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium' });
/** A time that was recovered from its ghost alone has no date. */
const dayOf = ({ setAt }: BestTime): string => (setAt > 0 ? DAY.format(setAt) : 'Undated');

function entriesOf(room: OpenRoom | null, isWanted: LevelTest): Entry[] {
  return [...(room?.records ?? [])]
    .flatMap(([level, { times }]) => (isWanted(level) ? times.map((time) => ({ level, time })) : []))
    .sort((a, b) => b.time.finishedAt - a.time.finishedAt);
}

function challengeOf({ level, time }: Entry, run: Run): Challenge {
  return {
    title: titleOfRecord(level),
    description: `A course from your history. Your best here is ${clockFace(time.seconds, 2)}.`,
    course: run.course,
    rulesVersion: rulesVersionOf(run),
    medals: time.medals,
    level: { ...choiceOfRecord(level, time.seed), recordId: level },
  };
}

function waysToPlay(go: Go, entry: Entry, { run, trouble }: CheckedGhost): MenuItem[] {
  if (!run) return [];
  const challenge = challengeOf(entry, run);
  const save = { label: 'Save run', choose: () => download(`${challenge.title}.run.json`, writeRun(run)) };
  if (trouble) return [{ label: 'Play this course', choose: () => go.challenge(challenge) }, save];
  const race = { ...challenge, best: entry.time, ghost: run };
  return [
    { label: 'Race it', choose: () => go.challenge(race) },
    { label: 'Watch', choose: () => go.challenge({ ...challenge, best: entry.time, pilot: run }) },
    save,
  ];
}

function forgetMenu({ store, menus }: HistoryNeeds, room: OpenRoom, { level, time }: Entry): Menu {
  const back = (): void => menus.close();
  const forget = (): void => {
    const record = room.records.get(level);
    if (record)
      room.records.set(level, { ...record, times: record.times.filter(({ id }) => id !== time.id) });
    void store.then(({ records }) => records.forget(room.id, level, time.id));
    // The time's own menu goes too.
    back();
    back();
  };
  return {
    id: 'forget-time',
    title: `Forget ${clockFace(time.seconds, 2)}?`,
    lines: ['Its course and its ghost go with it. You keep your medal, coins and gems.'],
    items: [
      { label: 'Keep it', choose: back },
      { label: 'Forget for good', choose: forget },
    ],
    back,
  };
}

function timeMenu(needs: HistoryNeeds, room: OpenRoom, entry: Entry): () => Menu {
  const { menus, notices, go } = needs;
  const { level, time } = entry;
  let ghost: CheckedGhost | undefined;
  checkGhost(needs, room, level, time)
    .then((checked) => (ghost = checked))
    .catch((error: unknown) => notices.report(error));
  const back = (): void => menus.close();
  const forget = { label: 'Forget', choose: () => menus.open(() => forgetMenu(needs, room, entry)) };
  const facts = [dayOf(time), `${time.coins.got} of ${time.coins.total} coins`, time.assisted && 'assisted'];
  return () => ({
    // The id changes with the items, so that the focus moves to the first of them.
    id: ghost ? 'old-time' : 'checking-time',
    title: `${titleOfRecord(level)} in ${clockFace(time.seconds, 2)}`,
    medal: time.medal,
    lines: [
      facts.filter(Boolean).join(' · '),
      ghost ? (ghost.trouble ?? 'Its course is kept just as you played it.') : 'Replaying its ghost…',
    ],
    items: [...(ghost ? [...waysToPlay(go, entry, ghost), forget] : []), { label: 'Back', choose: back }],
    back,
  });
}

/** The best time on each course that these levels have had in the open room. */
function historyMenu(needs: HistoryNeeds, isWanted: LevelTest): () => Menu {
  const { activeRoom, menus } = needs;
  let page = 0;
  const back = (): void => menus.close();
  return () => {
    const room = activeRoom.now;
    const entries = entriesOf(room, isWanted);
    const pages = Math.max(1, Math.ceil(entries.length / ON_A_PAGE));
    const first = (page % pages) * ON_A_PAGE;
    const isOneLevel = new Set(entries.map(({ level }) => level)).size === 1;
    const itemOf = (entry: Entry): MenuItem => ({
      label: isOneLevel ? dayOf(entry.time) : titleOfRecord(entry.level),
      value: clockFace(entry.time.seconds, 2),
      choose: () => room && menus.open(timeMenu(needs, room, entry)),
    });
    return {
      id: 'history',
      title: isOneLevel ? `History of ${titleOfRecord(entries[0].level)}` : 'History',
      lines: [
        entries.length > 0 ? 'Your best time on each course, the latest first.' : 'No times are left here.',
      ],
      items: [
        ...entries.slice(first, first + ON_A_PAGE).map(itemOf),
        ...(pages > 1 ? [{ label: 'More…', choose: () => page++ }] : []),
        { label: 'Back', choose: back },
      ],
      back,
    };
  };
}

/** The way into the history of these levels, if they have any. */
export function historyItems(needs: HistoryNeeds, isWanted: LevelTest): MenuItem[] {
  if (entriesOf(needs.activeRoom.now, isWanted).length === 0) return [];
  return [{ label: 'History', choose: () => needs.menus.open(historyMenu(needs, isWanted)) }];
}
