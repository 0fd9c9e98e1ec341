import type { Head } from '../../math/pose';
import type { LevelLibrary } from '../../shell/level-library';
import { levelAfter } from '../../shell/levels';
import type { Challenge } from '../../shell/play/challenge';
import type { Player } from '../../shell/player';
import type { Preferences } from '../../shell/preferences';
import type { Progress } from '../../shell/progress/progress';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { FitAhead } from './fit-ahead';
import { realPlayer } from './suits-player';

export interface NextLevelNeeds {
  fitAhead: FitAhead;
  levels: LevelLibrary;
  player: Player;
  preferences: Preferences;
  progress: Progress;
  activeRoom: ActiveRoom;
}

/** Until a level is finished, it is not known what it opens. */
const NO_LOCKS = { lockOn: () => undefined };

/** A player will most likely finish at the last act's stand. */
function headAtEnd({ course }: Challenge, head: Head): Head {
  const last = course.acts?.at(-1);
  return last ? { position: [last.stand[0], head.position[1], last.stand[2]], yaw: last.yaw } : head;
}

/** Starts on the level that "Next level" will ask for. */
export async function fitNextLevel(
  { fitAhead, levels, player, preferences, progress, activeRoom }: NextLevelNeeds,
  challenge: Challenge,
  isFinished: boolean,
): Promise<void> {
  const [room, { level: played, pilot }] = [activeRoom.now, challenge];
  if (!room || !played || pilot) return;
  const finished = new Set([...room.records.keys(), played.recordId]);
  const choice = levelAfter(played, finished, isFinished ? progress : NO_LOCKS);
  const { id, level } = await levels.find(choice);
  // A level that has been finished here has a stored course, and needs no fit.
  if (room.keepsCourses && room.records.has(id)) return;
  const real = realPlayer(player, preferences);
  const head = real.head && !real.seated && !isFinished ? headAtEnd(challenge, real.head) : real.head;
  await fitAhead.begin({ survey: room.survey, level, seed: choice.seed, ...real, head });
}
