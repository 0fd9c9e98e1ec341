import { isPresent } from '../../game/state';
import type { Vec3 } from '../../math/vector';
import type { LiveGame } from '../../shell/activity';
import type { Player } from '../../shell/player';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { Box } from '../../survey/types';
import { RealWorld } from '../../view/draw/real-world';
import type { Stage } from '../../view/stage';

const WHITE: Vec3 = [1, 1, 1];
/** Far below anything, for a room that is not yet known. */
const NO_FLOOR_Y = -100;
/** The real ground round the hero's feet, with room for the noise in its depth. */
const GROUND_SIZE: Vec3 = [0.8, 0.09, 0.8];
/** A real wall may be sensed a little in front of where it was scanned. */
const ROUND_OPENING_M = 0.16;

export interface RealWorldNeeds {
  player: Player;
  activeRoom: ActiveRoom;
  stage: Stage;
}

/** Hands the picture what a device senses, and tells the device which real things must hide nothing. */
export class RealWorldLink {
  private readonly world: RealWorld;
  private ground: Box | null = null;

  constructor(private readonly needs: RealWorldNeeds) {
    this.world = RealWorld.of(needs.stage.scene);
  }

  update(game: LiveGame | undefined): void {
    const { player, activeRoom } = this.needs;
    const { headset } = player;
    this.world.setDepth(headset?.senses.depth ?? null);
    this.world.setLight(headset?.senses.light.tint ?? WHITE, 1 - (headset?.visit?.darkness ?? 0));
    if (!headset?.senses.source) return;
    const floorY = activeRoom.now?.survey.floor?.y ?? NO_FLOOR_Y;
    headset.senses.spared = { roomPose: player.roomPose, floorY, boxes: game ? this.sparedIn(game) : [] };
  }

  private sparedIn({ play: { course, state } }: LiveGame): Box[] {
    const { feet, support } = state.hero;
    if (support === 'room') this.ground = { center: [...feet], size: GROUND_SIZE, yaw: 0 };
    const boxes = this.ground ? [this.ground] : [];
    course.pieces.forEach(({ kind, center, size, yaw }, index) => {
      if (kind !== 'opening' || !isPresent(state.pieces[index])) return;
      boxes.push({ center, size: size.map((side) => side + ROUND_OPENING_M) as Vec3, yaw });
    });
    return boxes;
  }
}
