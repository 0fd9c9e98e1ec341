import type { Pose } from '../../math/pose';
import type { LiveRoom } from '../../room/live-room';
import type { LevelRecord } from '../../storage/records';
import type { RoomSource } from '../../xr/room-source';
import type { SurveyedRoom } from '../workers/solver.worker';

export interface RoomName {
  /** A sample's name, or the id of a saved room. */
  id: string;
  name: string;
}

/** A scan that goes on while the room is played. */
export interface Feed {
  source: RoomSource;
  live: LiveRoom;
  /** For a known room: from its coordinates, which we play in, to the new scan's. */
  pose?: Pose;
}

/** The room being played. */
export interface OpenRoom extends RoomName, SurveyedRoom {
  /** Whether its courses are kept, to come back in the same places on the next visit. */
  keepsCourses: boolean;
  /** By the level's id. */
  records: Map<string, LevelRecord>;
  feed?: Feed;
}
