import type { Course } from '../../game/course';
import type { LiveGame } from '../../shell/activity';
import type { OpenRoom } from '../../shell/rooms/open-room';
import { defaultHead } from '../../survey/spawn';
import type { Headset } from '../../xr/headset';
import type { Stand, Visit } from '../../xr/visit';

function usualStand({ survey }: OpenRoom): Stand {
  const { position, yaw } = defaultHead(survey);
  return { stand: [position[0], survey.floor?.y ?? 0, position[2]], yaw };
}

/** Takes a player in VR to where they should stand: in a new room, at each act, and when they recentre. */
export class Stands {
  private last: {
    visit?: Visit;
    room?: OpenRoom;
    act?: NonNullable<Course['acts']>[number];
    recentres?: number;
  } = {};

  update({ visit, recentres }: Headset, room: OpenRoom | null, game: LiveGame | undefined): void {
    if (!visit || !room) return;
    const { last } = this;
    const isNewPlace = visit !== last.visit || room.id !== last.room?.id;
    const act = game?.play.course.acts?.[game.play.state.act] ?? (isNewPlace ? undefined : last.act);
    const hasMoved = act !== last.act && !(act && last.act && isSameStand(act, last.act));
    if (isNewPlace) visit.arriveAt(act ?? usualStand(room));
    else if (hasMoved || recentres !== last.recentres) visit.moveTo(act ?? usualStand(room));
    Object.assign(last, { visit, room, act, recentres });
  }
}

const isSameStand = (one: Stand, other: Stand): boolean =>
  one.yaw === other.yaw && one.stand.every((metres, axis) => metres === other.stand[axis]);
