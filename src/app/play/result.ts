import { gemsFound } from '../../game/pieces/gem';
import { secondsOf, type Run } from '../../game/run';
import { medalWon, type Medal } from '../../level/medals';
import type { Challenge } from '../../shell/play/challenge';
import type { Play } from '../../shell/play/play';
import { gemMarks } from '../../shell/play/score';
import type { Prize } from '../../shell/progress/prizes';
import type { Progress } from '../../shell/progress/progress';
import { verifyIn } from '../../shell/rooms/older-rules';
import type { OpenRoom } from '../../shell/rooms/open-room';
import type { BestTime, CoinCount } from '../../storage/record';
import type { GemMark } from '../../view/gui/icons';
import type { GhostNeeds } from './ghosts';

/** How a go at a course ended. */
export interface Result {
  isFinished: boolean;
  seconds: number;
  coins: CoinCount;
  medal: Medal | null;
  gems: GemMark[];
  /** What this finish has opened. */
  prizes: Prize[];
  /** Null if it does not replay, because the room or the course changed on the way. */
  run: Run | null;
  /** The best time on this course, before this go and after it. */
  previous?: BestTime;
  best?: BestTime;
  isRecord: boolean;
}

/** Sums up a play that has ended, and saves it if it is the player's own and reached the goal. */
export async function concludePlay(
  { store, solver, progress }: GhostNeeds & { progress: Progress },
  room: OpenRoom,
  { fit, medals = fit?.medals, level, pilot, best }: Challenge,
  play: Play,
  hasRoomChanged: boolean,
): Promise<Result> {
  const { coins, assists } = play;
  const isFinished = play.state.outcome === 'finished';
  const seconds = secondsOf(play.state.step);
  const medal = isFinished && medals && !pilot ? medalWon(medals, seconds) : null;
  const { name, fingerprint } = room;
  const played = play.recorder.toRun({
    level: level?.recordId,
    seed: level?.seed,
    room: { name, fingerprint },
    assists,
  });
  const run = isFinished && hasRoomChanged && !(await verifyIn(solver, room, played)).ok ? null : played;
  const gems = gemsFound(play.course, play.state);
  const marks = gemMarks(play.course, play.state, level && progress.winnings.get(level.recordId)?.gems);
  const result = { isFinished, seconds, coins, medal, gems: marks, prizes: [], run };
  if (!isFinished || !level || pilot) return { ...result, best, isRecord: false };
  const finish = { run, coins, medal, gems, medals, against: best?.id };
  const saved = await (await store).records.submit(room.id, level.recordId, finish);
  room.records.set(level.recordId, saved.record);
  return {
    ...result,
    prizes: await progress.refresh(),
    previous: saved.previous ?? undefined,
    best: saved.best ?? best,
    isRecord: saved.isFastest,
  };
}
