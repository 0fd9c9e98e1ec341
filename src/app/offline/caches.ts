/** Holds the sample rooms that have been used. */
export const ROOM_CACHE = 'roomhop-rooms';
