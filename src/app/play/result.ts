import { secondsOf, type Run } from '../../game/run';
import { medalWon, type Medal } from '../../level/medals';
import type { Challenge } from '../../shell/play/challenge';
import type { Play } from '../../shell/play/play';
import type { OpenRoom } from '../../shell/rooms/open-room';
import type { LevelRecord } from '../../storage/records';
import type { Store } from '../../storage/store';

/** How a go at a course ended. */
export interface Result {
  isFinished: boolean;
  seconds: number;
  coins: LevelRecord['coins'];
  medal: Medal | null;
  run: Run;
  /** The record as it stood before. */
  previous?: LevelRecord;
  isRecord: boolean;
}

/** Sums up a play that has ended, and saves it if it is the player's own and reached the goal. */
export async function concludePlay(
  store: Promise<Store>,
  room: OpenRoom,
  { fit, level, pilot }: Challenge,
  play: Play,
): Promise<Result> {
  const { coins, assists } = play;
  const isFinished = play.state.outcome === 'finished';
  const seconds = secondsOf(play.state.step);
  const medal = isFinished && fit && !pilot ? medalWon(fit.medals, seconds) : null;
  const { name, fingerprint } = room;
  const run = play.recorder.toRun({
    level: level?.recordId,
    seed: level?.seed,
    room: { name, fingerprint },
    assists,
  });
  const result = { isFinished, seconds, coins, medal, run };
  if (!isFinished || !level || pilot) return { ...result, isRecord: false };
  const saved = await (await store).records.submit(room.id, level.recordId, { run, coins, medal });
  room.records.set(level.recordId, saved.record);
  return { ...result, previous: saved.previous ?? undefined, isRecord: saved.isFastest };
}
