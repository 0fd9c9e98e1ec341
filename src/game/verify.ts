import type { World } from '../physics/world';
import { replay, type Replay } from './replay';
import type { Run } from './run';

export type Verdict = { ok: true; seconds: number; coins: Replay['coins'] } | { ok: false; reason: string };

/** Under half a step, and over the rounding of a time to hundredths. */
const SAME_TIME_S = 0.0052;

/** What a run says about itself that its replay, in the room with this fingerprint, does not bear out. */
export function doubtsAbout(run: Run, played: Replay, roomFingerprint: string): string[] {
  const doubts = [];
  const { name, fingerprint = roomFingerprint } = run.room ?? {};
  if (fingerprint !== roomFingerprint) {
    doubts.push(
      `The run was made in ${name ? `"${name}"` : 'a room'}, and this is another room or another scan.`,
    );
  }
  if (played.finished && Math.abs((run.seconds ?? played.seconds) - played.seconds) > SAME_TIME_S) {
    doubts.push(`The run claims ${run.seconds} s, but its inputs take ${played.seconds} s.`);
  }
  return doubts;
}

/** Checks a friend's run. `world` must hold the room. The time to trust is the verdict's. */
export function verifyRun(run: Run, world: World, roomFingerprint: string): Verdict {
  const played = replay(run, world);
  if (!played.finished) {
    const reason = [
      'The run does not reach the goal here.',
      ...doubtsAbout(run, played, roomFingerprint),
    ].join(' ');
    return { ok: false, reason };
  }
  // A copy of the room that went through another file format has another fingerprint, yet plays the same.
  const [falseTime] = doubtsAbout({ ...run, room: undefined }, played, roomFingerprint);
  return falseTime
    ? { ok: false, reason: falseTime }
    : { ok: true, seconds: played.seconds, coins: played.coins };
}
