import { gemsFound } from '../../game/pieces/gem';
import { secondsOf, type Run } from '../../game/run';
import { medalWon, type Medal } from '../../level/medals';
import type { Challenge } from '../../shell/play/challenge';
import type { Play } from '../../shell/play/play';
import { verifyIn } from '../../shell/rooms/older-rules';
import type { OpenRoom } from '../../shell/rooms/open-room';
import type { BestTime, CoinCount } from '../../storage/record';
import type { GhostNeeds } from './ghosts';

/** How a go at a course ended. */
export interface Result {
  isFinished: boolean;
  seconds: number;
  coins: CoinCount;
  medal: Medal | null;
  /** The numbers of the gems found on this go. */
  gems: number[];
  /** Null if it does not replay, because the room or the course changed on the way. */
  run: Run | null;
  /** The best time on this course, before this go and after it. */
  previous?: BestTime;
  best?: BestTime;
  isRecord: boolean;
}

/** Sums up a play that has ended, and saves it if it is the player's own and reached the goal. */
export async function concludePlay(
  { store, solver }: GhostNeeds,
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
  const result = { isFinished, seconds, coins, medal, gems, run };
  if (!isFinished || !level || pilot) return { ...result, best, isRecord: false };
  const finish = { run, coins, medal, gems, medals, against: best?.id };
  const saved = await (await store).records.submit(room.id, level.recordId, finish);
  room.records.set(level.recordId, saved.record);
  return {
    ...result,
    previous: saved.previous ?? undefined,
    best: saved.best ?? best,
    isRecord: saved.isFastest,
  };
}
