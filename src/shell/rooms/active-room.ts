import type { World } from '../../physics/world';
import type { RoomMesh } from '../../room/room';
import type { GameView } from '../../view/game-view';
import type { OpenRoom } from './open-room';

/** The room that is drawn and collided with. */
export class ActiveRoom {
  now: OpenRoom | null = null;
  /** Null until `whenReady` has given it. */
  world: World | null = null;
  /** Gives the world, once all that play needs has loaded. */
  readonly whenReady: Promise<World>;

  constructor(
    private readonly view: GameView,
    loading: Promise<World>,
  ) {
    this.whenReady = loading.then((world) => (this.world = world));
  }

  /** The room's colliders are built over the next frames. */
  show(room: OpenRoom | null): void {
    this.now = room;
    this.view.setRoom(room?.survey ?? null, room?.model ?? null);
    this.collideWith();
  }

  /** A course of older rules needs the room as those rules repaired it. With no meshes, the room's own. */
  collideWith(meshes: RoomMesh[] = this.now?.survey.collision ?? []): void {
    this.world?.room.setMeshes(meshes);
  }
}
