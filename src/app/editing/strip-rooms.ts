import type { StripRoom } from '../../editor/desktop/strip/room-strip';
import { backdropOf, type Backdrop } from '../../editor/desktop/strip/snapshot';
import { isSampleName, SAMPLE_NAMES, SAMPLE_TITLES } from '../../room/samples';
import type { Survey } from '../../survey/types';
import type { App } from '../app';
import { USUAL_SEED } from '../levels';
import type { OpenRoom, RoomName } from '../rooms/open-room';
import { openKnownRoom } from '../rooms/saved';

interface Opened {
  survey: Survey;
  backdrop: Backdrop;
  /** Only the samples are kept whole: a player may have many large scans. */
  sample?: OpenRoom;
}

/** The rooms that the editor has surveyed. They serve one level after another. */
export class StripRooms {
  private readonly opened = new Map<string, Opened>();

  constructor(private readonly app: App) {}

  /** The samples, then the player's own. */
  async list(): Promise<StripRoom[]> {
    const { app } = this;
    const samples = SAMPLE_NAMES.map((id): RoomName => ({ id, name: SAMPLE_TITLES[id] }));
    return [...samples, ...(await (await app.store).rooms.list())].map(({ id, name }) => ({
      id,
      name,
      open: async () => {
        const { survey, backdrop } = this.opened.get(id) ?? (await this.survey(id));
        return {
          backdrop,
          fit: (level) => app.solver.runIn(survey, (tasks) => tasks.fit(level, { seed: USUAL_SEED })),
        };
      },
    }));
  }

  async open(id: string): Promise<OpenRoom> {
    return this.opened.get(id)?.sample ?? openKnownRoom(this.app, id);
  }

  private async survey(id: string): Promise<Opened> {
    const room = await openKnownRoom(this.app, id);
    const opened = {
      survey: room.survey,
      backdrop: await backdropOf(room.survey, room.model),
      sample: isSampleName(id) ? room : undefined,
    };
    this.opened.set(id, opened);
    return opened;
  }
}
