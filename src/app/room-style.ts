import type { Player } from '../shell/player';
import type { Preferences } from '../shell/preferences';
import { styleToDraw, nextRoomStyle, type RoomStyle } from '../view/room/styles';

export const roomStyleOf = (preferences: Preferences, player: Player): RoomStyle =>
  styleToDraw(preferences.now.roomStyle, player.seesRealRoom);

export function switchRoomStyle(preferences: Preferences, player: Player): void {
  const next = nextRoomStyle(roomStyleOf(preferences, player), player.seesRealRoom);
  // A headset's usual style is kept as the screen's usual one, or the doll's house would vanish there.
  preferences.change({ roomStyle: player.seesRealRoom && next === 'occlusion' ? 'clay' : next });
}
