import type { Player } from '../shell/player';
import type { Preferences } from '../shell/preferences';
import type { GameView } from '../view/game-view';
import { nextRoomStyle, styleToDraw, type RoomStyle, type Viewing } from '../view/room/styles';

export interface RoomStyleNeeds {
  preferences: Preferences;
  player: Player;
  view: GameView;
}

const viewingOf = ({ player, view }: RoomStyleNeeds): Viewing => ({
  isHeadset: player.seesRealRoom,
  hasColours: view.hasColours,
});

export const roomStyleOf = (needs: RoomStyleNeeds): RoomStyle =>
  styleToDraw(needs.preferences.now.roomStyle, viewingOf(needs));

export function switchRoomStyle(needs: RoomStyleNeeds): void {
  const { preferences } = needs;
  preferences.change({ roomStyle: nextRoomStyle(preferences.now.roomStyle, viewingOf(needs)) });
}
