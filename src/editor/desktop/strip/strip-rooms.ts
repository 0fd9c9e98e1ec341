import { isSampleName, SAMPLE_NAMES, SAMPLE_TITLES } from '../../../room/samples';
import { USUAL_SEED } from '../../../shell/levels';
import type { RoomLibrary } from '../../../shell/rooms/library';
import type { OpenRoom, RoomName } from '../../../shell/rooms/open-room';
import type { Solver } from '../../../shell/workers/solver';
import type { Survey } from '../../../survey/types';
import type { StripRoom } from './room-strip';
import { backdropOf, type Backdrop } from './snapshot';

export interface StripRoomsNeeds {
  rooms: RoomLibrary;
  solver: Solver;
}

interface Opened {
  survey: Survey;
  backdrop: Backdrop;
  /** Only the samples are kept whole: a player may have many large scans. */
  sample?: OpenRoom;
}

/** The rooms that the editor has surveyed. They serve one level after another. */
export class StripRooms {
  private readonly opened = new Map<string, Opened>();

  constructor(private readonly needs: StripRoomsNeeds) {}

  /** The samples, then the player's own. */
  async list(): Promise<StripRoom[]> {
    const { rooms, solver } = this.needs;
    const samples = SAMPLE_NAMES.map((id): RoomName => ({ id, name: SAMPLE_TITLES[id] }));
    return [...samples, ...(await rooms.saved())].map(({ id, name }) => ({
      id,
      name,
      open: async () => {
        const { survey, backdrop } = this.opened.get(id) ?? (await this.survey(id));
        return {
          backdrop,
          fit: (level) => solver.runIn(survey, (tasks) => tasks.fit(level, { seed: USUAL_SEED })),
          judge: (fit) => solver.runIn(survey, (tasks) => tasks.judge(fit)),
        };
      },
    }));
  }

  async open(id: string): Promise<OpenRoom> {
    return this.opened.get(id)?.sample ?? this.needs.rooms.open(id);
  }

  private async survey(id: string): Promise<Opened> {
    const room = await this.needs.rooms.open(id);
    const opened = {
      survey: room.survey,
      backdrop: await backdropOf(room.survey, room.model),
      sample: isSampleName(id) ? room : undefined,
    };
    this.opened.set(id, opened);
    return opened;
  }
}
