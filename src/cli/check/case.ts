import { writeRun } from '../../game/run';
import { endlessLevel } from '../../level/endless';
import { fitLevel } from '../../level/fit-level';
import type { Need } from '../../level/fit-result';
import type { Level } from '../../level/format/schema';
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
}

export interface Verdict {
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
  need?: Need;
  /** The text of the run file. */
  runText?: string;
}

/** Checks cases one after another, and surveys again only when the room changes. */
export async function createChecker(): Promise<(each: Case) => Promise<Verdict>> {
  const havok = await loadHavokFromDisk();
  let current: { room: Room; fingerprint: string; survey: Survey; world: World } | undefined;
  return async ({ level, room, roomName, seed, head, seated }) => {
    if (current?.room !== room) {
      current?.world.dispose();
      current = {
        room,
        fingerprint: roomFingerprint(room),
        survey: await surveyRoom(room, { head }),
        world: new World(havok),
      };
      current.world.room.setMeshes(current.survey.collision);
      current.world.room.finish();
    }
    const began = performance.now();
    const fit = fitLevel(level === 'endless' ? endlessLevel(seed) : level, current.survey, current.world, {
      seed,
      head,
      seated,
    });
    const common = { ms: Math.round(performance.now() - began), furnished: isFurnished(current.survey) };
    if (!fit.ok) return { ok: false, reason: fit.reason, ...common, need: fit.need };
    const { onFurniture, seconds, notes, proof } = fit;
    return {
      ok: true,
      reason: null,
      ...common,
      onFurniture,
      seconds,
      notes,
      runText: writeRun({ ...proof, room: { name: roomName, fingerprint: current.fingerprint } }),
    };
  };
}
