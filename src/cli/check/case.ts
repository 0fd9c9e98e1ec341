import { writeRun, type Run } from '../../game/run';
import type { Advice } from '../../level/advice/edits';
import { endlessLevel } from '../../level/endless';
import { fitLevel } from '../../level/fit-level';
import type { Need } from '../../level/fit-result';
import type { Level } from '../../level/format/schema';
import { judgeCourse, type Judgement } from '../../level/judge';
import type { Medals } from '../../level/medals';
import type { Trouble } from '../../level/stand-in/rate';
import { isFurnished } from '../../level/site/furniture';
import type { Head } from '../../math/pose';
import { World } from '../../physics/world';
import { roomFingerprint } from '../../room/fingerprint';
import type { Room } from '../../room/room';
import { surveyRoom } from '../../survey/survey';
import type { Survey } from '../../survey/types';
import { loadHavokFromDisk } from '../havok';

/** One level in one room with one seed. */
export interface Case {
  level: Level | 'endless';
  room: Room;
  roomName: string;
  seed: number;
  head?: Head;
  seated?: boolean;
  judge?: boolean;
}

/** What `--judge` adds to a proved case. A short cut's `run` is the text of its run file. */
export type Judged = Omit<Judgement, 'shortcut' | 'troubles'> & {
  worstSpot: Trouble | null;
  shortcut: { seconds: number; leavesOut: string[]; run: string | null } | null;
};

export interface Verdict extends Partial<Judged> {
  ok: boolean;
  reason: string | null;
  /** Of fitting and proving; a room is surveyed once for all its cases. */
  ms: number;
  /** Whether the room has furniture that a route could stand on. */
  furnished: boolean;
  onFurniture?: boolean;
  /** The bot's time. */
  seconds?: number;
  notes?: string[];
  medals?: Medals;
  need?: Need;
  advice?: Advice;
  /** The text of the run file. */
  runText?: string;
}

function judged({ troubles, shortcut, ...rest }: Judgement, textOf: (run: Run) => string): Judged {
  return {
    ...rest,
    worstSpot: troubles.at(0) ?? null,
    shortcut: shortcut && {
      seconds: shortcut.seconds,
      leavesOut: shortcut.leavesOut,
      run: textOf(shortcut.run),
    },
  };
}

/** Checks cases one after another, and surveys again only when the room changes. */
export async function createChecker(): Promise<(each: Case) => Promise<Verdict>> {
  const havok = await loadHavokFromDisk();
  let current: { room: Room; fingerprint: string; survey: Survey; world: World } | undefined;
  return async ({ level, room, roomName, seed, head, seated, judge }) => {
    if (current?.room !== room) {
      current?.world.dispose();
      current = {
        room,
        fingerprint: roomFingerprint(room),
        survey: await surveyRoom(room, { head }),
        world: new World(havok),
      };
      current.world.room.setMeshes(current.survey.collision);
      current.world.room.finishOnDemand();
    }
    const { survey, world, fingerprint } = current;
    const began = performance.now();
    const fit = fitLevel(level === 'endless' ? endlessLevel(seed) : level, survey, world, {
      seed,
      head,
      seated,
    });
    const common = { ms: Math.round(performance.now() - began), furnished: isFurnished(survey) };
    if (!fit.ok) return { ok: false, reason: fit.reason, ...common, need: fit.need, advice: fit.advice };
    const { onFurniture, seconds, notes, proof, medals } = fit;
    const textOf = (run: Run): string => writeRun({ ...run, room: { name: roomName, fingerprint } });
    return {
      ok: true,
      reason: null,
      ...common,
      onFurniture,
      seconds,
      notes,
      medals,
      ...(judge && judged(judgeCourse(fit, survey, world), textOf)),
      runText: textOf(proof),
    };
  };
}
